// @vitest-environment jsdom
// Our names against lists that other people made.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIBRARIES, requireLibrary } from '../../../test-libraries/index.js';
import { bindKeys } from '../index.js';
import { isBindable } from './check-keys.js';

const hotkeys = requireLibrary('hotkeys-js');
const constants = requireLibrary('keycode-js');
// It is a const enum, and so has no code to import.
const keyEnum = readFileSync(`${LIBRARIES}/ts-key-enum/Key.enum.d.ts`, 'utf8');
const KEYS = Array.from(keyEnum.matchAll(/^ +\w+ = '(\w+)',$/gm), ([, key]) => key);
const CODES = Object.entries(constants)
  .filter(([name]) => name.startsWith('CODE_'))
  .map(([, code]) => code);

/** What those lists have beyond UI Events: names that are obsolete, one browser's own, or misspelt. */
const UNOFFICIAL_KEYS =
  'ZenkakuHanaku AudioBassDown AudioBassUp Decimal Multiply Add Divide Subtract Separator';
const UNOFFICIAL_CODES = 'OSLeft OSRight';

function fires(name, init) {
  let hasRun = false;
  const run = () => {
    hasRun = true;
  };
  try {
    const binding = bindKeys({ [name]: run });
    document.body.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true }));
    binding.dispose();
  } catch {
    // Refused, so it cannot fire.
  }
  return hasRun;
}

test('each named key can be bound, and fires', () => {
  expect(KEYS.length).toBeGreaterThan(280);
  expect(KEYS.filter((key) => !fires(key, { key }))).toEqual(UNOFFICIAL_KEYS.split(' '));
});

test('each code can be bound, and fires', () => {
  expect(CODES.length).toBeGreaterThan(100);
  expect(CODES.filter((code) => !fires(code, { key: 'Unidentified', code }))).toEqual(
    UNOFFICIAL_CODES.split(' '),
  );
});

test('each name that hotkeys-js has can be bound', () => {
  const names = [...Object.keys(hotkeys.keyMap), ...Object.keys(hotkeys.modifier)];
  expect(names.length).toBeGreaterThan(60);
  expect(names.filter((name) => !isBindable(name))).toEqual([]);
});

test.each([
  ['⌫', 'Backspace', 'Backspace'],
  ['↩', 'Enter', 'Enter'],
  ['⇪', 'CapsLock', 'CapsLock'],
  ['num_add', '+', 'NumpadAdd'],
])('%s is the key that it stands for', (name, key, code) => {
  expect(fires(name, { key, code })).toBe(true);
});
