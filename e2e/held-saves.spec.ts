// Which saves download, which are held, and how the user gets those. Downloads are logged here.
// downloads.spec.ts has real ones.
import { click, press } from './support/input.js';
import { openApp } from './support/launch-app.js';
import { LAUNCH_SCRIPT } from './support/main-job.js';
import { downloads, editorAt, HELD, SENT, stored, typeInto } from './support/note-editor.js';
import {
  LOG_DOWNLOADS,
  NO_PICKERS,
  PICKERS,
  PICKERS_SCRIPT,
  pickersWith,
} from './support/pickers.js';
import { clickPart, heldNotice, saved, WRITE } from './support/saves.js';
import { eventually, expect, MANUAL, tagWith, test } from './support/test.js';

const withSaves = (tag, saves) => tagWith(tag, `data-saves="${saves}"`);

test('an autosave is held, outlasts a reload, and is one click away', async ({ page, site }) => {
  await typeInto(page, editorAt(site));
  await heldNotice(page).toBe(HELD);
  await stored(page).toEqual(['note.txt ab']);
  expect(await page.evaluate(() => [document.activeElement.localName, ...log])).toEqual([
    'textarea',
  ]);

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await heldNotice(page).toBe(HELD);
  await clickPart(page, 'download');
  await heldNotice(page).toBe(SENT);
  await downloads(page).toEqual(['note.txt ab']);
  await stored(page).toEqual(['note.txt ab (sent)']);
  await clickPart(page, 'done');
  await heldNotice(page).toBe('');
  await stored(page).toEqual([]);
});

test('Save, by click, Enter or Ctrl+S, downloads once and replaces what was held', async ({
  page,
  site,
}) => {
  await typeInto(page, editorAt(site), 'a');
  await click(page, '#save');
  await saved(page).toBe(2);
  await heldNotice(page).toBe(SENT);
  await stored(page).toEqual(['note.txt a (sent)']);

  // The turn is used, and a click from script gives none.
  await page.evaluate(() => $('#save').click());
  await saved(page).toBe(3);
  await stored(page).toEqual(['note.txt a']);

  await click(page, 'textarea');
  await press(page, 'b ControlOrMeta+s');
  await saved(page).toBe(5);
  await press(page, 'c Shift+Tab Enter');
  await saved(page).toBe(7);
  await downloads(page).toEqual(['note.txt a', 'note.txt ab', 'note.txt abc']);
  await stored(page).toEqual(['note.txt abc (sent)']);
});

test('an empty first save is held, so that the content gets the name', async ({ page, site }) => {
  await page.goto(editorAt(site));
  await click(page, '#new');
  await eventually(page, () => window.file?.name).toBe('note.txt');
  await page.evaluate(() => write(file, ''));
  await stored(page).toEqual(['note.txt ']);
  await page.evaluate(() => write(file, 'text'));
  await downloads(page).toEqual(['note.txt text']);
});

test('a click in a player lets no save download', async ({ page, site }) => {
  const body = `<pwa-now-playing><span>Seek</span></pwa-now-playing>
    <div data-pwa-player><button>Seek</button></div><video width="100" height="50"></video>`;
  await typeInto(page, editorAt(site, { body }), 'a');
  for (const selector of ['pwa-now-playing span', '[data-pwa-player] button', 'video']) {
    await click(page, selector);
    await page.evaluate(() => save());
  }
  await click(page, 'h1');
  await page.evaluate(() => write(file, 'asked'));
  await downloads(page).toEqual(['note.txt asked']);
});

test('the event has the content of what is held, and what was sent', async ({ page, site }) => {
  const body = `<script>addEventListener('pwa-savesheld', ({ detail }) => { window.held = detail })</script>`;
  const detail = () =>
    eventually(page, async () => ({
      paths: held.paths,
      files: await Promise.all(held.files.map(async (file) => `${file.name} ${await file.text()}`)),
      sent: held.sent.paths,
    }));
  await typeInto(page, editorAt(site, { body }));
  await page.reload();
  await detail().toEqual({ paths: ['note.txt'], files: ['note.txt ab'], sent: [] });
  await page.evaluate(() => held.download());
  await page.reload();
  await detail().toEqual({ paths: [], files: [], sent: ['note.txt'] });
  await page.evaluate(() => held.sent.download());
  await downloads(page).toEqual(['note.txt ab']);
  await page.evaluate(() => held.sent.forget());
  await detail().toEqual({ paths: [], files: [], sent: [] });
  await stored(page).toEqual([]);
});

test('a page that only downloads creates no database, with a list of them or without', async ({
  page,
  site,
}) => {
  const noList =
    '<script>window.list = indexedDB.databases; delete IDBFactory.prototype.databases</script>';
  for (const head of [PICKERS, noList + PICKERS]) {
    await page.goto(editorAt(site, { head }));
    await click(page, '#new');
    await eventually(page, () => window.file?.name).toBe('note.txt');
    await page.evaluate(() => write(file, 'a'));
    await downloads(page).toEqual(['note.txt a']);
    await page.evaluate(
      () => void Object.assign(IDBFactory.prototype, window.list && { databases: list }),
    );
    await stored(page).toBe(null);
  }
  await typeInto(page, editorAt(site, { head: noList + PICKERS }));
  await page.reload();
  await heldNotice(page).toBe(HELD);
});

