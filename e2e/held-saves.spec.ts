// Which saves download, which are held, and how the user gets those. Downloads are logged here.
// downloads.spec.ts has real ones.
import { violations } from './support/accessible.js';
import { click, press } from './support/input.js';
import { openApp } from './support/launch-app.js';
import { LAUNCH_SCRIPT } from './support/main-job.js';
import {
  LOG_DOWNLOADS,
  NO_PICKERS,
  PICKERS,
  PICKERS_SCRIPT,
  pickersWith,
} from './support/pickers.js';
import { EDITOR, heldNotice, saved, storedSaves, WRITE } from './support/saves.js';
import { eventually, expect, html, MANUAL, tagWith, test } from './support/test.js';
import { holdClock } from './support/time.js';

const HELD = 'Your changes to note.txt are in this browser, and not yet in your file.';
const downloads = (page) => eventually(page, () => [...log, ...errors]);
const stored = (page) => eventually(page, storedSaves);
const clickPart = (page, part) => click(page, 'pwa-held-saves', `[part=${part}]`);
const withSaves = (tag, saves) => tagWith(tag, `data-saves="${saves}"`);

const editorAt = (site, { head = PICKERS, body = '', headers } = {}) =>
  site.put(
    '/',
    html(`<main><h1>Notes</h1>${EDITOR}${body}</main>`, head + WRITE + LOG_DOWNLOADS),
    headers,
  );

/** Opens the editor on a new file, and types. Resolves once each key has been saved. */
async function typeInto(page, url, keys = 'a b') {
  await page.goto(url);
  // A click's turn to download lasts 5 s.
  await page.evaluate(holdClock);
  await click(page, '#new');
  await eventually(page, () => window.file?.name).toBe('note.txt');
  await click(page, 'textarea');
  await press(page, keys);
  await saved(page).toBe(keys.split(' ').length);
}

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
  await heldNotice(page).toBe('');
  await downloads(page).toEqual(['note.txt ab']);
  await stored(page).toEqual([]);
});

test('Save, by click, Enter or Ctrl+S, downloads once and clears what was held', async ({
  page,
  site,
}) => {
  await typeInto(page, editorAt(site), 'a');
  await click(page, '#save');
  await saved(page).toBe(2);
  await heldNotice(page).toBe('');
  await stored(page).toEqual([]);

  // The turn is used, and a click from script gives none.
  await page.evaluate(() => $('#save').click());
  await saved(page).toBe(3);
  await heldNotice(page).toBe(HELD);

  await click(page, 'textarea');
  await press(page, 'b ControlOrMeta+s');
  await saved(page).toBe(5);
  await press(page, 'c Shift+Tab Enter');
  await saved(page).toBe(7);
  await downloads(page).toEqual(['note.txt a', 'note.txt ab', 'note.txt abc']);
  await heldNotice(page).toBe('');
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
    await page.evaluate(() => save());
    await downloads(page).toEqual(['note.txt ']);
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
  await stored(other).toEqual(['note.txt a']);
  await other.evaluate(() => write(file, 'c'));
  await page.evaluate(() => write(file, 'd'));
  await stored(page).toEqual(['note.txt c', 'note.txt d']);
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
          saves.put({ version: 2, path: 'later.txt', content }, 'b');
        };
        request.onsuccess = () => oncomplete(request.result.close());
      }),
  );
  await page.reload();
  await heldNotice(page).toBe(HELD);
  await clickPart(page, 'download');
  await downloads(page).toEqual(['note.txt old']);
  await stored(page).toEqual(['later.txt old']);
});

