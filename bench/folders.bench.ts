// What it costs to list a folder, and then to get each of its files.
import { dragPaths } from '../e2e/support/input.js';
import { FILES_SCRIPT } from '../e2e/support/main-job.js';
import {
  BUTTON,
  chooseFolder,
  numberedFiles,
  PICKERS,
  PICKERS_SCRIPT,
  TAKE_DROPS,
  writeFolder,
} from '../e2e/support/pickers.js';
import { eventually, expect, test } from '../e2e/support/test.js';

async function walk() {
  const start = performance.now();
  const handles = [];
  for await (const handle of (window.dropped ?? window.picked).values()) handles.push(handle);
  const listed = performance.now();
  const files = await Promise.all(handles.map((handle) => handle.getFile()));
  return {
    files: files.length,
    list: Math.round(listed - start),
    getFile: Math.round(performance.now() - listed),
  };
}

for (const count of [1000, 10_000]) {
  test(`milliseconds to read a folder of ${count} files`, async ({ page, open, engine }) => {
    const files = numberedFiles(count);
    const rows = {};
    await open(BUTTON, PICKERS);
    const pick = async () => {
      let start = 0;
      addEventListener(
        'change',
        () => {
          start = performance.now();
        },
        true,
      );
      window.picked = await showDirectoryPicker();
      return Math.round(performance.now() - start);
    };
    const handle = await chooseFolder(page, pick, 'notes', files);
    rows.picked = { ...(await page.evaluate(walk)), 'dialog to handle': handle };

    const drops =
      engine === 'chromium'
        ? {
            dropped: PICKERS,
            'dropped, native': PICKERS_SCRIPT,
            'dropped, native, with the files script': FILES_SCRIPT,
          }
        : {};
    for (const [name, head] of Object.entries(drops)) {
      await open(TAKE_DROPS, head);
      await dragPaths(page, [writeFolder('notes', files)]);
      await eventually(page, () => window.dropped?.kind).toBe('directory');
      rows[name] = await page.evaluate(walk);
    }
    console.table(rows);
    for (const { files } of Object.values(rows)) expect(files).toBe(count);
  });
}
