import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSizes, pickImage, rankImages } from './index.js';

const bySizes = (all, options) =>
  rankImages(
    all.map((sizes) => ({ src: 'a', sizes })),
    options,
  ).map(({ sizes }) => sizes);
const sources = (images, options) =>
  rankImages(images, { size: 64, ...options }).map(({ src }) => src);

test('parseSizes drops bad tokens one by one', () => {
  expect(parseSizes(' ANY\t16X32 016x16 0x0 8x 4x4x4 1.5x2 8x8\u00a09x9 48x48')).toEqual([
    'any',
    { width: 16, height: 32 },
    { width: 48, height: 48 },
  ]);
  expect(parseSizes(undefined)).toEqual([]);
});

test('exact, any, nearest larger, nearest smaller, with no sizes as half', () => {
  const order = ['96x96', 'any', '128x128', '4096x4096', '95x95', '49x49', undefined, '47x47'];
  fc.assert(
    fc.property(fc.shuffledSubarray(order, { minLength: order.length }), (shuffled) => {
      expect(bySizes(shuffled, { size: 48, pixelRatio: 2 })).toEqual(order);
    }),
    { seed: 1 },
  );
});

test('an image counts by the best of its sizes', () => {
  expect(bySizes(['80x80', '16x16 64x64'], { size: 64 })[0]).toBe('16x16 64x64');
});

test('the right shape comes first, give or take a pixel', () => {
  expect(bySizes(['512x288', '256x256', '513x512'], { size: 512 })).toEqual([
    '513x512',
    '256x256',
    '512x288',
  ]);
  expect(bySizes(['512x512', '640x360'], { size: { width: 320, height: 180 } })[0]).toBe('640x360');
});

test('types that cannot be shown are left out', () => {
  const images = [
    { src: 'a', type: 'image/tiff' },
    { src: 'b.HEIC?v=1' },
    { src: 'c', type: 'IMAGE/PNG; x=y' },
    { src: 'd.svg' },
    { src: 'e.php' },
    { src: 'data:image/svg+xml,x' },
    null,
  ];
  expect(sources(images)).toEqual(['c', 'd.svg', 'e.php', 'data:image/svg+xml,x']);
  expect(sources(images, { types: ['image/png'] })).toEqual(['c', 'e.php']);
});

test('purpose filters, colour scheme orders, and ties go as asked', () => {
  const purposes = [
    { src: 'a' },
    { src: 'b', purpose: 'maskable' },
    { src: 'c', purpose: 'maskable any' },
  ];
  expect(sources(purposes)).toEqual(['a', 'c']);
  expect(sources(purposes, { purpose: 'maskable', ties: 'last' })).toEqual(['c', 'b']);
  const schemes = [
    { src: 'light', color_scheme: 'light' },
    { src: 'plain' },
    { src: 'dark', color_scheme: 'dark' },
  ];
  expect(sources(schemes, { colorScheme: 'dark' })).toEqual(['dark', 'plain', 'light']);
  expect(sources(schemes)[0]).toBe('plain');
});

test('no images give undefined, and no size is a mistake', () => {
  expect(pickImage([], { size: 1 })).toBeUndefined();
  expect(() => pickImage([], {})).toThrow(/options\.size/);
});
