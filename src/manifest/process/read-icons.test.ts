import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rankImages } from '../../image/index.js';
import { processManifest } from './process-manifest.js';
import { readIcons } from './read-icons.js';

const WRONG = [null, 7, [], {}, '', ' '];
const member = (...values) => fc.constantFrom(...values, ...values, ...WRONG);
const icon = fc.record(
  {
    src: member('a.png', '/b.svg', ' c.jpg ', 'https://cdn.test/d', 'http://', 'e.tiff'),
    sizes: member('512x512', '96X96\t1024x1024', 'any', '0x0 192x192', 'large'),
    type: member('image/png', ' IMAGE/WEBP; q=1', 'png', 'image/png x', 'text/plain'),
    purpose: member('any', 'maskable', 'ANY maskable', 'badge', 'badge any'),
    color_scheme: member('dark', ' Light ', 'no-preference', 'dim'),
  },
  { requiredKeys: ['src'] },
);
const manifest = fc.oneof(
  { arbitrary: fc.record({ icons: fc.array(fc.oneof(icon, icon, member('a.png'))) }), weight: 9 },
  fc.record({ icons: member('a.png') }),
  fc.constantFrom(7, []),
);
const manifestURL = fc.constantFrom('https://app.test/static/app.json', 'data:,');

const artworkOf = (icons) =>
  rankImages(icons, { size: 512, ties: 'last' }).map(({ src, sizes = '', type = '' }) => [
    src,
    sizes,
    type,
  ]);

test('the small reader gives the same artwork as processManifest', () => {
  fc.assert(
    fc.property(manifest, manifestURL, (json, manifestURL) => {
      const urls = { manifestURL, documentURL: 'https://app.test/play/' };
      const { icons } = processManifest(JSON.stringify(json), urls).manifest;
      expect(artworkOf(readIcons(json, urls))).toEqual(artworkOf(icons));
    }),
    { seed: 33, numRuns: 1000 },
  );
});
