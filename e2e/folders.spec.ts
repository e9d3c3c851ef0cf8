// Writing to a picked folder: as a stand-in, and with keepFiles as a copy.
import fc from 'fast-check';
import { CANNOT_KEEP, only } from './support/engines.js';
import { FOLDER_TOOLS, OPERATIONS, START } from './support/folder-edits.js';
import { dragPaths, writeFiles } from './support/input.js';
import { LAUNCH_SCRIPT } from './support/main-job.js';
import {
  BUTTON,
  choose,
  chooseFolder,
  PICKERS,
  pickersWith,
  TAKE_DROPS,
  writeFolder,
} from './support/pickers.js';
import { download, pickFolder } from './support/picking-page.js';
import { clickPart, heldNotice, RECENT, storedSaves, WRITE } from './support/saves.js';
import { eventually, expect, html, test } from './support/test.js';

const KEEPING = pickersWith('data-keep-files');
const BODY = BUTTON + FOLDER_TOOLS + RECENT + WRITE;

/** What the user has once they have deleted what the notice listed, and unpacked the download. */
function applied(tree, removed, downloaded) {
  const isRemoved = (path) => removed.some((each) => `${path}/`.startsWith(`${each}/`));
  const result = {
    ...Object.fromEntries(Object.entries(tree).filter(([path]) => !isRemoved(path))),
    ...(downloaded['notes.zip'] ?? downloaded),
  };
  for (const path of Object.keys(result)) {
    for (const { index } of path.matchAll(/\//g)) result[path.slice(0, index + 1)] = '';
  }
  return result;
}

for (const [kind, head] of Object.entries({ 'a stand-in': PICKERS, 'a kept folder': KEEPING })) {
  test.describe(kind, () => {
    test.skip(({ features }) => head === KEEPING && !features.canKeepFiles, CANNOT_KEEP);
    test.beforeEach(({ open }) => open(BODY, head));

    test('does what a native folder does, and what is held adds up to it', async ({
      page,
      features,
    }) => {
      for (const [run, operations] of fc.sample(OPERATIONS, { seed: 35, numRuns: 8 }).entries()) {
        await pickFolder(page, START);
        const { before, ours, native, removed } = await page.evaluate(
          async ({ operations, start, run, hasNative }) => {
            async function play(top) {
              const outcomes = [];
              for (const each of operations)
                outcomes.push(await perform(top, each).catch(({ name }) => name));
              return { outcomes, tree: await treeOf(top) };
            }
            const root = hasNative ? await navigator.storage.getDirectory() : undefined;
            const own = await root?.getDirectoryHandle(`own-${run}`, { create: true });
            for (const entry of own ? Object.entries(start) : []) await put(own, ...entry);
            return {
              before: await treeOf(folder),
              ours: await play(folder),
              native: own && (await play(own)),
              removed: window.held?.removed ?? [],
            };
          },
          { operations, start: START, run, hasNative: features.canKeepFiles },
        );
        if (features.canKeepFiles) expect(ours).toEqual(native);
        expect(applied(before, removed, await download(page))).toEqual(ours.tree);
        await page.evaluate(() => window.held?.sent.forget());
      }
    });

    test('has its changes held, and they download as one ZIP after a reload', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A', 'old/b.txt': 'B', 'same.txt': '' });
      await page.evaluate(async () => {
        await put(folder, 'a.txt', 'new');
        await put(folder, 'été/日本語 😀.md', 'é');
        await folder.getDirectoryHandle('empty', { create: true });
        await put(folder, 'draft.tmp', '');
        await folder.removeEntry('draft.tmp');
        await folder.removeEntry('old', { recursive: true });
      });
      await page.reload();
      await heldNotice(page).toBe(
        'Your changes to a.txt, été/日本語 😀.md are in this browser, and not yet in your folder notes.\nRemoved here, but still in your folder notes: old',
      );
      expect(await download(page)).toEqual({
        'notes.zip': { 'a.txt': 'new', 'été/': '', 'été/日本語 😀.md': 'é', 'empty/': '' },
      });
      await clickPart(page, 'done');
      await heldNotice(page).toBe('');
    });

    test('downloads one changed file as itself', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A' });
      await page.evaluate(() => put(folder, 'a.txt', 'new'));
      expect(await download(page)).toEqual({ 'a.txt': 'new' });
    });

    test('holds a file that was moved', async ({ page }) => {
      await pickFolder(page, { 'a.txt': 'A', 'sub/b.txt': 'B' });
      const seen = await page.evaluate(async () => {
        const file = await folder.getFileHandle('a.txt');
        await file.move(await folder.getDirectoryHandle('sub'), 'c.txt');
        return [file.name, await folder.resolve(file), held.removed];
      });
      expect(seen).toEqual(['c.txt', ['sub', 'c.txt'], ['a.txt']]);
      expect(await download(page)).toEqual({ 'notes.zip': { 'sub/c.txt': 'A' } });
    });
  });
}

