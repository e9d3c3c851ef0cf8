// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { bindKeys, bindMedia, install, listKeys } from '../index.js';

test('the help keys are bound only while the page has keys of its own', () => {
  const list = () => listKeys().map(({ keys }) => keys);
  const shim = install();
  expect(list()).toEqual([]);
  const first = bindKeys({ k() {} });
  expect(list()).toEqual(['?', 'Mod+/', 'k']);
  first.dispose();
  expect(list()).toEqual([]);
  const second = bindKeys({ j() {} });
  expect(list()).toEqual(['?', 'Mod+/', 'j']);
  shim.dispose();
  expect(list()).toEqual(['j']);
  second.dispose();
});

test("dispose() in any order removes all of ours, and none of another script's", () => {
  const { prototype } = HTMLMediaElement;
  const volume = () => Object.getOwnPropertyDescriptor(prototype, 'volume');
  const patched = () => ({ play: prototype.play, set: volume().set });
  const before = patched();
  const shim = install();
  const binding = bindMedia(new Audio());
  expect(patched().play).not.toBe(before.play);
  const get = () => 0.5;
  Object.defineProperty(prototype, 'volume', { get });
  shim.dispose();
  binding.dispose();
  expect(patched()).toEqual(before);
  expect(volume().get).toBe(get);
});
