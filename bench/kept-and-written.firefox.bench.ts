// Keeping files, and writing to folders, in a Firefox with its default settings and its real dialogs.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { answerDialog, answerUpload } from '../e2e/support/firefox-dialogs.js';
import { click, writeFiles } from '../e2e/support/input.js';
import {
  BUTTON,
  fromClick,
  numberedFiles,
  outcome,
  pickersWith,
  writeFolder,
} from '../e2e/support/pickers.js';
import { WRITE } from '../e2e/support/saves.js';
import { expect, html, test } from '../e2e/support/test.js';
import { unzip } from '../e2e/support/unzip.js';
import { peakGrowth, processesOf } from './memory.js';
import { medians } from './statistics.js';

const TIME_FROM_DIALOG = `<script>addEventListener('change', () => { window.chosenAt = performance.now() }, true)</script>`;

async function openPage(unautomated, site, attributes) {
  const page = await unautomated();
  await page.goto(site.put('/', html(BUTTON + WRITE + TIME_FROM_DIALOG, pickersWith(attributes))));
  return page;
}

const timed = (picker) => `async () => {
  window.handle = [await ${picker}()].flat()[0];
  return { ms: Math.round(performance.now() - chosenAt), isKept: PwaShim.canStoreHandle(handle) };
}`;

async function pickFolder(page, files) {
  await fromClick(page, timed('showDirectoryPicker'));
  await answerDialog(page, writeFolder('notes', files));
  await answerUpload(page, true);
  return outcome(page);
}

test('milliseconds to keep a file of 150 MB', async ({ unautomated, site }) => {
  const page = await openPage(unautomated, site, 'data-keep-files');
  await fromClick(page, timed('showOpenFilePicker'));
  await answerDialog(page, ...writeFiles({ 'large.bin': Buffer.alloc(150e6, 'text ') }));
  console.table(await outcome(page));
  expect((await outcome(page)).isKept).toBe(true);
});

test('milliseconds to keep a folder of 1,000 files', async ({ unautomated, site }) => {
  const result = await pickFolder(
    await openPage(unautomated, site, 'data-keep-files'),
    numberedFiles(1000),
  );
  console.table(result);
  expect(result.isKept).toBe(true);
});

for (const attributes of ['', 'data-keep-files']) {
  for (const count of [100, 1000]) {
    test(`milliseconds to write ${count} files into a folder, and download them ${attributes}`, async ({
      unautomated,
      site,
    }) => {
      const page = await openPage(unautomated, site, attributes);
      await pickFolder(page, { 'a.txt': '' });
      const writing = await page.evaluate(async (count) => {
        const start = performance.now();
        for (let n = 0; n < count; n++)
          await write(await handle.getFileHandle(`${n}.txt`, { create: true }), 'x'.repeat(1000));
        return Math.round(performance.now() - start);
      }, count);
      const start = Date.now();
      await click(page, 'pwa-held-saves', '[part=download]');
      const size = () =>
        statSync(join(page.downloadsFolder, 'notes.zip'), { throwIfNoEntry: false })?.size ?? 0;
      await expect.poll(size, { intervals: [20] }).toBeGreaterThan(0);
      console.table({ writing, downloading: Date.now() - start });
      expect(Object.keys(await unzip(page.downloads((bytes) => bytes)['notes.zip']))).toHaveLength(
        count,
      );
    });
  }
}

for (const attributes of ['', 'data-keep-files']) {
  test(`MiB of memory to write 1,000 files of 800 kB into a folder ${attributes}`, async ({
    unautomated,
    site,
  }) => {
    const page = await openPage(unautomated, site, attributes);
    await pickFolder(page, { 'a.txt': '' });
    const start = Date.now();
    const growth = await peakGrowth(processesOf(page), () =>
      page.evaluate(async () => {
        const bytes = new Uint8Array(800_000);
        for (let n = 0; n < 1000; n++)
          await write(await handle.getFileHandle(`${n}.bin`, { create: true }), bytes.fill(n));
      }),
    );
    console.table({ growth, seconds: Math.round((Date.now() - start) / 1000) });
    const readBack = async () => {
      const file = await (await handle.getFileHandle('7.bin')).getFile();
      const bytes = new Uint8Array(await file.arrayBuffer());
      return [bytes.length, ...new Set(bytes)];
    };
    expect(await page.evaluate(readBack)).toEqual([800_000, 7]);
    expect(growth * 2 ** 20).toBeLessThan(200e6);
  });
}

for (const count of [100, 1000]) {
  test(`milliseconds for a focus with a kept folder of ${count} files, and for a save during it`, async ({
    unautomated,
    site,
  }) => {
    const page = await openPage(unautomated, site, 'data-keep-files');
    expect((await pickFolder(page, numberedFiles(count))).isKept).toBe(true);
    const rounds = await page.evaluate(async () => {
      const copies = window[Symbol.for('pwa-shim.kept-copies')];
      const file = await handle.getFileHandle('0.txt');
      async function timed(work) {
        const start = performance.now();
        await work();
        return Math.round(performance.now() - start);
      }
      function focus() {
        dispatchEvent(new Event('focus'));
        return copies.nextSearch;
      }
      const save = () => timed(() => write(file, 'new'));
      const rounds = [];
      for (let round = 0; round < 7; round++) {
        const [focusAlone, saveAlone] = [await timed(focus), await save()];
        const [focusDuring, saveDuring] = await Promise.all([timed(focus), save()]);
        rounds.push({ focusAlone, saveAlone, focusDuring, saveDuring });
      }
      return rounds;
    });
    const result = medians(rounds);
    console.table(result);
    expect(result.saveDuring).toBeLessThan(result.focusDuring);
  });
}

test('milliseconds for the browser alone to write a private folder of 1,000 files', async ({
  unautomated,
  site,
}) => {
  const page = await openPage(unautomated, site, 'data-manual');
  const ms = await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    const start = performance.now();
    for (let n = 0; n < 1000; n++)
      await write(await folder.getFileHandle(`${n}.txt`, { create: true }), 'x');
    return Math.round(performance.now() - start);
  });
  console.table({ ms });
});