test('a stand-in asks for no permission, and keeps a file that is being written', async ({
  page,
  open,
}) => {
  await open(BODY, PICKERS);
  const use = async () => {
    const folder = await showDirectoryPicker();
    const mode = { mode: 'readwrite' };
    const permissions = [
      await folder.queryPermission(mode),
      await folder.requestPermission(mode),
      await folder.queryPermission(mode),
    ];
    const file = await folder.getFileHandle('a.txt');
    const stream = await file.createWritable();
    const errors = [await folder.removeEntry('a.txt').catch(({ name }) => name)];
    await stream.abort();
    await folder.removeEntry('a.txt');
    return [...permissions, ...errors, await file.getFile().catch(({ name }) => name)];
  };
  expect(await chooseFolder(page, use, 'notes', { 'a.txt': 'A' })).toEqual([
    'prompt',
    'granted',
    'granted',
    'NoModificationAllowedError',
    'NotFoundError',
  ]);
  await heldNotice(page).toBe('Delete from your folder notes: a.txt\nThen choose Done.');
});

test('a page with only the launch script still offers the files of a folder', async ({
  page,
  open,
}) => {
  await open(BODY, PICKERS);
  await pickFolder(page, { 'a.txt': 'A' });
  await page.evaluate(() => put(folder, 'a.txt', '1').then(() => put(folder, 'b.txt', '2')));
  await open(BODY, LAUNCH_SCRIPT);
  await heldNotice(page).toContain('a.txt, b.txt');
  expect(await download(page)).toEqual({ 'a.txt': '1', 'b.txt': '2' });
});

test.describe('with data-keep-files on the pickers tag alone', () => {
  test.skip(({ features }) => !features.canKeepFiles, CANNOT_KEEP);

  test('a folder can be stored, and has one held save for each file', async ({ page, open }) => {
    await open(BODY, KEEPING);
    await pickFolder(page, { 'a.txt': 'A', 'sub/b é.md': 'B' });
    await page.evaluate(() => recent((store) => store.put(folder, 1)));
    const visitAgain = async () => {
      await page.reload();
      await page.evaluate(
        async () => void Object.assign(window, { folder: await recent((store) => store.get(1)) }),
      );
    };
    await visitAgain();
    expect(await page.evaluate(() => treeOf(folder))).toEqual({
      'a.txt': 'A',
      'sub/': '',
      'sub/b é.md': 'B',
    });
    await page.evaluate(() => put(folder, 'a.txt', 'first'));
    await visitAgain();
    await page.evaluate(async () => {
      await put(folder, 'a.txt', 'second');
      await writeInWorker(
        await (await folder.getDirectoryHandle('sub')).getFileHandle('b é.md'),
        'worker',
      );
      await PwaShim.forgetKeptFiles();
    });
    expect(await page.evaluate(storedSaves)).toEqual(['a.txt second', 'sub/b é.md worker']);
  });

  test('a file that is moved into a folder is saved there', async ({ page, open }) => {
    await open(BODY, KEEPING);
    await pickFolder(page, { 'sub/a.txt': 'A' });
    await choose(
      page,
      async () => void Object.assign(window, { file: (await showOpenFilePicker())[0] }),
      writeFiles({ 'b.txt': 'B' }),
    );
    const tree = await page.evaluate(async () => {
      await file.move(await folder.getDirectoryHandle('sub'));
      await write(file, 'new');
      return treeOf(folder);
    });
    expect(tree).toEqual({ 'sub/': '', 'sub/a.txt': 'A', 'sub/b.txt': 'new' });
    expect(await page.evaluate(storedSaves)).toEqual(['sub/b.txt new']);
  });

  test('a file that is renamed still saves once its copy has gone', async ({ page, open }) => {
    await open(BODY, pickersWith('data-keep-files data-saves="hold"'));
    await choose(
      page,
      async () => void Object.assign(window, { file: (await showOpenFilePicker())[0] }),
      writeFiles({ 'a.txt': 'A' }),
    );
    await page.evaluate(async () => {
      await file.move('b.txt');
      await PwaShim.forgetKeptFiles();
      await write(file, 'new');
    });
    expect(await page.evaluate(storedSaves)).toEqual(['b.txt new']);
  });

  test('a file can be posted to another page, and saved there', async ({ page, site, open }) => {
    site.put(
      '/other',
      html(`${BODY}<script>onmessage = ({ data }) => { window.file = data }</script>`, KEEPING),
    );
    await open(`${BODY}<iframe src="/other"></iframe>`, KEEPING);
    const post = async () => frames[0].postMessage((await showOpenFilePicker())[0]);
    await choose(page, post, writeFiles({ 'a.txt': 'A' }));
    const tab = page.frames()[1];
    await eventually(tab, () => PwaShim.canStoreHandle(file)).toBe(true);
    await tab.evaluate(() => write(file, 'B', { keepExistingData: true }));
    await tab.evaluate(() => write(file, 'C', { keepExistingData: true }));
    await eventually(tab, storedSaves).toEqual(['a.txt ABC']);
  });

  test(
    'a dropped folder is kept too',
    only('chromium', 'only Chromium lets a driver drag'),
    async ({ page, open }) => {
      await open(BODY + TAKE_DROPS, KEEPING);
      await dragPaths(page, [writeFolder('notes', { 'sub/a.txt': 'A' })]);
      await eventually(page, () => treeOf(structuredClone(dropped))).toEqual({
        'sub/': '',
        'sub/a.txt': 'A',
      });
    },
  );
});
