// What the release a6d464b held, and a program that was written for it.
import { CANNOT_KEEP } from './support/engines.js';
import { click } from './support/input.js';
import { downloads, editorAt, stored, typeInto } from './support/note-editor.js';
import { PICKERS_SCRIPT } from './support/pickers.js';
import {
  append,
  download,
  openPicking,
  pickFile,
  pickFolder,
  pickingPage,
} from './support/picking-page.js';
import { released } from './support/released.js';
import { heldNotice } from './support/saves.js';
import { eventually, expect, test } from './support/test.js';

function openReleased(page, site, options) {
  site.put('/released.js', released('pwa-shim.pickers.js', 'a6d464b'));
  const [, current] = /src="(.*)"/.exec(PICKERS_SCRIPT);
  return page.goto(site.put('/', pickingPage(options).replace(current, '/released.js')));
}

for (const attributes of ['', 'data-keep-files']) {
  test(`its saves are offered in any app of the origin, and download whole ${attributes}`, async ({
    page,
    site,
    features,
  }) => {
    test.skip(!!attributes && !features.canKeepFiles, CANNOT_KEEP);
    await openReleased(page, site, { attributes });
    await pickFile(page, 'a.txt', 'A');
    await append(page, ' é');
    await pickFolder(page, { 'b.txt': 'B', 'gone.txt': '', 'out/old.txt': 'old' });
    await page.evaluate(async () => {
      await put(folder, 'b.txt', 'new');
      await folder.removeEntry('gone.txt');
      await folder.removeEntry('out', { recursive: true });
      await put(folder, 'out/new.txt', 'N');
    });
    const lists = () => [held.paths, held.removed];
    const before = await page.evaluate(lists);
    expect(before).toEqual([
      ['a.txt', 'b.txt', 'out/new.txt'],
      ['gone.txt', 'out'],
    ]);

    site.put('/notes/manifest.json', { name: 'Notes' });
    const head = '<link rel="manifest" href="manifest.json">';
    await page.goto(site.put('/notes/', pickingPage({ attributes, head })));
    await eventually(page, lists).toEqual(before);
    const all = { 'a.txt': 'A é', 'notes.zip': { 'b.txt': 'new', 'out/': '', 'out/new.txt': 'N' } };
    expect(await download(page)).toEqual(all);
    await page.reload();
    await heldNotice(page).toContain('Folded');
    expect(await download(page, 'sent')).toEqual(all);
  });
}

test('its save stays beside a new one, since it cannot tell which file it began from', async ({
  page,
  site,
}) => {
  await openReleased(page, site);
  await pickFile(page, 'a.txt', 'A');
  await append(page, ' one');
  await openPicking(page, site);
  await pickFile(page, 'a.txt', 'A');
  await append(page, ' two');
  await stored(page).toEqual(['a (date).txt A one', 'a.txt A two']);
});

test('its kept file carries on', async ({ page, site, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await openReleased(page, site, { attributes: 'data-keep-files' });
  await pickFile(page, 'a.txt', 'A');
  await append(page, ' one');
  await page.evaluate(() => recent((store) => store.put(file, 1)));
  await openPicking(page, site, { attributes: 'data-keep-files' });
  await page.evaluate(async () => {
    window.file = await recent((store) => store.get(1));
  });
  await append(page, ' two');
  await stored(page).toEqual(['a.txt A one two']);
});

test("an app's own notice, written for it, still comes and goes", async ({ page, site }) => {
  const body = `<button id="own" hidden></button><script>
    addEventListener('pwa-savesheld', (event) => {
      event.preventDefault();
      const { paths, removed, download } = event.detail;
      own.hidden = !paths.length && !removed.length;
      own.textContent = 'Download ' + paths.join(', ');
      own.onclick = download;
    });
  </script>`;
  const shown = () =>
    eventually(page, () => [own.hidden || own.textContent, !!$('pwa-held-saves')]);
  await typeInto(page, editorAt(site, { body }));
  await shown().toEqual(['Download note.txt', false]);
  await click(page, '#own');
  await downloads(page).toEqual(['note.txt ab']);
  await shown().toEqual([true, false]);
  await page.reload();
  await eventually(page, () => own.textContent).toBe('Download ');
  await shown().toEqual([true, false]);
});
