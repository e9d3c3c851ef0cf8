// The editor with the browser's own handles, to files on the disk.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './engines/launch.js';
import { withRecord } from './support/demo-page.js';
import { click, dragPaths, press, writeFiles } from './support/input.js';
import { test as base, eventually, expect } from './support/test.js';

const [ALLOW, BLOCK] = [1, 2];

const test = base.extend({
  /** Starts the browser, or starts it again, with these site settings. Returns the editor's page. */
  startWith: async ({ site, desktop }, use) => {
    let context = null;
    await use(async (settings) => {
      await context?.close();
      const url = site.put('/demo/editor/', withRecord('demo/editor/index.html'));
      const profile = test.info().outputPath('profile');
      const exceptions = Object.fromEntries(
        Object.entries(settings).map(([access, setting]) => [
          `file_system_${access}_guard`,
          { [`${new URL(url).origin},*`]: { setting } },
        ]),
      );
      mkdirSync(`${profile}/Default`, { recursive: true });
      writeFileSync(
        `${profile}/Default/Preferences`,
        JSON.stringify({ profile: { content_settings: { exceptions } } }),
      );
      context = await chromium.launchPersistentContext(profile, launchOptions('chromium', desktop));
      const [page] = context.pages();
      await page.goto(url);
      return page;
    });
    await context?.close();
  },
  /** Opens a.txt with this site setting for editing files, and types an x. */
  editWith: ({ startWith }, use) =>
    use(async (setting) => {
      const page = await startWith({ write: setting });
      const [path] = writeFiles({ 'a.txt': 'A' });
      await dragPaths(page, [path]);
      await status(page).toBe('a.txt');
      await click(page, 'textarea');
      await press(page, 'x');
      return { page, path };
    }),
});

const status = (page) => eventually(page, () => $('#status').value);
const notice = (page) => eventually(page, () => $('#notice').textContent);

test('it asks before it saves over what another program wrote', async ({ editWith }) => {
  const { page, path } = await editWith(ALLOW);
  const questions = [];
  let agrees = false;
  page.on('dialog', (dialog) => {
    questions.push(dialog.message());
    return agrees ? dialog.accept() : dialog.dismiss();
  });
  await click(page, '#save');
  await status(page).toBe('a.txt');
  expect([readFileSync(path, 'utf8'), questions]).toEqual(['Ax', []]);

  writeFileSync(path, 'By');
  await click(page, 'textarea');
  await press(page, 'z ControlOrMeta+s');
  await notice(page).toBe('a.txt was not saved. To keep both versions, use Save As.');
  await status(page).toBe('a.txt (not saved)');
  expect([readFileSync(path, 'utf8'), questions]).toEqual([
    'By',
    ['a.txt was changed by another program or tab. Replace it with your text?'],
  ]);

  agrees = true;
  await click(page, '#save');
  await status(page).toBe('a.txt');
  expect([readFileSync(path, 'utf8'), questions.length]).toEqual(['Axz', 2]);
});

test('it saves a file again that was deleted meanwhile', async ({ editWith }) => {
  const { page, path } = await editWith(ALLOW);
  rmSync(path);
  await click(page, '#save');
  await status(page).toBe('a.txt');
  expect(readFileSync(path, 'utf8')).toBe('Ax');
});

test('a refused permission to save is told in plain words', async ({ editWith }) => {
  const { page, path } = await editWith(BLOCK);
  await click(page, '#save');
  await notice(page).toMatch(/^a\.txt was not saved\. This page does not have your permission\./);
  await status(page).toBe('a.txt (not saved)');
  expect(readFileSync(path, 'utf8')).toBe('A');
});

test('a refused permission to open a recent file is told in plain words', async ({
  editWith,
  startWith,
}) => {
  const first = await editWith(ALLOW);
  await eventually(first.page, () => $('#recent ul').textContent).toBe('a.txt');
  const page = await startWith({ read: BLOCK });
  await click(page, '#recent button');
  await notice(page).toBe(
    'a.txt could not be opened. This page does not have your permission. Try again, and allow it.',
  );
});
