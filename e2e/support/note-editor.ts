// An editor of one new file, note.txt, whose downloads are logged.
import { click, press } from './input.js';
import { LOG_DOWNLOADS, PICKERS } from './pickers.js';
import { EDITOR, saved, storedSaves, THEN_DONE, WRITE } from './saves.js';
import { eventually, html } from './test.js';
import { holdClock } from './time.js';

export const HELD = 'note.txt is only in this browser. Download it to keep it.';
export const SENT = `note.txt is in your downloads.\n${THEN_DONE}`;

export const downloads = (page) => eventually(page, () => [...log, ...errors]);
export const stored = (page) => eventually(page, storedSaves);

export const editorAt = (site, { head = PICKERS, body = '', headers } = {}) =>
  site.put(
    '/',
    html(`<main><h1>Notes</h1>${EDITOR}${body}</main>`, head + WRITE + LOG_DOWNLOADS),
    headers,
  );

/** Opens the editor on a new file, and types. Resolves once each key has been saved. */
export async function typeInto(page, url, keys = 'a b') {
  await page.goto(url);
  // A click's turn to download lasts 5 s.
  await page.evaluate(holdClock);
  await click(page, '#new');
  await eventually(page, () => window.file?.name).toBe('note.txt');
  await click(page, 'textarea');
  await press(page, keys);
  await saved(page).toBe(keys.split(' ').length);
}
