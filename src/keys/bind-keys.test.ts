// @vitest-environment jsdom
import { expect, onTestFinished, test } from 'vitest';
import { bindKeys } from './index.js';

const bind = (...args) => onTestFinished(bindKeys(...args).dispose);
const fire = (type, key, more) =>
  document.body.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, ...more }));

test('a key that stays down repeats only where asked', () => {
  const log = [];
  bind({ a: () => log.push('a') });
  bind({ b: () => log.push('b') }, { repeat: true });
  for (const key of 'ab') fire('keydown', key, { repeat: true });
  expect(log).toEqual(['b']);
});

test('onRelease is called once for each press whose keyup macOS swallows', () => {
  const log = [];
  bind({ 'Meta+K': { run: () => log.push('down'), onRelease: () => log.push('up') } });
  for (const repeat of [false, true, false])
    fire('keydown', 'k', { code: 'KeyK', metaKey: true, repeat });
  fire('keyup', 'Meta', { code: 'MetaLeft' });
  expect(log).toEqual(['down', 'up', 'down', 'up']);
});
