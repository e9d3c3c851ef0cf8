// A page that picks a `file` or a `folder` from the disk, and holds every save. `held` is the event's detail.
import { FOLDER_TOOLS } from './folder-edits.js';
import { writeFiles } from './input.js';
import { BUTTON, choose, chooseFolder, pickersWith } from './pickers.js';
import { RECENT, WRITE } from './saves.js';
import { html } from './test.js';
import { unzip } from './unzip.js';

export const pickingPage = ({ attributes = '', head = '', body = '' } = {}) =>
  html(
    BUTTON + FOLDER_TOOLS + RECENT + WRITE + body,
    head + pickersWith(`data-saves="hold" ${attributes}`),
  );

export const openPicking = (page, site, options) => page.goto(site.put('/', pickingPage(options)));

/** Puts this content on the disk, and picks it. Returns what the app reads. */
export const pickFile = (page, name, content) =>
  choose(
    page,
    async () => {
      [window.file] = await showOpenFilePicker();
      return (await file.getFile()).text();
    },
    writeFiles({ [name]: content }),
  );

export const pickFolder = (page, files) =>
  chooseFolder(
    page,
    async () =>
      void Object.assign(window, { folder: await showDirectoryPicker({ mode: 'readwrite' }) }),
    'notes',
    files,
  );

/** Reads the file, and saves it with more text. */
export const append = (page, text) =>
  page.evaluate(async (text) => write(file, (await (await file.getFile()).text()) + text), text);

/** The name of each download since the last call, and its text, or `{ path: text }` for a ZIP. */
export async function takeDownloads(page) {
  const files = await page.evaluate(() => {
    const read = async ([name, url]) => [
      name,
      [...new Uint8Array(await (await fetch(url)).arrayBuffer())],
    ];
    return Promise.all(downloads.splice(0).map(read));
  });
  const open = async ([name, bytes]) => [
    name,
    name.endsWith('.zip') ? await unzip(Buffer.from(bytes)) : String(Buffer.from(bytes)),
  ];
  return Promise.all(files.map(open));
}

/** Downloads what is held, or what was `sent`. Returns the downloads by name. */
export async function download(page, which = 'held') {
  await page.evaluate((which) => (which === 'sent' ? held.sent : window.held)?.download(), which);
  return Object.fromEntries(await takeDownloads(page));
}
