// What the user gets from a folder must be safe to unpack, on any disk.
import { spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { CANNOT_KEEP, only } from './support/engines.js';
import { FOLDER_TOOLS } from './support/folder-edits.js';
import { BUTTON, fromClick, outcome, PICKERS, writeFolder } from './support/pickers.js';
import { download, openPicking, pickFolder, takeDownloads } from './support/picking-page.js';
import { heldNotice, THEN_DONE } from './support/saves.js';
import { expect, html, test } from './support/test.js';

const UNPACK =
  'notes.zip is in your downloads. Unpack it into your folder notes, replacing the old files.';
const says = (page, ...lines) => heldNotice(page).toBe([...lines, THEN_DONE].join('\n'));
const toDelete = (page) => page.evaluate(() => held.removed);

for (const [kind, attributes] of [
  ['a stand-in', ''],
  ['a kept folder', 'data-keep-files'],
]) {
  test.describe(kind, () => {
    test.skip(({ features }) => !!attributes && !features.canKeepFiles, CANNOT_KEEP);
    test.beforeEach(({ page, site }) => openPicking(page, site, { attributes }));

    test('lists only the old files of a folder that is made again', async ({ page }) => {
      await pickFolder(page, { 'out/old.md': 'old', 'out/same.md': 'old' });
      await page.evaluate(async () => {
        await folder.removeEntry('out', { recursive: true });
        for (const name of ['new', 'same']) await put(folder, `out/${name}.md`, name);
      });
      expect(await toDelete(page)).toEqual(['out/old.md']);
      await download(page);
      await says(page, 'First delete from your folder notes: out/old.md', UNPACK);
    });

    test('lists nothing to delete for a name that changes only its letter case', async ({
      page,
    }) => {
      await pickFolder(page, { 'plan.md': 'P', 'Docs/a.md': 'A', 'Docs/old.md': '' });
      await page.evaluate(async () => {
        await (await folder.getFileHandle('plan.md')).move('Plan.md');
        await put(folder, 'docs/a.md', 'A');
        await folder.removeEntry('Docs', { recursive: true });
      });
      expect(await toDelete(page)).toEqual(['Docs/old.md']);
      expect(await download(page)).toEqual({
        'notes.zip': { 'Plan.md': 'P', 'docs/': '', 'docs/a.md': 'A' },
      });
      await says(
        page,
        'First delete from your folder notes: Docs/old.md',
        UNPACK,
        'Plan.md, docs has a new spelling. If you then have both, keep the new one.',
      );
    });

    test('warns of each download that may replace a file in another letter case', async ({
      page,
    }) => {
      const warning =
        'may replace a file whose name differs only in letter case. If so, keep both.';
      await pickFolder(page, { 'README.md': 'R', 'Docs/a.md': 'A' });
      await page.evaluate(async () => {
        await folder.getFileHandle('readme.md', { create: true });
        for (const name of ['a', 'b']) await put(folder, `docs/${name}.md`, name);
      });
      await heldNotice(page).toContain(`\nreadme.md, docs/a.md ${warning}`);
      await download(page);
      await says(page, UNPACK, `readme.md, docs/a.md ${warning}`);
      await page.evaluate(() => held.sent.forget().then(() => put(folder, 'readme.md', 'r')));
      await page.reload();
      await heldNotice(page).toContain(`\nreadme.md ${warning}`);
    });

    test("does not have the user delete a folder for its twin's sake", async ({ page }) => {
      await pickFolder(page, { 'docs/a.md': 'A' });
      await page.evaluate(() => put(folder, 'Docs/b.md', 'B'));
      await download(page);
      await page.evaluate(() =>
        held.sent.forget().then(() => folder.removeEntry('Docs', { recursive: true })),
      );
      await heldNotice(page).toBe(
        'Delete Docs only if you also have that name in another letter case.\nThen choose Done.',
      );
    });

    test('puts a name that a browser would change in a ZIP file', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A' });
      await page.evaluate(() => put(folder, '.gitignore', 'dist'));
      expect(await download(page)).toEqual({ 'notes.zip': { '.gitignore': 'dist' } });
    });

    test('says to delete a file first, where a folder takes its name', async ({ page }) => {
      await pickFolder(page, { todo: 'old', 'a.txt': 'A' });
      await page.evaluate(() =>
        folder.removeEntry('todo').then(() => put(folder, 'todo/a', 'new')),
      );
      await download(page);
      await says(page, 'First delete from your folder notes: todo', UNPACK);
    });

    test('keeps the paths of files that storage has no room for', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A' });
      await page.evaluate(async () => {
        const { put: store } = IDBObjectStore.prototype;
        IDBObjectStore.prototype.put = function (...args) {
          if (this.name === 'saves') throw new DOMException('', 'QuotaExceededError');
          return store.apply(this, args);
        };
        for (const name of ['one', 'two']) await put(folder, `${name}/index.md`, name);
      });
      expect(await takeDownloads(page)).toEqual([
        ['index.md.zip', { 'one/index.md': 'one' }],
        ['index.md.zip', { 'two/index.md': 'two' }],
      ]);
    });

    test('gives a new file the type of its extension', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A' });
      const seen = await page.evaluate(async () => {
        const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
        for (const name of ['a.svg', 'a.css', 'b.txt']) await put(folder, name, svg);
        await (await folder.getFileHandle('b.txt')).move('b.svg');
        const read = async (name) => (await folder.getFileHandle(name)).getFile();
        const image = Object.assign(new Image(), { src: URL.createObjectURL(await read('a.svg')) });
        await image.decode();
        return [image.naturalWidth, (await read('a.css')).type, (await read('b.svg')).type];
      });
      expect(seen).toEqual([7, 'text/css', 'image/svg+xml']);
    });

    test('has words for an empty folder, which has no name', async ({ page }) => {
      await page.evaluate(() => {
        HTMLInputElement.prototype.showPicker = function () {
          this.dispatchEvent(new Event('change'));
        };
      });
      await fromClick(page, async () => put(await showDirectoryPicker(), 'sub/a.md', 'A'));
      await outcome(page);
      await download(page);
      await says(
        page,
        'changes.zip is in your downloads. Unpack it into the folder that you chose, replacing the old files.',
      );
    });

    test('reads and downloads many large files, though storage is cleared', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A' });
      const seen = await page.evaluate(async () => {
        const textOf = (n) => `${n % 10}`.repeat(800_000 + n);
        const all = Array.from({ length: 14 }, (_, n) => n);
        for (const n of all) await put(folder, `${n}.txt`, textOf(n));
        await new Promise((onsuccess) =>
          Object.assign(indexedDB.deleteDatabase('pwa-shim-saves'), { onsuccess }),
        );
        const tree = await treeOf(folder);
        const offered = await Promise.all(held.files.map((file) => file.text()));
        return all.filter((n) => tree[`${n}.txt`] === textOf(n) && offered[n] === textOf(n)).length;
      });
      expect(seen).toBe(14);
    });
  });
}

