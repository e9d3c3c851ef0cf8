// What a copy has in common with a native folder, and what `keepFiles` leaves out.
import { CANNOT_KEEP } from './support/engines.js';
import { numberedFiles } from './support/pickers.js';
import { download, openPicking, pickFile, pickFolder } from './support/picking-page.js';
import { released } from './support/released.js';
import { clickPart, heldNotice, storedSaves } from './support/saves.js';
import { eventually, expect, test } from './support/test.js';

const KEEPING = { attributes: 'data-keep-files' };
const SKIPPING = { attributes: 'data-keep-files data-keep-skip="node_modules .mp4"' };
const NO_ROOM = 'This browser has no room to remember notes. Open it again on your next visit.';

/** The cap goes by size, so nothing this large has to be written. */
const CLAIM_SIZE = `<script>addEventListener('change', ({ target }) => {
  for (const file of target.files) Object.defineProperties(file, { size: { value: 200 * 2 ** 20 }, stream: {} });
}, true)</script>`;

test.skip(({ features }) => !features.canKeepFiles, CANNOT_KEEP);

test('a file with an open stream cannot be moved, replaced or removed', async ({ page, site }) => {
  await openPicking(page, site, KEEPING);
  await pickFolder(page, { 'sub/a.txt': 'old', 'b.txt': 'B' });
  const seen = await page.evaluate(async () => {
    const sub = await folder.getDirectoryHandle('sub');
    const [a, b] = [await sub.getFileHandle('a.txt'), await folder.getFileHandle('b.txt')];
    const [stream, aborted] = [await a.createWritable(), await a.createWritable()];
    await aborted.abort();
    const errors = [];
    for (const attempt of [
      () => a.move('c.txt'),
      () => a.remove(),
      () => b.move(sub, 'a.txt'),
      () => sub.removeEntry('a.txt'),
      () => folder.removeEntry('sub', { recursive: true }),
    ])
      errors.push(await attempt().catch(({ name }) => name));
    await stream.write('new');
    await stream.close();
    await a.move('c.txt');
    return errors;
  });
  expect(seen).toEqual(Array(5).fill('NoModificationAllowedError'));
  expect(await download(page)).toEqual({ 'notes.zip': { 'sub/c.txt': 'new' } });
});

test("remove() is held in a folder, refused for the user's own file, and works on the app's", async ({
  page,
  site,
}) => {
  await openPicking(page, site, KEEPING);
  await pickFolder(page, { 'sub/a.txt': 'A', 'b.txt': 'B' });
  await pickFile(page, 'c.txt', 'C');
  const seen = await page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    const own = await root.getFileHandle('own', { create: true });
    const [sub, b] = [await folder.getDirectoryHandle('sub'), await folder.getFileHandle('b.txt')];
    const outcomes = [];
    for (const handle of [b, b, sub, folder, file, own, own])
      outcomes.push((await handle.remove().catch(({ name }) => name)) ?? 'removed');
    await sub.remove({ recursive: true });
    return [outcomes.join(' ').replaceAll('Error', ''), held.removed];
  });
  expect(seen).toEqual([
    'removed NotFound InvalidModification NotAllowed NotAllowed removed NotFound',
    ['b.txt', 'sub'],
  ]);
});

test('a copy stays while another tab uses it, and can go once that has left', async ({
  page,
  context,
  site,
}) => {
  await openPicking(page, site, { ...KEEPING, head: CLAIM_SIZE });
  await pickFolder(page, { 'a.txt': 'A' });
  // As when the user clicks a link, and then chooses to stay.
  await page.evaluate(() => {
    for (const type of ['beforeunload', 'blur']) dispatchEvent(new Event(type));
  });
  const other = await context.newPage();
  await other.goto(site.url('/'));
  const keepsAnother = async () => {
    await pickFolder(other, { 'b.txt': 'B' });
    return other.evaluate(() => PwaShim.canStoreHandle(folder));
  };
  expect(await keepsAnother()).toBe(false);
  await heldNotice(other).toBe(NO_ROOM);
  await page.evaluate(() => put(folder, 'a.txt', 'new').then(() => held.download()));
  expect(await page.evaluate(storedSaves)).toEqual(['a.txt new (sent)']);

  await page.reload();
  await eventually(other, async () => (await navigator.locks.query()).held).toEqual([]);
  await other.bringToFront();
  expect(await keepsAnother()).toBe(true);
});

test('a folder over the cap is not copied, and both the user and the app are told', async ({
  page,
  site,
}) => {
  await openPicking(page, site, KEEPING);
  await pickFolder(page, numberedFiles(1001));
  const seen = async () => {
    await recent((store) => store.put(folder, 1));
    const root = await navigator.storage.getDirectory();
    const copies = await root.getDirectoryHandle('pwa-shim-files').catch(({ name }) => name);
    return [PwaShim.canStoreHandle(folder), copies];
  };
  expect(await page.evaluate(seen)).toEqual([false, 'NotFoundError']);
  const [cap, stored] = await page.evaluate(() => warnings);
  expect(cap).toEqual({
    code: 'file-not-kept',
    message: expect.stringMatching(/1000 files.*skip/),
  });
  expect([stored.code, stored.message.includes('Turn on')]).toEqual(['handle-not-kept', false]);
  await heldNotice(page).toBe(NO_ROOM);
  await clickPart(page, 'close');
  await eventually(page, () => $('pwa-held-saves')).toBe(null);
});

