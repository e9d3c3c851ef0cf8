// The five rules for held saves, each with the cases that are known to lose work without it.
import { CANNOT_KEEP } from './support/engines.js';
import { dropFiles } from './support/input.js';
import { LAUNCH_SCRIPT, MANIFEST_LINK } from './support/main-job.js';
import { stored } from './support/note-editor.js';
import {
  append,
  download,
  openPicking,
  pickFile,
  pickFolder,
  pickingPage,
} from './support/picking-page.js';
import { clickPart, heldNotice } from './support/saves.js';
import { eventually, expect, test } from './support/test.js';
import { holdTimers } from './support/time.js';

const KEEPING = { attributes: 'data-keep-files' };
const DAY_MS = 24 * 60 * 60 * 1000;
const DATED = /^a \(\d{4}-\d\d-\d\d \d\d\.\d\d\.\d\d\)\.txt$/;

const remember = (page) => page.evaluate(() => recent((store) => store.put(file, 1)));

/** Takes the file from the app's own store. Returns what the app reads. */
const recall = (page) =>
  page.evaluate(async () => {
    window.file = await recent((store) => store.get(1));
    return file.getFile().then(
      (content) => content.text(),
      ({ name }) => name,
    );
  });

test('a sent save goes after 7 days, and a held one never', async ({ page, site }) => {
  await openPicking(page, site);
  await pickFile(page, 'a.txt', 'A');
  await append(page, '1');
  await download(page);
  await pickFile(page, 'b.txt', 'B');
  await append(page, '2');
  for (const [days, left] of [
    [6.9, ['a.txt A1 (sent)', 'b.txt B2']],
    [7, ['b.txt B2']],
    [4000, ['b.txt B2']],
  ]) {
    const head = `<script>{ const { now } = Date; Date.now = () => now() + ${days * DAY_MS} }</script>`;
    await openPicking(page, site, { head });
    await heldNotice(page).toContain('b.txt');
    await stored(page).toEqual(left);
  }
});

for (const [kind, options] of Object.entries({ 'a stand-in': {}, 'a kept copy': KEEPING })) {
  test.describe(`with ${kind}`, () => {
    test.skip(({ features }) => options === KEEPING && !features.canKeepFiles, CANNOT_KEEP);
    test.beforeEach(({ page, site }) => openPicking(page, site, options));

    test('a file that is picked again has what was saved, held or sent', async ({ page }) => {
      await pickFile(page, 'a.txt', 'A');
      await append(page, ' one');
      await page.reload();
      expect(await pickFile(page, 'a.txt', 'A')).toBe('A one');
      await heldNotice(page).toContain('The app has opened these changes');
      await append(page, ' two');
      expect(await download(page)).toEqual({ 'a.txt': 'A one two' });
      await page.reload();
      expect(await pickFile(page, 'a.txt', 'A')).toBe('A one two');

      // The user has replaced the old file.
      expect(await pickFile(page, 'a.txt', 'A one two')).toBe('A one two');
      await heldNotice(page).toBe('');
      await stored(page).toEqual([]);
    });

    test('a file that has changed on the disk wins, and the save gets a date', async ({ page }) => {
      await pickFile(page, 'a.txt', 'A');
      await append(page, ' ours');
      await page.reload();
      expect(await pickFile(page, 'a.txt', 'A theirs')).toBe('A theirs');
      await append(page, '!');
      expect(Object.entries(await download(page))).toEqual([
        [expect.stringMatching(DATED), 'A ours'],
        ['a.txt', 'A theirs!'],
      ]);
    });

    test('a folder that is picked again has what was saved, and its newest ZIP file has it all', async ({
      page,
    }) => {
      const disk = { 'a.txt': 'A', 'b.txt': 'B' };
      await pickFolder(page, disk);
      await page.evaluate(() =>
        put(folder, 'today.md', 'first').then(() => folder.removeEntry('b.txt')),
      );
      await download(page);
      await page.reload();
      await pickFolder(page, disk);
      const tree = await page.evaluate(async () => {
        await folder.getFileHandle('today.md', { create: true });
        await put(folder, 'a.txt', 'second');
        return treeOf(folder);
      });
      expect(tree).toEqual({ 'a.txt': 'second', 'today.md': 'first' });
      expect(await download(page)).toEqual({ 'notes.zip': tree });
      expect(await page.evaluate(() => held.sent.removed)).toEqual(['b.txt']);
    });

    test('another folder of the same name gets none of it', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A' });
      await page.evaluate(() => put(folder, 'today.md', 'first'));
      await pickFolder(page, { 'a.txt': 'other' });
      expect(await page.evaluate(() => treeOf(folder))).toEqual({ 'a.txt': 'other' });
      await stored(page).toEqual(['today.md first']);
    });

    test('of two streams, the one that was closed last wins', async ({ page }) => {
      await pickFile(page, 'a.txt', 'A');
      const read = await page.evaluate(async () => {
        const streams = [await file.createWritable(), await file.createWritable()];
        await streams[0].write('x'.repeat(5e6));
        await streams[1].write('last');
        await Promise.all(streams.map((stream) => stream.close()));
        return (await file.getFile()).slice(0, 9).text();
      });
      expect(read).toBe('last');
      await stored(page).toEqual(['a.txt last']);
      if (options !== KEEPING) return;
      await remember(page);
      await page.reload();
      expect(await recall(page)).toBe('last');
    });
  });
}

