// Real downloads and dialogs, in browsers that are not automated and have their default settings.
import { only } from './support/engines.js';
import { answerDialog, answerUpload } from './support/firefox-dialogs.js';
import { click, writeFiles } from './support/input.js';
import { BUTTON, fromClick, outcome, PICKERS, writeFolder } from './support/pickers.js';
import { EDITOR, heldNotice, saved, WRITE } from './support/saves.js';
import { eventually, expect, html, test } from './support/test.js';

async function openPage(unautomated, site, body = BUTTON) {
  const page = await unautomated();
  await page.goto(site.put('/', html(body, PICKERS + WRITE)));
  return page;
}

const arrived = (page, read) => expect.poll(() => page.downloads(read));

test.describe(
  'outside Chromium',
  only(['firefox', 'webkit'], 'Chromium has its own handles'),
  () => {
    test('an autosave loses no key, outlasts a crash, and then downloads', async ({
      unautomated,
      site,
    }) => {
      const page = await openPage(unautomated, site, EDITOR);
      await click(page, '#new');
      await eventually(page, () => window.file?.name).toBe('note.txt');
      await click(page, 'textarea');
      let typed = '';
      for (const words of ['one ', 'two ', 'three']) {
        await page.keyboard.type(words);
        typed += words;
        await saved(page).toBe(typed.length);
      }
      await page.kill();
      await page.goto(site.url('/'));
      await heldNotice(page).toContain('note.txt');
      await click(page, 'pwa-held-saves', '[part=download]');
      await arrived(page).toEqual({ 'note.txt': 'one two three' });
    });

    test('saves that start together all arrive, though the fragment changes at once', async ({
      unautomated,
      site,
    }) => {
      const page = await openPage(unautomated, site);
      await fromClick(page, async () => {
        const files = await Promise.all(['a.txt', 'b.txt', 'Makefile'].map(newFile));
        await Promise.all(
          files.map((file) => write(file, new Blob([file.name], { type: 'text/plain' }))),
        );
        location.hash = 'saved';
      });
      await arrived(page).toEqual({ 'a.txt': 'a.txt', 'b.txt': 'b.txt', Makefile: 'Makefile' });
    });

    test('a save arrives though the page reloads at once', async ({ unautomated, site }) => {
      const page = await openPage(unautomated, site);
      await fromClick(page, async () => {
        await write(await newFile('a.txt'), 'A');
        location.reload();
      });
      await arrived(page).toEqual({ 'a.txt': 'A' });
    });
  },
);

test.describe('in Firefox', only('firefox', "these are about Firefox's tabs and dialogs"), () => {
  for (const size of [10, 60e6]) {
    test(`a save of ${size} bytes arrives though its tab closes at once`, async ({
      unautomated,
      site,
    }) => {
      const page = await openPage(
        unautomated,
        site,
        `<button onclick="window.open('/tab')">Open</button>`,
      );
      site.put('/tab', html(BUTTON, PICKERS + WRITE));
      await click(page, 'button');
      await eventually(page, () => location.pathname).toBe('/tab');
      await fromClick(
        page,
        `async () => { await write(await newFile('a.bin'), new Uint8Array(${size})); window.close() }`,
      );
      await eventually(page, () => location.pathname).toBe('/');
      await arrived(page, ({ length }) => length).toEqual({ 'a.bin': size });
    });
  }

  for (const [answer, expected] of [
    ['refusing', 'AbortError'],
    ['agreeing', 'notes'],
  ]) {
    test(`${answer} to "upload" a folder gives ${expected}`, async ({ unautomated, site }) => {
      const page = await openPage(unautomated, site);
      await fromClick(page, async () => (await showDirectoryPicker()).name);
      await answerDialog(page, writeFolder('notes', { 'a.txt': 'A' }));
      await answerUpload(page, answer === 'agreeing');
      expect(await outcome(page)).toBe(expected);
    });
  }
});

test(
  "WebKit's Open works after an await",
  only('webkit', 'only WebKit ties a dialog to the task of the click'),
  async ({ unautomated, site }) => {
    const page = await openPage(unautomated, site);
    page.willChoose(writeFiles({ 'a.txt': 'A' }));
    await fromClick(page, async () => {
      await (await fetch('/')).text();
      return (await (await showOpenFilePicker())[0].getFile()).text();
    });
    expect(await outcome(page)).toBe('A');
  },
);

test(
  'Chromium keeps a name that has no extension',
  only('chromium', 'the others have their test above'),
  async ({ page, site }) => {
    const downloading = page.waitForEvent('download');
    await page.goto(site.put('/', html(BUTTON, PICKERS + WRITE)));
    await fromClick(page, async () => {
      const types = [{ accept: { 'text/plain': [] } }];
      await write(
        await showSaveFilePicker({ suggestedName: 'Makefile', types }),
        new Blob(['A'], { type: 'text/plain' }),
      );
    });
    expect((await downloading).suggestedFilename()).toBe('Makefile');
  },
);