test('a skipped file gets a stand-in, and nothing is said', async ({ page, site }) => {
  await openPicking(page, site, SKIPPING);
  const isKept = async (name) => {
    await pickFile(page, name, 'text');
    return page.evaluate(() => PwaShim.canStoreHandle(file));
  };
  expect([await isKept('film.MP4'), await isKept('mp4'), await isKept('a.txt')]).toEqual([
    false,
    true,
    true,
  ]);
  await page.evaluate(() => PwaShim.installFilePickers({ keepFiles: { skip: ['a.txt'] } }));
  expect([await isKept('film.mp4'), await isKept('a.txt')]).toEqual([false, false]);
  const mistake = () => thrown(() => PwaShim.installFilePickers({ keepFiles: { skip: '.mp4' } }));
  expect(await page.evaluate(mistake)).toBe('TypeError');
  expect(await page.evaluate(() => [warnings, $('pwa-held-saves')])).toEqual([[], null]);
});

test('what is skipped does not count, and the user is never told to delete it', async ({
  page,
  site,
}) => {
  const files = { 'trip/a.md': 'A', 'trip/a.mp4': 'film', ...numberedFiles(1001, 'node_modules/') };
  await openPicking(page, site, SKIPPING);
  await pickFolder(page, files);
  const seen = async () => [PwaShim.canStoreHandle(folder), await treeOf(folder)];
  expect(await page.evaluate(seen)).toEqual([true, { 'trip/': '', 'trip/a.md': 'A' }]);
  await page.evaluate(async () => {
    await folder.removeEntry('trip', { recursive: true });
    await put(folder, 'node_modules/new.txt', 'new');
  });
  expect(await page.evaluate(() => held.removed)).toEqual(['trip/a.md']);
  await heldNotice(page).toContain(
    '\nnode_modules/new.txt may replace a file that the app could not see.',
  );

  await page.reload();
  await pickFolder(page, files);
  expect(await page.evaluate(() => treeOf(folder))).toEqual({
    'trip/': '',
    'node_modules/': '',
    'node_modules/new.txt': 'new',
  });
});

test('beside a release that keeps only files, a folder gets a stand-in and a warning', async ({
  page,
  site,
}) => {
  site.put('/released.js', released('pwa-shim.js', '4f2a8fc'));
  const head = `<script src="/released.js" data-manual></script><link rel="manifest" href="${site.put('/manifest.json', { name: 'Notes' })}">
      <script>window.ready = PwaShim.install({ launch: { keepFiles: true } }).ready</script>`;
  await openPicking(page, site, { ...KEEPING, head });
  await page.evaluate(() => ready.then(() => {}));
  await pickFolder(page, { 'a.txt': 'A' });
  await page.evaluate(() => put(folder, 'new.txt', 'text'));
  expect(await download(page)).toEqual({ 'new.txt': 'text' });
  const seen = () => [PwaShim.canStoreHandle(folder), ...warnings.map(({ code }) => code)];
  expect(await page.evaluate(seen)).toEqual([false, 'file-not-kept']);
});

test("the app's listings of its private files do not show the copies", async ({ page, site }) => {
  await openPicking(page, site, KEEPING);
  await pickFolder(page, { 'pwa-shim-files': 'A' });
  const seen = await page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    await put(root, 'own.txt', '');
    const listings = [root, root.entries(), root.keys(), root.values(), folder.keys()];
    const items = (await Promise.all(listings.map((each) => Array.fromAsync(each)))).flat();
    return items.map((item) => [item].flat()[0]).map((first) => first.name ?? first);
  });
  expect(seen).toEqual([...Array(4).fill('own.txt'), 'pwa-shim-files']);
});

test('a save does not wait for the search that a focus starts', async ({ page, site }) => {
  await openPicking(page, site, KEEPING);
  await pickFolder(page, { 'a.txt': 'A' });
  await page.evaluate(async () => {
    const handle = await folder.getFileHandle('a.txt');
    const { values } = FileSystemDirectoryHandle.prototype;
    await new Promise((resolve) => {
      FileSystemDirectoryHandle.prototype.values = () => {
        FileSystemDirectoryHandle.prototype.values = values;
        resolve();
        return { next: () => new Promise(() => {}) };
      };
      dispatchEvent(new Event('focus'));
    });
    await write(handle, 'new');
  });
  expect(await page.evaluate(storedSaves)).toEqual(['a.txt new']);
});