test('a file that is launched again has what was saved', async ({ page, site }) => {
  const file_handlers = [{ action: '/', accept: { 'text/plain': ['.txt'] } }];
  site.put('/manifest.json', { name: 'Notes', start_url: '/', file_handlers });
  const body = `<script>launchQueue.setConsumer(({ files }) => { window.file = files[0] })</script>`;
  // A drop that is made in the page has no disk to take a time from.
  const fixedTime = `<script>Object.defineProperty(File.prototype, 'lastModified', { value: 1 })</script>`;
  const head = (test.info().project.name === 'chromium' ? '' : fixedTime) + MANIFEST_LINK;
  for (const word of [' one', ' two']) {
    await openPicking(page, site, { head, body: LAUNCH_SCRIPT + body });
    await dropFiles(page, { 'a.txt': 'A' });
    await eventually(page, () => window.file?.name).toBe('a.txt');
    await append(page, word);
  }
  await stored(page).toEqual(['a.txt A one two']);
});

test.describe('a kept file', () => {
  test.skip(({ features }) => !features.canKeepFiles, CANNOT_KEEP);
  test.beforeEach(async ({ page, site }) => {
    await openPicking(page, site, KEEPING);
    await pickFile(page, 'a.txt', 'A');
    await remember(page);
  });

  test('that two tabs have saved keeps both versions', async ({ page, context, site }) => {
    const first = await context.newPage();
    await first.goto(site.url('/'));
    await recall(first);
    await append(first, ' first');
    await page.evaluate(() => write(file, 'A second'));
    await first.close();
    await page.reload();
    expect(await recall(page)).toBe('A second');
    await append(page, '!');
    await stored(page).toEqual(['a (date).txt A first', 'a.txt A second!']);
  });

  test('whose copy lags behind gives the newer save', async ({ page }) => {
    await page.evaluate(() => {
      FileSystemWritableFileStream.prototype.write = () =>
        Promise.reject(new DOMException('', 'QuotaExceededError'));
    });
    await append(page, ' newer');
    expect(await page.evaluate(() => warnings.map(({ code }) => code))).toEqual(['file-not-kept']);
    await page.reload();
    expect(await recall(page)).toBe('A newer');
    await append(page, '!');
    await stored(page).toEqual(['a.txt A newer!']);
  });

  test('has no copy after Discard', async ({ page }) => {
    await append(page, ' unwanted');
    await page.evaluate(() => held.discard());
    await page.reload();
    expect(await recall(page)).toBe('NotFoundError');
    await stored(page).toEqual([]);
  });

  test('in a folder has none either', async ({ page }) => {
    await pickFolder(page, { 'b.txt': 'B' });
    await page.evaluate(async () => {
      window.file = await folder.getFileHandle('b.txt');
    });
    await remember(page);
    await append(page, ' unwanted');
    await page.evaluate(() => held.discard());
    await page.reload();
    expect(await recall(page)).toBe('NotFoundError');
  });

  test('that was copied with the discarded text has none, and one from before it stays', async ({
    page,
  }) => {
    const pickAndRemember = async (key) => {
      await pickFolder(page, { 'b.txt': 'B' });
      await page.evaluate((key) => recent((store) => store.put(folder, key)), key);
    };
    await pickAndRemember('before');
    await page.reload();
    await pickAndRemember('edited');
    await page.evaluate(async () => write(await folder.getFileHandle('b.txt'), 'unwanted'));
    await page.reload();
    await pickAndRemember('after');
    await page.reload();
    await eventually(page, () => window.held?.paths).toEqual(['b.txt']);
    await page.evaluate(() => held.discard());
    const read = (key) =>
      recent((store) => store.get(key))
        .then((folder) => folder.getFileHandle('b.txt'))
        .then(async (handle) => (await handle.getFile()).text())
        .catch(({ name }) => name);
    expect(await page.evaluate(read, 'before')).toBe('B');
    for (const key of ['edited', 'after'])
      expect(await page.evaluate(read, key)).toBe('NotFoundError');
  });

  test('from an earlier visit is said to be a copy, with its date', async ({ page }) => {
    await append(page, '1');
    await heldNotice(page).toMatch(/not yet in your file\.$/);
    await page.reload();
    await recall(page);
    await append(page, '2');
    await heldNotice(page).toMatch(/This began from a copy made on .*\d{4}/);
  });
});

