import { attachPwa } from './support/attach-pwa.js';
import { withRecord } from './support/demo-page.js';
import { CANNOT_KEEP } from './support/engines.js';
import { click, dropFiles, press } from './support/input.js';
import { LOG_DOWNLOADS } from './support/pickers.js';
import { eventually, expect, goToBlankPage, test } from './support/test.js';

// A script that runs first cannot be taken from a page again.
test.use({ contextWith: {} });

const ANSWER = '<script>confirm = (question) => log.push(question) && window.answer</script>';
const note = (name, content) => ({ name, buffer: Buffer.from(content) });
const text = (page, selector) => eventually(page, (selector) => $(selector).textContent, selector);
const typed = (page) => eventually(page, () => $('textarea').value);

async function launchEditor(page, site, file) {
  const url = site.put(
    '/demo/editor/',
    withRecord('demo/editor/index.html', LOG_DOWNLOADS + ANSWER),
  );
  const app = await attachPwa(page, { url });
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
  await page.goto(site.put('/demo/editor/', withRecord('demo/editor/index.html')));
  await dropFiles(page, { 'a.txt': 'A', 'b.txt': 'B' });
  await text(page, '#notice').toContain('Opened only a.txt, of 2 files');
  await text(page, '#recent ul').toBe('a.txtb.txt');
  await click(page, '#recent li + li button');
  await typed(page).toBe('B');
  await text(page, '#recent ul').toBe('b.txta.txt');
});

test('its recent files open after a reload', async ({ page, site, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.goto(site.put('/demo/editor/', withRecord('demo/editor/index.html')));
  await page.evaluate(async () => {
    const { launcher } = await PwaShim.install().ready;
    await launcher.openFiles([new File(['A'], 'a.txt')]);
  });
  await text(page, '#recent ul').toBe('a.txt');
  await page.reload();
  await click(page, '#recent button');
  await typed(page).toBe('A');
});
