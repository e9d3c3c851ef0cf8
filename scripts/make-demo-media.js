import { mkdirSync, writeFileSync } from 'node:fs';
import { png, wav } from './synthesize.js';

const TUNES = {
  dawn: {
    notes: [0, 7, 12, 16, 12, 7, -3, 4, 9, 12, 9, 4, -7, 0, 5, 9, 5, 0, -5, 2, 7, 11, 7, 2],
    colors: [
      [249, 115, 22],
      [219, 39, 119],
    ],
  },
  tide: {
    notes: [-3, 4, 7, 12, 7, 4, -7, 0, 4, 9, 4, 0, -5, 2, 7, 14, 7, 2],
    colors: [
      [13, 148, 136],
      [37, 99, 235],
    ],
  },
  ember: {
    notes: [2, 5, 9, 14, -2, 5, 10, 14, 0, 4, 7, 16, -3, 4, 9, 13],
    colors: [
      [88, 28, 135],
      [220, 38, 38],
    ],
  },
};

mkdirSync('demo/media', { recursive: true });
const save = (name, bytes) => writeFileSync(`demo/media/${name}`, bytes);
for (const [name, { notes, colors }] of Object.entries(TUNES)) {
  save(`${name}.wav`, wav(45, notes));
  for (const size of [96, 512]) save(`${name}-${size}.png`, png(size, ...colors));
}
for (const size of [192, 512]) save(`icon-${size}.png`, png(size));
