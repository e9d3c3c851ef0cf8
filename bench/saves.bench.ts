// What saving through a handle of ours costs.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { only } from '../e2e/support/engines.js';
import { click } from '../e2e/support/input.js';
import { BUTTON, fromClick, outcome, pickersWith } from '../e2e/support/pickers.js';
import { WRITE } from '../e2e/support/saves.js';
import { expect, html, test } from '../e2e/support/test.js';
import { peakGrowth, processesOf } from './memory.js';
import { medians } from './statistics.js';

const pageWith = (attributes) => html(BUTTON, pickersWith(attributes) + WRITE);

for (const saves of ['auto', 'hold']) {
  test(
    `memory for a streamed save of 400 MB, with saves: ${saves}`,
    only('firefox', 'the target is for Firefox'),
    async ({ unautomated, site }) => {
      const page = await unautomated();
      await page.goto(site.put('/', pageWith(`data-saves="${saves}"`)));
      const size = () =>
        statSync(join(page.downloadsFolder, 'large.bin'), { throwIfNoEntry: false })?.size;
      let closeMs = 0;
      const growth = await peakGrowth(processesOf(page), async () => {
        await fromClick(page, async () => {
          const start = performance.now();
          let left = 400;
          const pull = (source) =>
            left-- ? source.enqueue(new Uint8Array(1e6).fill(1)) : source.close();
          await new ReadableStream({ pull }).pipeTo(
            await (await newFile('large.bin')).createWritable(),
          );
          return Math.round(performance.now() - start);
        });
        closeMs = await outcome(page);
        if (saves === 'hold') await click(page, 'pwa-held-saves', '[part=download]');
        await expect.poll(size).toBe(400e6);
      });
      console.table({ [saves]: { 'peak growth, MiB': growth, 'ms until it is closed': closeMs } });
      expect(growth * 2 ** 20).toBeLessThan(250e6);
    },
  );
}

test('milliseconds for short writes in one save', async ({ page, site }) => {
  await page.goto(site.put('/', pageWith('data-saves="hold"')));
  await fromClick(page, async () => {
    const file = await newFile('a.txt');
    async function time(count, keepExistingData) {
      const start = performance.now();
      const stream = await file.createWritable({ keepExistingData });
      for (let line = 0; line < count; line++) await stream.write(`${line}\n`);
      await stream.close();
      return performance.now() - start;
    }
    const rows = [];
    for (let round = 0; round < 7; round++) {
      const row = {};
      for (const count of [6000, 60_000]) {
        row[`${count} appended`] = await time(count);
        row[`${count} overwritten`] = await time(count, true);
      }
      rows.push(row);
    }
    return rows;
  });
  const times = medians(await outcome(page));
  console.table(times);
  for (const kind of ['appended', 'overwritten'])
    expect(times[`60000 ${kind}`] / times[`6000 ${kind}`]).toBeLessThan(15);
});