test.describe('what storage loses', () => {
  const ALL = { 'a.txt': 'A!', 'b.txt': 'B!', 'c.txt': 'C!' };

  test.beforeEach(async ({ page, site }) => {
    await openPicking(page, site);
    for (const name of 'abc') {
      await pickFile(page, `${name}.txt`, name.toUpperCase());
      await append(page, '!');
    }
    // The page reads storage again, and must go on using its own Blobs.
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await stored(page).toHaveLength(3);
  });

  test('to Clear-Site-Data still downloads', async ({ page, site }) => {
    site.put('/log-out', '', { 'Clear-Site-Data': '"storage"' });
    await page.evaluate(async () => void (await fetch('/log-out')));
    expect(await download(page)).toEqual(ALL);
  });

  test('with its database is stored again', async ({ page }) => {
    await page.evaluate(
      () =>
        new Promise((done) => {
          indexedDB.deleteDatabase('pwa-shim-saves').onsuccess = () => done();
        }),
    );
    await stored(page).toEqual(['a.txt A!', 'b.txt B!', 'c.txt C!']);
    await page.reload();
    await heldNotice(page).toContain('c.txt');
    expect(await download(page)).toEqual(ALL);
  });
});

test('a save asks the browser to write it through to the disk', async ({ page, site }) => {
  const head = `<script>
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (record, key) {
      if (record.path) log.push(record.path + ' ' + this.transaction.durability);
      return put.call(this, record, key);
    };
  </script>`;
  await openPicking(page, site, { head });
  await pickFile(page, 'a.txt', 'A');
  await append(page, '!');
  // A browser that stores no Blob is asked twice.
  expect(await page.evaluate(() => [...new Set(log)])).toEqual(['a.txt strict']);
});

test('the notice comes when storage answers, however late', async ({ page, site }) => {
  await openPicking(page, site);
  await pickFile(page, 'a.txt', 'A');
  await append(page, '!');
  const head = `<script>
    (${holdTimers})(1000);
    const { databases } = IDBFactory.prototype;
    IDBFactory.prototype.databases = () =>
      new Promise((answer) => Object.assign(window, { answer })).then(() => databases.call(indexedDB));
  </script>`;
  await openPicking(page, site, { head });
  await eventually(page, () => !!window.answer).toBe(true);
  await page.evaluate(() => runHeldTimers());
  await heldNotice(page).toBe('');
  await page.evaluate(() => answer());
  await heldNotice(page).toContain('a.txt');
});

test('each app of an origin has its own saves, on all its pages', async ({ page, site }) => {
  const pageOf = (app, path = '') =>
    site.put(
      `/${app}/${path}`,
      pickingPage({ head: `<link rel="manifest" href="/${app}/manifest.json">` }),
    );
  for (const app of ['notes', 'paint']) {
    site.put(`/${app}/manifest.json`, { name: app });
    await page.goto(pageOf(app));
    expect(await pickFile(page, 'a.txt', 'A')).toBe('A');
    await append(page, ` ${app}`);
    expect(await page.evaluate(() => held.paths)).toEqual(['a.txt']);
  }
  await clickPart(page, 'discard');
  await heldNotice(page).toContain('can’t be undone');
  await clickPart(page, 'discard');
  await stored(page).toEqual(['a.txt A notes']);
  await page.goto(pageOf('notes', 'deep/settings'));
  await heldNotice(page).toContain('a.txt');
});
