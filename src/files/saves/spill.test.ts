import { expect, test, vi } from 'vitest';
import { TEST_LIMIT_MS } from '../../../tests/limits.js';
import { FileReader } from '../../../tests/simulated-user/file-reader.js';
import { createSpill } from './spill.js';

test('saves that add up to megabytes get other blobs, with their own bytes and type', async () => {
  vi.stubGlobal('FileReader', FileReader);
  const textOf = (index) => `${index};`.repeat(200_000);
  const blobs = Array.from({ length: 20 }, (_, n) => new Blob([textOf(n)], { type: `text/${n}` }));
  const saves = blobs.map((content) => ({ content }));
  const spill = createSpill();
  spill.add(saves[0]);
  spill.delete(saves[0]);
  saves.slice(1).forEach(spill.add);

  await vi.waitUntil(() => saves[1].content !== blobs[1], { timeout: TEST_LIMIT_MS });
  expect(saves[0].content).toBe(blobs[0]);
  for (const [n, { content }] of saves.entries())
    expect([content.type, (await content.text()) === textOf(n)]).toEqual([`text/${n}`, true]);
});