test('saves on a timer download once, and a file in pieces downloads whole', async ({
  page,
  site,
}) => {
  await openApp(page, site, 'focus-existing', {
    head: WRITE + LOG_DOWNLOADS,
    script: LAUNCH_SCRIPT,
  });
  await page.evaluate(async () => {
    await launcher.openFiles([new File(['0'], 'game.txt'), new File([], 'pieces.txt')]);
    for (const turn of '123') await write(handles[0], turn);
    for (const piece of 'abcdefg') await write(handles[1], piece, { keepExistingData: true });
  });
  await stored(page).toEqual(['game.txt 3', 'pieces.txt abcdefg']);
  await clickPart(page, 'download');
  await downloads(page).toEqual([
    '/app/text: game.txt=0 pieces.txt=',
    'game.txt 1',
    'game.txt 3',
    'pieces.txt abcdefg',
  ]);
});

for (const [how, headFor] of Object.entries({
  'the pickers tag': (saves) => NO_PICKERS + withSaves(PICKERS_SCRIPT, saves),
  'the launch tag': (saves) => withSaves(LAUNCH_SCRIPT, saves) + PICKERS,
  'a module': (saves) =>
    NO_PICKERS + withSaves(PICKERS_SCRIPT, saves).replace('src', 'type="module" src'),
  'install()': (saves) =>
    `${PICKERS + MANUAL}<script>PwaShim.install({ launch: { saves: '${saves}' } })</script>`,
})) {
  test(`${how} can hold every save, or download every one`, async ({ page, site }) => {
    await typeInto(page, editorAt(site, { head: headFor('download') }));
    await downloads(page).toEqual(['note.txt a', 'note.txt ab']);
    await typeInto(page, editorAt(site, { head: headFor('hold') }));
    await click(page, '#save');
    await saved(page).toBe(3);
    await heldNotice(page).toBe(HELD);
    await downloads(page).toEqual([]);
  });
}

test('a mistyped option throws, and a mistyped attribute leaves the default', async ({
  page,
  site,
}) => {
  await typeInto(page, editorAt(site, { head: pickersWith('data-saves="keep"') }));
  await downloads(page).toEqual([expect.stringContaining('data-saves must be')]);
  expect(await page.evaluate(() => thrown(() => PwaShim.installFilePickers({ saves: true })))).toBe(
    'TypeError',
  );
});

test('with ui: false a save downloads, unless the page shows its own notice', async ({
  page,
  site,
}) => {
  const head = `${PICKERS + MANUAL}<script>PwaShim.install({ ui: false })</script>`;
  await typeInto(page, editorAt(site, { head }), 'a');
  await downloads(page).toEqual(['note.txt a']);
  await stored(page).toEqual([]);

  const body = `<script type="module">
    addEventListener('pwa-savesheld', (event) => { event.preventDefault(); window.held = event.detail });
  </script>`;
  const detail = () => eventually(page, () => [held.paths, held.removed, !!$('pwa-held-saves')]);
  await typeInto(page, editorAt(site, { head, body }));
  await detail().toEqual([['note.txt'], [], false]);
  await page.goto(editorAt(site, { body }));
  await detail().toEqual([['note.txt'], [], false]);
  await page.evaluate(() => Promise.all([held.download(), held.download()]));
  await downloads(page).toEqual(['note.txt ab']);
  await detail().toEqual([[], [], false]);
});

test('a save that cannot be stored downloads, with a warning', async ({ page, site }) => {
  const full = `<script>IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') }</script>`;
  await typeInto(page, editorAt(site, { head: full + PICKERS }), 'a');
  await downloads(page).toEqual(['note.txt a']);
  expect(await page.evaluate(() => warnings.map(({ code }) => code))).toEqual([
    'storage-unavailable',
  ]);
});

test("two tabs never overwrite each other's saves", async ({ page, context, site }) => {
  const url = editorAt(site);
  await typeInto(page, url, 'a');
  const other = await context.newPage();
  await typeInto(other, url, 'b');
  await click(other, '#save');
  await saved(other).toBe(2);
  await stored(other).toEqual(['note (date).txt a', 'note.txt b (sent)']);
  await other.evaluate(() => write(file, 'c'));
  await page.evaluate(() => write(file, 'd'));
  await clickPart(page, 'download');
  await stored(page).toEqual(['note (date).txt c (sent)', 'note.txt d (sent)']);
});

test('a record of version 1 opens, and one of a later version is left alone', async ({
  page,
  site,
}) => {
  await page.goto(editorAt(site));
  await page.evaluate(
    () =>
      new Promise((oncomplete) => {
        const request = indexedDB.open('pwa-shim-saves');
        request.onupgradeneeded = () => {
          const saves = request.result.createObjectStore('saves');
          const content = new TextEncoder().encode('old').buffer;
          saves.put(
            { version: 1, id: 'a', page: 'p', file: 'f', path: 'note.txt', savedAt: 1, content },
            'a',
          );
          saves.put({ version: 3, id: 'b', path: 'later.txt', content }, 'b');
        };
        request.onsuccess = () => oncomplete(request.result.close());
      }),
  );
  await page.reload();
  await heldNotice(page).toContain('Your changes to note.txt');
  await clickPart(page, 'download');
  await downloads(page).toEqual(['note.txt old']);
  await clickPart(page, 'done');
  await stored(page).toEqual(['later.txt old']);
});