test.describe('the notice', () => {
  test('asks before it discards, works by keyboard, and gives the focus back', async ({
    page,
    site,
  }) => {
    await typeInto(page, editorAt(site));
    await press(page, 'Tab Tab Enter');
    await heldNotice(page).toBe('Discard your changes to note.txt? This can’t be undone.');
    await press(page, 'Enter');
    await heldNotice(page).toBe(HELD);
    await stored(page).toEqual(['note.txt ab']);
    await press(page, 'Enter Shift+Tab Enter');
    await heldNotice(page).toBe('');
    await stored(page).toEqual([]);
    expect(await page.evaluate(() => [document.activeElement.localName, ...log])).toEqual([
      'textarea',
    ]);
  });

  test('is announced once, and a click on it leaves the caret in the text', async ({
    page,
    site,
  }) => {
    await typeInto(page, editorAt(site));
    expect(await violations(page)).toEqual([]);
    await page.evaluate(() => {
      const changes = { subtree: true, childList: true, characterData: true };
      window.observer = new MutationObserver(() => log.push('changed'));
      observer.observe($('pwa-held-saves').shadowRoot, changes);
    });
    await press(page, 'c');
    await saved(page).toBe(3);
    await page.evaluate(() => observer.disconnect());
    await clickPart(page, 'download');
    await heldNotice(page).toBe('');
    await press(page, 'd');
    await stored(page).toEqual(['note.txt abcd']);
    await downloads(page).toEqual(['note.txt abc']);
  });

  for (const [whose, own] of Object.entries({
    ours: '',
    "the page's own": '<pwa-held-saves></pwa-held-saves>',
  })) {
    test(`${whose} works over a modal dialog, and after that has gone`, async ({ page, site }) => {
      await typeInto(page, editorAt(site, { body: `<dialog><button>OK</button></dialog>${own}` }));
      await page.evaluate(() => $('dialog').showModal());
      await click(page, 'dialog pwa-held-saves', '[part=download]');
      await downloads(page).toEqual(['note.txt ab']);
      await heldNotice(page).toBe('');
      await page.evaluate(() => save());
      await eventually(page, () => !!$('dialog pwa-held-saves')).toBe(true);
      await page.evaluate(() => $('dialog').close());
      await eventually(page, () => !!$('dialog pwa-held-saves')).toBe(false);
      await page.evaluate(() => $('dialog').showModal());
      await page.evaluate(() => $('dialog').remove());
      await clickPart(page, 'download');
      await downloads(page).toEqual(['note.txt ab', 'note.txt ab']);
    });
  }

  test('comes back after the page has removed it', async ({ page, site }) => {
    await typeInto(page, editorAt(site, { body: '<pwa-held-saves></pwa-held-saves>' }));
    await page.evaluate(() => Object.assign(window, { own: $('pwa-held-saves') }).own.remove());
    await heldNotice(page).toBe(HELD);
    await page.evaluate(() => document.body.append(own));
    await heldNotice(page).toBe(HELD);
  });

  test('can be translated, shows a name as text, and fits 320 pixels under a strict CSP', async ({
    page,
    site,
  }) => {
    const name = `<b>${'long'.repeat(30)}.txt`;
    const body = `<pwa-held-saves strings='{"held": "Sin descargar: {names}", "download": "Descargar"}'></pwa-held-saves>`;
    const headers = {
      'Content-Security-Policy': "style-src 'none'; require-trusted-types-for 'script'",
    };
    site.put('/frame', html(body, pickersWith('data-saves="hold"') + WRITE), headers);
    await page.goto(
      site.put(
        '/',
        html(
          `<button onclick="frames[0].newFile('${name}').then((file) => frames[0].write(file, 'a'))">Go</button><iframe src="/frame" width="320" height="400"></iframe>`,
        ),
      ),
    );
    await click(page, 'button');
    await eventually(page, () => {
      const notice = frames[0].$('pwa-held-saves', '[part=notice]');
      const { left, right } = notice.getBoundingClientRect();
      const fits = left >= 0 && right <= 320 && notice.scrollWidth <= notice.clientWidth;
      return [notice.textContent, getComputedStyle(notice).position, fits, frames[0].errors];
    }).toEqual([`Sin descargar: \u2068${name}\u2069DescargarDiscard`, 'fixed', true, []]);
  });
});
