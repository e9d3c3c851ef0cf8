// What <pwa-held-saves> says, and how it is worked.

import { HELD_TEXT } from '../src/ui/plain/text.js';
import { violations } from './support/accessible.js';
import { centreOf, click, press } from './support/input.js';
import { downloads, editorAt, HELD, SENT, stored, typeInto } from './support/note-editor.js';
import { pickersWith } from './support/pickers.js';
import { append, openPicking, pickFile, pickFolder } from './support/picking-page.js';
import { clickPart, heldNotice, saved, THEN_DONE, WRITE } from './support/saves.js';
import { eventually, expect, html, test } from './support/test.js';

const buttons = (page) =>
  eventually(page, () =>
    [...$('pwa-held-saves').shadowRoot.querySelectorAll('button')].map(
      (button) => `${button.part} ${button.textContent}`,
    ),
  );
const focused = (page) =>
  eventually(page, () => {
    const { activeElement } = document;
    return String(activeElement.shadowRoot?.activeElement.part ?? activeElement.localName);
  });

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
  await heldNotice(page).toBe(SENT);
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
    await click(page, 'dialog pwa-held-saves', '[part=done]');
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
  }).toEqual([`Sin descargar: \u2068${name}\u2069DescargarDiscardLater`, 'fixed', true, []]);
});

test('says what to do with a download, and starts folded on the next visit', async ({
  page,
  site,
}) => {
  await openPicking(page, site);
  await pickFile(page, 'a.txt', 'A');
  await append(page, '!');
  await heldNotice(page).toBe(
    'Your changes to a.txt are in this browser, and not yet in your file.',
  );
  await buttons(page).toEqual(['download Download', 'discard Discard', 'later Later']);
  await clickPart(page, 'download');
  const sent = `a.txt is in your downloads. Replace your old file with it.\n${THEN_DONE}`;
  await heldNotice(page).toBe(sent);
  await buttons(page).toEqual(['download-again Download again', 'done Done', 'later Later']);

  await page.reload();
  await heldNotice(page).toBe('Folded: Downloaded changes');
  await clickPart(page, 'show');
  await heldNotice(page).toBe(sent);
});

test('Later or Escape folds it to a small button, for the rest of the visit', async ({
  page,
  site,
}) => {
  const FOLDED = 'Folded: Changes to download';
  await typeInto(page, editorAt(site));
  // Escape in the page is the page's.
  await press(page, 'Escape');
  await heldNotice(page).toBe(HELD);
  await clickPart(page, 'later');
  await press(page, 'c');
  await saved(page).toBe(3);
  await heldNotice(page).toBe(FOLDED);
  expect(await violations(page)).toEqual([]);
  const { width, height } = await page.evaluate(() =>
    $('pwa-held-saves', '[part=notice]').getBoundingClientRect().toJSON(),
  );
  expect(Math.max(width, height)).toBeLessThanOrEqual(48);

  await press(page, 'Tab Enter');
  await heldNotice(page).toBe(HELD);
  await focused(page).toBe('download');
  await press(page, 'Escape');
  await heldNotice(page).toBe(FOLDED);
  await focused(page).toBe('show');
  await page.reload();
  await heldNotice(page).toBe(HELD);
});

test('Escape in it leaves a modal dialog open', async ({ page, site }) => {
  await typeInto(page, editorAt(site, { body: '<dialog><button>OK</button></dialog>' }));
  await page.evaluate(() => $('dialog').showModal());
  await eventually(page, () => !!$('dialog pwa-held-saves')).toBe(true);
  await press(page, 'Tab Escape');
  await heldNotice(page).toBe('Folded: Changes to download');
  expect(await page.evaluate(() => $('dialog').open)).toBe(true);
});