test('names that are not ASCII land on their originals, with unzip', async ({ page, site }) => {
  const files = { 'é.md': 'old', '日本語.md': 'old' };
  await openPicking(page, site);
  await pickFolder(page, files);
  const bytes = await page.evaluate(async (names) => {
    for (const name of names) await put(folder, name, 'new');
    await held.download();
    return [...new Uint8Array(await (await fetch(downloads[0][1])).arrayBuffer())];
  }, Object.keys(files));
  const cwd = writeFolder('notes', { '../notes.zip': Buffer.from(bytes) });
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const { error, status } = spawnSync('unzip', ['-o', '../notes.zip'], { cwd, env });
  test.skip(!!error && !process.env.CI, 'needs unzip');
  const unpacked = readdirSync(cwd).map((name) => `${name} ${readFileSync(join(cwd, name))}`);
  expect([status, ...unpacked.sort()]).toEqual([0, 'é.md new', '日本語.md new']);
});

test('what one ZIP file cannot hold goes in several, or as itself', async ({ page, site }) => {
  await openPicking(page, site);
  await pickFolder(page, { 'a.txt': 'A' });
  const names = await page.evaluate(async () => {
    // Each claims a GiB for each of its bytes, until the first ZIP file is being made.
    for (const [name, text] of [
      ['a', '123'],
      ['sub/b', '123'],
      ['sub/c', '12345'],
    ])
      await put(folder, name, text);
    const size = Object.getOwnPropertyDescriptor(Blob.prototype, 'size');
    Object.defineProperty(Blob.prototype, 'size', {
      get() {
        return size.get.call(this) * 2 ** 30;
      },
    });
    const { encode } = TextEncoder.prototype;
    TextEncoder.prototype.encode = function (text) {
      Object.defineProperty(Blob.prototype, 'size', size);
      return encode.call(this, text);
    };
    await held.download();
    return held.sent.paths;
  });
  expect(names).toEqual(['a', 'sub/b', 'sub/c']);
  expect(await takeDownloads(page)).toEqual([
    ['notes (1 of 2).zip', { a: '123', 'sub/': '' }],
    ['notes (2 of 2).zip', { 'sub/b': '123' }],
    ['c', '12345'],
  ]);
  await says(
    page,
    ...[1, 2].map((part) => UNPACK.replace('notes', `notes (${part} of 2)`)),
    'Move sub/c from your downloads into your folder notes, replacing any old one.',
  );
});

test('a file that has grown on the disk is never cut to its old size', async ({ page, site }) => {
  await openPicking(page, site);
  const files = { 'a.txt': 'old', 'b.txt': 'old', 'empty.txt': '' };
  await pickFolder(page, files);
  await page.evaluate(() => treeOf(folder));
  for (const name of Object.keys(files)) {
    const path = test.info().outputPath('notes', name);
    appendFileSync(path, ' more');
    // WebKit knows of a change by its time, in whole seconds.
    utimesSync(path, new Date(), new Date(Date.now() + 60_000));
  }
  const seen = await page.evaluate(async () => {
    const attempt = async (name, edit) => {
      const handle = await folder.getFileHandle(name);
      return edit(handle).catch((error) =>
        error instanceof DOMException ? 'refused' : `${error}`,
      );
    };
    const append = (handle) => write(handle, '!', { keepExistingData: true });
    return [
      await attempt('a.txt', append),
      await attempt('b.txt', (handle) => handle.move('c.txt')),
      await attempt('empty.txt', append),
    ];
  });
  expect(seen).toEqual(['refused', 'refused', 'refused']);
});

test(
  'the notice warns that a dotfile may replace one that WebKit did not list',
  only('webkit', 'the others list dotfiles'),
  async ({ unautomated, site }) => {
    const page = await unautomated();
    await page.goto(site.put('/', html(BUTTON + FOLDER_TOOLS, PICKERS)));
    page.willChoose([writeFolder('notes', { '.gitignore': 'dist', 'a.txt': 'A' })]);
    await fromClick(page, async () => {
      const folder = await showDirectoryPicker();
      const listed = await treeOf(folder);
      for (const name of ['.gitignore', 'b.txt']) await put(folder, name, 'new');
      return listed;
    });
    expect(await outcome(page)).toEqual({ 'a.txt': 'A' });
    await heldNotice(page).toContain(
      '\n.gitignore may replace a file that the app could not see. If so, keep both.',
    );
  },
);
