import { rmSync } from 'node:fs';
import { attachPwa } from './support/attach-pwa.js';
import { withRecord } from './support/demo-page.js';
import { CANNOT_KEEP } from './support/engines.js';
import { click, dropFiles, press, writeFiles } from './support/input.js';
import { LOG_DOWNLOADS } from './support/pickers.js';
import { eventually, expect, goToBlankPage, test } from './support/test.js';

// A script that runs first cannot be taken from a page again.
test.use({ contextWith: {} });

const ANSWER = '<script>confirm = (question) => log.push(question) && window.answer</script>';
const note = (name, content) => ({ name, buffer: Buffer.from(content) });
const text = (page, selector) => eventually(page, (selector) => $(selector).textContent, selector);
const typed = (page) => eventually(page, () => $('textarea').value);

const serveEditor = (site) =>
  site.put('/demo/editor/', withRecord('demo/editor/index.html', LOG_DOWNLOADS + ANSWER));

/** With their times left out. */
const recentNames = (page) =>
  eventually(page, () =>
    [...document.querySelectorAll('#recent button')].map(({ firstChild }) => firstChild.data),
  );

async function dropAndWait(page, name, content) {
  await dropFiles(page, { [name]: content });
  await typed(page).toBe(content);
}

async function launchEditor(page, site, file) {
  const app = await attachPwa(page, { url: serveEditor(site) });
  await goToBlankPage(page, site);
  await app.openFiles([file]);
  await text(page, '#status').toBe(file.name);
  await click(page, 'textarea');
  return app;
}

test.afterEach(async ({ page }) => expect(await page.evaluate(() => errors)).toEqual([]));

test('it opens, saves and saves as', async ({ page, site }) => {
  const app = await launchEditor(page, site, note('a.txt', 'launched'));
  await press(page, 'x');
  await text(page, '#status').toBe('a.txt (not saved)');
  await click(page, '#save');
  await text(page, '#status').toBe('a.txt');

  await app.answerPicker({ files: [note('b.md', 'picked')] });
  await click(page, '#open');
  await text(page, '#status').toBe('b.md');
  await app.answerPicker({ saveAs: 'c.md' });
  await click(page, '#save-as');
  await text(page, '#status').toBe('c.md');
  expect(await app.savedFiles()).toEqual([note('a.txt', 'launchedx'), note('c.md', 'picked')]);
});

test('Ctrl or ⌘ with S saves, with the byte order mark and each line end as they were', async ({
  page,
  site,
}) => {
  const app = await launchEditor(page, site, note('a.txt', '\uFEFFé\r\nb\nc'));
  await press(page, 'Enter d ControlOrMeta+s');
  await expect.poll(() => app.savedFiles()).toEqual([note('a.txt', '\uFEFFé\r\nb\nc\r\nd')]);
});

test('it tells of a file that is not UTF-8, and saves it only under a name that the user gives', async ({
  page,
  site,
}) => {
  const app = await launchEditor(page, site, note('old.txt', Buffer.from('café', 'latin1')));
  await typed(page).toBe('café');
  await text(page, '#notice').toContain('old.txt is not UTF-8');
  await app.answerPicker({ saveAs: 'new.txt' });
  await click(page, '#save');
  await expect.poll(() => app.savedFiles()).toEqual([note('new.txt', 'café')]);
});

test('it asks before a drop only while it has unsaved text', async ({ page, site }) => {
  await launchEditor(page, site, note('a.txt', 'A'));
  await press(page, 'x');
  await dropFiles(page, { 'b.txt': 'B' });
  await eventually(page, () => log).toEqual(['Discard your changes, and open b.txt?']);
  await typed(page).toBe('Ax');
  await press(page, 'Backspace');
  await dropFiles(page, { 'c.txt': 'C' });
  await typed(page).toBe('C');
  expect(await page.evaluate(() => log.length)).toBe(1);
});

test('it says which of several files it opened, and lists them as recent', async ({
  page,
  site,
}) => {
  await page.goto(serveEditor(site));
  await dropFiles(page, { 'a.txt': 'A', 'b.txt': 'B' });
  await text(page, '#notice').toContain('Opened only a.txt, of 2 files');
  await text(page, '#recent ul').toBe('a.txtb.txt');
  await click(page, '#recent li + li button');
  await typed(page).toBe('B');
  await text(page, '#recent ul').toBe('b.txta.txt');
});