test('the keyboard goes from Download to Done, and a double click deletes nothing', async ({
  page,
  site,
}) => {
  await typeInto(page, editorAt(site));
  await press(page, 'Tab Enter');
  await heldNotice(page).toBe(SENT);
  await focused(page).toBe('download-again');
  expect(await violations(page)).toEqual([]);
  await press(page, 'Tab Enter');
  await stored(page).toEqual([]);
  await focused(page).toBe('textarea');

  await press(page, 'c');
  await heldNotice(page).toContain('not yet in your file');
  const place = await centreOf(page, 'pwa-held-saves', '[part=download]');
  await page.mouse.click(...place);
  await heldNotice(page).toContain(THEN_DONE);
  await page.mouse.click(...place);
  await downloads(page).toEqual(['note.txt ab', 'note.txt abc', 'note.txt abc']);
  await stored(page).toEqual(['note.txt abc (sent)']);
});

test('has a row and a time for each file, and Discard names them all', async ({ page, site }) => {
  await typeInto(page, editorAt(site), 'a');
  await page.evaluate(async () => {
    for (const name of ['b.txt', 'c.txt', 'd.txt', 'note.txt'])
      await write(await newFile(name), '');
  });
  const rows = () =>
    [...$('pwa-held-saves').shadowRoot.querySelectorAll('[part=row] time')].map(({ textContent }) =>
      /\d:\d\d:\d\d/.test(textContent),
    );
  await eventually(page, rows).toEqual([true, true, true, true, true]);
  await heldNotice(page).toMatch(/^Another version: note \([\d -.]+\)\.txt\./);
  await clickPart(page, 'discard');
  await heldNotice(page).toMatch(
    /^Discard your changes to note \([\d -.]+\)\.txt, b\.txt, c\.txt, d\.txt, note\.txt\? /,
  );
});

test('says where to unpack a ZIP file, and what to delete first', async ({ page, site }) => {
  await openPicking(page, site);
  await pickFolder(page, { 'a.txt': 'A', 'b.txt': 'B' });
  await page.evaluate(() => put(folder, 'sub/c.txt', 'C').then(() => folder.removeEntry('b.txt')));
  await clickPart(page, 'download');
  await heldNotice(page).toBe(
    [
      'First delete from your folder notes: b.txt',
      'notes.zip is in your downloads. Unpack it into your folder notes, replacing the old files.',
      THEN_DONE,
    ].join('\n'),
  );
});

test('says which files to delete, when there is nothing to download', async ({ page, site }) => {
  await openPicking(page, site);
  await pickFolder(page, { 'a.txt': 'A', 'b.txt': 'B' });
  await page.evaluate(() => folder.removeEntry('b.txt'));
  await heldNotice(page).toBe('Delete from your folder notes: b.txt\nThen choose Done.');
  await buttons(page).toEqual(['download Done', 'discard Discard', 'later Later']);
  await clickPart(page, 'download');
  await heldNotice(page).toBe('');
  await stored(page).toEqual([]);
});

test('every word of it can be translated', async ({ page, site }) => {
  const strings = Object.fromEntries(Object.keys(HELD_TEXT).map((id) => [id, '文']));
  await openPicking(page, site, {
    body: `<pwa-held-saves strings='${JSON.stringify(strings)}'></pwa-held-saves>`,
  });
  const english = () =>
    eventually(page, () =>
      [...$('pwa-held-saves').shadowRoot.querySelectorAll('span, .hint, button, [aria-label]')]
        .map((each) => (each.getAttribute('aria-label') ?? each.textContent) + each.title)
        .join('')
        .replace(/[文\n]/g, ''),
    );
  await pickFolder(page, { 'a.txt': 'A', 'b.txt': 'B' });
  await page.evaluate(() => put(folder, 'sub/c.txt', 'C').then(() => folder.removeEntry('b.txt')));
  for (const part of ['discard', 'keep', 'download', 'download-again', 'later', 'show']) {
    await centreOf(page, 'pwa-held-saves', `[part=${part}]`);
    await english().toBe('');
    await clickPart(page, part);
  }
});
