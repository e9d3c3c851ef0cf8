// The cost of one key press, beside other libraries. Each has a frame of its own, and they take turns.
import { bundle } from '../e2e/support/bundle.js';
import { expect, html, test } from '../e2e/support/test.js';
import { median, rounded } from './statistics.js';

const ROUNDS = 15;
const MOST_OF_FASTEST_PEER = 0.6;

/** Each defines `bindAll(chords, handler)`, for chords such as `['Control', 'k']`. */
const LIBRARIES = {
  'no library': 'window.bindAll = () => {};',
  'pwa-shim': `import { bindKeys } from 'pwa-shim/keys';
    window.bindAll = (chords, run) => bindKeys(Object.fromEntries(chords.map((chord) => [chord.join('+'), run])));`,
  tinykeys: `import { tinykeys } from 'tinykeys';
    window.bindAll = (chords, run) => tinykeys(window, Object.fromEntries(chords.map((chord) => [chord.join('+'), run])));`,
  'hotkeys-js': `import hotkeys from 'hotkeys-js';
    window.bindAll = (chords, run) => chords.forEach((chord) => hotkeys(chord.join('+').toLowerCase(), run));`,
  mousetrap: `import Mousetrap from 'mousetrap';
    window.bindAll = (chords, run) => chords.forEach((chord) => Mousetrap.bind(chord.join('+').toLowerCase().replace('control', 'ctrl'), run));`,
  '@github/hotkey': `import { install } from '@github/hotkey';
    window.bindAll = (chords, run) => chords.forEach((chord) => {
      const button = document.body.appendChild(document.createElement('button'));
      button.addEventListener('hotkey-fire', run);
      install(button, chord.join('+'));
    });`,
  '@tanstack/hotkeys': `import { getHotkeyManager } from '@tanstack/hotkeys';
    window.bindAll = (chords, run) => chords.forEach((chord) => getHotkeyManager().register(chord.join('+'), run, { conflictBehavior: 'allow' }));`,
};

const MODIFIERS = ['Control', 'Alt', 'Meta', 'Shift'];
const KEYS = [
  ...'abcdefghijklmnopqrstuvwxyz0123456789./;[]=',
  ...Array.from({ length: 12 }, (_, n) => `F${n + 1}`),
  ...'Home End PageUp PageDown Enter Escape Tab Backspace Delete Insert'.split(' '),
];
const CHORDS = KEYS.flatMap((key) =>
  Array.from({ length: 16 }, (_, bits) => [
    ...MODIFIERS.filter((_, bit) => bits & (1 << bit)),
    key,
  ]),
);
const PRESSES = { bound: { key: 'k', ctrlKey: true }, unbound: { key: 'x' } };
const chordsFor = (count) => [
  ...CHORDS.filter((chord) => !/^(x|Control,k)$/.test(chord)).slice(0, count - 1),
  ['Control', 'k'],
];

/** Runs in a frame. Returns microseconds for each press, and the share of presses that ran a handler. */
function measure({ init, types, count }) {
  const keyCode = init.key.toUpperCase().charCodeAt(0);
  const events = Array.from({ length: count }, () =>
    types.map((type) => {
      const code = type === 'keypress' ? init.key.charCodeAt(0) : keyCode;
      return new KeyboardEvent(type, {
        ...init,
        code: `Key${init.key.toUpperCase()}`,
        keyCode: code,
        which: code,
        bubbles: true,
        cancelable: true,
      });
    }),
  ).flat();
  window.fired = 0;
  const { body } = document;
  const start = performance.now();
  for (const event of events) body.dispatchEvent(event);
  return [((performance.now() - start) * 1000) / count, fired / count];
}

/**
 * What pwa-shim adds to the dispatch of the events, as a share of what `peer` adds. Only times from
 * the same round are divided, since a shared machine can run at half speed for some rounds.
 */
function shareOf(times, peer) {
  const costsOf = (name) => times[name].map((time, round) => time - times['no library'][round]);
  const ofPeer = costsOf(peer);
  return median(costsOf('pwa-shim').map((cost, round) => cost / ofPeer[round]));
}

for (const count of [10, 100, 1000]) {
  test(`microseconds for a press among ${count} bindings`, async ({ page, site }) => {
    // Isolation gives the clock its finest steps.
    const isolated = {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    };
    const names = Object.keys(LIBRARIES);
    const frames = names.map((name, index) => {
      site.put(`/${index}.js`, bundle(LIBRARIES[name], { minify: true }));
      return `<iframe src="${site.put(`/${index}`, html(`<script src="/${index}.js"></script>`), isolated)}"></iframe>`;
    });
    await page.goto(site.put('/', html(frames.join('')), isolated));
    const frameOf = (name) => page.frame({ url: site.url(`/${names.indexOf(name)}`) });
    expect(chordsFor(count)).toHaveLength(count);
    for (const name of names) {
      // Every handler cancels its event, as pwa-shim does by default.
      await frameOf(name).evaluate(
        (chords) =>
          void bindAll(chords, (event) => {
            event.preventDefault();
            window.fired++;
          }),
        chordsFor(count),
      );
    }

    const samples = {};
    const table = Object.fromEntries(names.map((name) => [name, {}]));
    for (const [kind, init] of Object.entries(PRESSES)) {
      // A chord with Control types nothing, so the browser sends it no keypress.
      const whole = kind === 'bound' ? ['keydown', 'keyup'] : ['keydown', 'keypress', 'keyup'];
      for (const [column, types] of [
        [kind, whole],
        [`${kind}, keydown alone`, ['keydown']],
      ]) {
        const times = Object.fromEntries(names.map((name) => [name, []]));
        for (let round = 0; round < ROUNDS; round++) {
          for (const name of names) {
            const presses = times[name].at(-1) > 50 ? 50 : 2000;
            const [time, share] = await frameOf(name).evaluate(measure, {
              init,
              types,
              count: presses,
            });
            // Without a keyup between them, some libraries take further presses for repeats.
            if (types === whole)
              expect(share, `${name}'s handler ran`).toBe(
                Number(kind === 'bound' && name !== 'no library'),
              );
            times[name].push(time);
          }
        }
        samples[column] = times;
        for (const name of names) table[name][column] = rounded(median(times[name]));
      }
    }
    console.table(table);
    for (const kind of Object.keys(PRESSES)) {
      const share = Math.max(...names.slice(2).map((peer) => shareOf(samples[kind], peer)));
      console.log(`${kind}: ${rounded(share)} of the fastest other library`);
      expect.soft(share, `${kind} press`).toBeLessThanOrEqual(MOST_OF_FASTEST_PEER);
    }
  });
}