test('its recent files open after a reload', async ({ page, site, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.goto(serveEditor(site));
  await page.evaluate(async () => {
    const { launcher } = await PwaShim.install().ready;
    await launcher.openFiles([new File(['A'], 'a.txt')]);
  });
  await text(page, '#recent ul').toBe('a.txt');
  await page.reload();
  await click(page, '#recent button');
  await typed(page).toBe('A');
});

test('one tag is all that it loads of the library', async ({ page, site }) => {
  await page.goto(serveEditor(site));
  await dropAndWait(page, 'a.txt', 'A');
  expect(site.requests.filter((path) => path.startsWith('/dist/'))).toEqual([
    '/dist/pwa-shim.files.js',
  ]);
});

test('it reads UTF-16 that has no byte order mark, and does not save over it', async ({
  page,
  site,
}) => {
  const app = await launchEditor(page, site, note('wide.txt', Buffer.from('Hi there', 'utf16le')));
  await typed(page).toBe('Hi there');
  await text(page, '#notice').toContain('wide.txt is not UTF-8, and was read as UTF-16LE');
  await app.answerPicker({ saveAs: 'new.txt' });
  await press(page, 'x ControlOrMeta+s');
  await expect.poll(() => app.savedFiles()).toEqual([note('new.txt', 'Hi therex')]);
});

test("a save that follows another at once does not take it for another program's", async ({
  page,
  site,
}) => {
  const app = await launchEditor(page, site, note('a.txt', 'A'));
  await press(page, 'x ControlOrMeta+s y ControlOrMeta+s');
  await expect.poll(() => app.savedFiles()).toEqual([note('a.txt', 'Ax'), note('a.txt', 'Axy')]);
  await text(page, '#status').toBe('a.txt');
  expect(await page.evaluate(() => log.filter((line) => line.includes('?')))).toEqual([]);
});

test('two files with one name both stay under Recent files, and one file is there once', async ({
  page,
  site,
  engine,
}) => {
  // Only Chromium's drops come from the disk, where the two need a folder each.
  const inFolder = (folder) => (engine === 'chromium' ? `${folder}/a.txt` : 'a.txt');
  await page.goto(serveEditor(site));
  await dropAndWait(page, inFolder('home'), 'Home');
  await recentNames(page).toEqual(['a.txt']);
  await dropAndWait(page, inFolder('work'), 'Work');
  await recentNames(page).toEqual(['a.txt', 'a.txt']);
  await text(page, '#recent button').toMatch(/^a\.txt \(.*\d:\d\d.*\)$/);
  await dropAndWait(page, inFolder('home'), 'Home');
  await dropAndWait(page, 'b.txt', 'B');
  await recentNames(page).toEqual(['b.txt', 'a.txt', 'a.txt']);
  await click(page, '#recent li:last-child button');
  await typed(page).toBe('Work');
});

test("two tabs keep each other's recent files", async ({ page, context, site, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(serveEditor(site));
  const openIn = (tab, name) =>
    tab.evaluate(async (name) => {
      const { launcher } = await PwaShim.install().ready;
      await launcher.openFiles([new File([name], name)]);
    }, name);
  await openIn(page, 'a.txt');
  await recentNames(other).toEqual(['a.txt']);
  await Promise.all([openIn(page, 'b.txt'), openIn(other, 'c.txt')]);
  for (const tab of [page, other]) await recentNames(tab).toHaveLength(3);
  await page.reload();
  await recentNames(page).toEqual(expect.arrayContaining(['a.txt', 'b.txt', 'c.txt']));
});

test('a recent file that has gone is named, and stays in the list', async ({
  page,
  site,
  engine,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.goto(serveEditor(site));
  await dropAndWait(page, 'a.txt', 'A');
  await recentNames(page).toEqual(['a.txt']);
  if (engine === 'chromium') rmSync(writeFiles({ 'a.txt': 'A' })[0]);
  else await page.evaluate(() => PwaShim.forgetKeptFiles());
  await click(page, '#recent button');
  await text(page, '#notice').toBe(
    'a.txt could not be opened. It is no longer there. It may have been moved or deleted.',
  );
  await recentNames(page).toEqual(['a.txt']);
});
