// Real downloads and dialogs, in browsers that are not automated and have their default settings.
import { only } from './support/engines.js';
import {
  ASKS_WHERE_TO_SAVE,
  answerDialog,
  answerSaveDialog,
  answerUpload,
} from './support/firefox-dialogs.js';
import { click, writeFiles } from './support/input.js';
import { LAUNCH_SCRIPT, MANIFEST_LINK } from './support/main-job.js';
import {
  BUTTON,
  fromClick,
  outcome,
  PICKERS,
  pickersWith,
  writeFolder,
} from './support/pickers.js';
import {
  clickPart,
  EDITOR,
  heldNotice,
  saved,
  storedSaves,
  THEN_DONE,
  WRITE,
} from './support/saves.js';
import { eventually, expect, html, tagWith, test } from './support/test.js';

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

    test("a save in a frame arrives under default-src 'self'", async ({ unautomated, site }) => {
      const page = await unautomated();
      const policy = "default-src 'self' 'unsafe-inline' 'unsafe-eval' ws:";
      // Only the outer page takes orders.
      site.put('/frame', Buffer.from(html('', PICKERS + WRITE)));
      const body = `${BUTTON}<iframe src="/frame"></iframe>`;
      await page.goto(site.put('/', html(body), { 'Content-Security-Policy': policy }));
      await fromClick(page, async () => frames[0].write(await frames[0].newFile('a.txt'), 'A'));
      await arrived(page).toEqual({ 'a.txt': 'A' });
    });

    test.describe('with the Navigation API', () => {
      test.skip(({ features }) => !features.navigation, 'this engine does not have it');
      const GUARD = `<script>navigation.addEventListener('navigate', (event) => event.preventDefault(), true)</script>`;

      test('a save arrives past a guard of unsaved work', async ({ unautomated, site }) => {
        const page = await openPage(unautomated, site, BUTTON + GUARD);
        await fromClick(page, async () => {
          const file = await newFile('a.txt');
          await write(file, 'A');
          await write(await newFile('b.txt'), '');
        });
        await clickPart(page, 'download');
        await arrived(page).toEqual({ 'a.txt': 'A', 'b.txt': '' });
      });

      test('a save is held if a guard that came before us cancels it', async ({
        unautomated,
        site,
      }) => {
        const page = await unautomated();
        await page.goto(site.put('/', html(BUTTON, GUARD + PICKERS + WRITE)));
        await fromClick(page, async () => write(await newFile('a.txt'), 'A'));
        await clickPart(page, 'download');
        await heldNotice(page).toContain('The download failed');
        expect(await page.evaluate(storedSaves)).toEqual(['a.txt A']);
      });

      test("a save and a router's navigation both finish", async ({ unautomated, site }) => {
        const page = await openPage(unautomated, site);
        await fromClick(page, async () => {
          const stream = await (await newFile('a.txt')).createWritable();
          await stream.write('A');
          navigation.addEventListener('navigate', (event) =>
            event.intercept({ handler: async () => void (await (await fetch('/')).text()) }),
          );
          await Promise.all([navigation.navigate('/next').finished, stream.close()]);
          return location.pathname;
        });
        expect(await outcome(page)).toBe('/next');
        await arrived(page).toEqual({ 'a.txt': 'A' });
      });
    });
  },
);

test.describe('in Firefox', only('firefox', "these are about Firefox's tabs and dialogs"), () => {
  test('a download that the user cancels can be had again, after a reload too', async ({
    unautomated,
    site,
  }) => {
    const page = await unautomated(ASKS_WHERE_TO_SAVE);
    await page.goto(site.put('/', html(BUTTON, pickersWith('data-saves="hold"') + WRITE)));
    await fromClick(page, async () => write(await newFile('a.txt'), 'A'));
    await clickPart(page, 'download');
    await answerSaveDialog(page, false);
    await heldNotice(page).toContain(THEN_DONE);
    expect(page.downloads()).toEqual({});

    await page.goto(site.url('/?again'));
    await clickPart(page, 'show');
    await clickPart(page, 'download-again');
    await answerSaveDialog(page, true);
    await arrived(page).toEqual({ 'a.txt': 'A' });
  });

  test('a page that holds a save and uses a copy comes back from the back/forward cache', async ({
    unautomated,
    site,
  }) => {
    const body = `<script>
      onpageshow = async ({ persisted }) => {
        await fetch('/cached/' + persisted);
        if (sessionStorage.hasLeft) return;
        await write(await new Promise((resolve) => {
          launchQueue.setConsumer(({ files }) => files[0] && resolve(files[0]));
          PwaShim.install().ready.then(({ launcher }) => launcher.openFiles([new File([], 'a.txt')]));
        }), 'A');
        sessionStorage.hasLeft = true;
        location.assign('/away');
      };
    </script>`;
    const file_handlers = [{ action: '/app', accept: { 'text/plain': ['.txt'] } }];
    site.put('/manifest.json', { name: 'Notes', start_url: '/app', file_handlers });
    // As bytes, so that these pages take no orders: the socket would keep them out of the cache.
    const head =
      tagWith(LAUNCH_SCRIPT, 'data-saves="hold" data-keep-files') + MANIFEST_LINK + WRITE;
    site.put('/app', Buffer.from(html(body, head)));
    site.put(
      '/away',
      Buffer.from('<script>onload = () => setTimeout(() => history.back())</script>'),
    );
    const page = await openPage(unautomated, site);
    await page.evaluate(() => void setTimeout(() => location.assign('/app')));
    await expect
      .poll(() => site.requests.filter((path) => path.startsWith('/cached')))
      .toEqual(['/cached/false', '/cached/true']);
  });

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
  "WebKit's Open works after an await, and Save As straight after it",
  only('webkit', 'only WebKit ties a dialog to the task of the click'),
  async ({ unautomated, site }) => {
    const page = await openPage(unautomated, site);
    page.willChoose(writeFiles({ 'a.txt': 'A' }));
    await fromClick(page, async () => {
      await (await fetch('/')).text();
      const [handle] = await showOpenFilePicker();
      return [(await newFile('b.txt')).name, await (await handle.getFile()).text()];
    });
    expect(await outcome(page)).toEqual(['b.txt', 'A']);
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
