// @vitest-environment jsdom
// Presses that are generated from X's keyboard descriptions.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { defaultKeys } from '../../media/keys/default-keys.js';
import { bindKeys } from '../index.js';

/** The ASCII signs that no press on a layout can run, as docs/keys.md lists them. */
const OUT_OF_REACH = {
  us: '',
  fr: '',
  de: '`^',
  cz: '',
  tr: '',
  ru: '@$^&',
  il: '`',
  gr: '',
  ara: '',
  th: '`~!}',
};

const read = spawnSync('python3', ['scripts/xkb-layouts.py', ...Object.keys(OUT_OF_REACH)], {
  encoding: 'utf8',
});
const layouts = read.status === 0 ? JSON.parse(read.stdout) : undefined;

const LETTERS_AND_DIGITS = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
const SIGNS = [...'`~!@#$%^&*()-_=+[]{}\\|;:\'",.<>/?'];
const MEDIA_KEYS = defaultKeys()
  .flatMap(({ keys }) => keys.toLowerCase().split(' '))
  .filter((keys) => /^(shift\+)?.$/.test(keys));

const codeOfLetter = (text) => (/^[a-z\d]$/i.test(text) ? text.toUpperCase().charCodeAt(0) : 0);

/** X has no `keyCode`, so both of the ways that browsers make one are tried. */
const KEY_CODES = {
  'the Latin letter of the key': ({ code, plain, isLatin }) =>
    codeOfLetter(isLatin ? plain : code.replace(/^(Key|Digit)/, '')),
  'the character alone': ({ key }) => codeOfLetter(key),
};

function pressesOn(layout, keyCodeOf) {
  const isLatin = /^[a-z]$/.test(layout.KeyG[0]);
  return Object.entries(layout).flatMap(([code, levels]) =>
    levels.flatMap((key, level) => {
      const keyCode = keyCodeOf({ key, code, plain: levels[0], isLatin });
      return key
        ? { key, code, keyCode, shiftKey: level === 1, modifierAltGraph: level === 2 }
        : [];
    }),
  );
}

/** Binds all the keys at once. Returns what each press ran. */
function run(allKeys, presses, more) {
  let fired = [];
  const bindings = allKeys.map((keys) => bindKeys({ [keys]: () => fired.push(keys) }));
  const results = presses.map((press) => {
    fired = [];
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { ...press, ...more, bubbles: true, cancelable: true }),
    );
    return fired;
  });
  for (const binding of bindings) binding.dispose();
  return results;
}

function missed(allKeys, presses, more) {
  const reached = run(allKeys, presses, more).flat();
  return allKeys.filter((keys) => !reached.includes(keys));
}

describe.each(Object.entries(KEY_CODES))('with keyCode from %s', (_, keyCodeOf) => {
  test.for(Object.keys(OUT_OF_REACH))('%s', (name, { skip }) => {
    skip(!layouts && !process.env.CI, 'needs python3, libxkbcommon and xkb-data');
    const presses = pressesOn(layouts[name], keyCodeOf);
    expect(missed([...new Set([...LETTERS_AND_DIGITS, ...MEDIA_KEYS, '?'])], presses)).toEqual([]);
    const withControl = LETTERS_AND_DIGITS.map((key) => `Ctrl+${key}`);
    expect(missed(withControl, presses, { ctrlKey: true })).toEqual([]);
    expect(missed(SIGNS, presses).join('')).toBe(OUT_OF_REACH[name]);

    // With everything bound, a press runs one binding at most, and that of what it typed if there is one.
    const all = [...LETTERS_AND_DIGITS, ...SIGNS];
    run(all, presses).forEach((fired, index) => {
      const { key } = presses[index];
      if (all.includes(key)) expect(fired).toEqual([key]);
      else expect(fired.length).toBeLessThanOrEqual(1);
    });
  });
});
