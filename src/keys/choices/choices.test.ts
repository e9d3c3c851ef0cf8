import { expect, test } from 'vitest';
import { chordsInForce, defaultChoices, keyChoices, readChoices } from './choices.js';

test('a version 1 record opens whole', () => {
  const stored = { version: 1, remaps: [['media.mute', 'Ctrl+m']], singleKeys: false };
  expect(readChoices(stored)).toEqual(stored);
});

test('damage costs only what is damaged', () => {
  const remaps = [null, ['a', 'Ctrl+'], ['b', 'x'], ['c', 7]];
  expect(readChoices({ version: 1, remaps }).remaps).toEqual([['b', 'x']]);
  expect(readChoices('text')).toEqual(defaultChoices());
});

test('single keys are letters, digits and symbols, by character or by code', () => {
  keyChoices().singleKeys = false;
  const all = ['k', 'Shift+N', '?', '3', 'g i', 'KeyW', 'Comma', 'Numpad1', 'Plus'];
  const others = [
    'Space',
    'Backspace',
    'Enter',
    'NumpadEnter',
    'ArrowLeft',
    'F2',
    'Ctrl+K',
    'Ctrl+K x',
  ];
  expect([...all, ...others].filter((keys) => chordsInForce({ keys }).length)).toEqual(others);
});
