// The pickers, saves and shares of `attachPwa`.

import { mkdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { chromium } from '@playwright/test';
import { launchOptions } from './engines/launch.js';
import { attachPwa } from './support/attach-pwa.js';
import { CANNOT_KEEP, only } from './support/engines.js';
import { FOLDER_TOOLS } from './support/folder-edits.js';
import { READING, readFolder, TREE } from './support/folder-reading.js';
import { writeFiles } from './support/input.js';
import { APP_MANIFEST, appPage, launches, openApp, serveApp } from './support/launch-app.js';
import {
  BUTTON,
  fromClick,
  LOG_DOWNLOADS,
  NO_PICKERS,
  outcome,
  PICKERS_SCRIPT,
  writeFolder,
} from './support/pickers.js';
import { RECENT, WRITE } from './support/saves.js';
import { byScript, POST } from './support/share.js';
import { eventually, expect, goToBlankPage, html, test } from './support/test.js';

test.use({ contextWith: {} });

const note = (name, content = 'A') => ({ name, buffer: Buffer.from(content) });
const savedTexts = async (app) =>
  (await app.savedFiles()).map(({ name, buffer }) => `${name} ${buffer}`);

async function run(page, action) {
  await fromClick(page, action);
  return outcome(page);
}

// In Chromium, the script leaves the browser's own pickers in place.
test('answerPicker answers each picker in turn, across a navigation', async ({ page, open }) => {
  const app = await attachPwa(page);
  const folder = writeFolder('notes', TREE);
  mkdirSync(`${folder}/many/empty`);
  await app.answerPicker({ files: [note('a.txt'), ...writeFiles({ 'b.txt': 'B' })] });
  await app.answerPicker(null);
  await app.answerPicker({ folder });
  await open(BUTTON, PICKERS_SCRIPT);

  const read = async () => {
    const handles = await showOpenFilePicker({ multiple: true });
    return Promise.all(handles.map(async (handle) => (await handle.getFile()).text()));
  };
  expect(await run(page, read)).toEqual(['A', 'B']);
  expect(await run(page, () => showSaveFilePicker())).toBe('AbortError');
  await run(page, async () => void Object.assign(window, { folder: await showDirectoryPicker() }));
  expect(await page.evaluate(readFolder)).toEqual({ ...READING, many: READING.many + 1 });

  await app.answerPicker({ saveAs: 'a.txt' });
  expect(await run(page, read)).toBe('Error');
  expect(await app.warnings()).toEqual([
    { code: 'wrong-picker-answer', message: expect.stringContaining('needs { files }') },
  ]);
  await expect(app.answerPicker({})).rejects.toThrow(TypeError);
});

test('an answer that is never used, and a share that gets no answer, name the likely cause', async ({
  page,
  site,
  engine,
}) => {
  const app = await attachPwa(page, { timeout: 2000 });
  await page.goto(serveShareTarget(site, POST));
  await app.answerPicker(null);
  expect(await app.warnings()).toEqual([
    { code: 'unused-picker-answer', message: expect.stringContaining('setInputFiles') },
  ]);
  test.skip(engine === 'webkit', 'WebDriver waits for a navigation that gives no page');
  site.put('/app/share', '', {}, 204);
  await expect(app.share({ text: 'a' })).rejects.toThrow(
    'Check that the service worker or the server answers',
  );
});

test(
  'files of one name in a folder each have their own content, over connect()',
  only('chromium', 'one engine shows what Playwright does with the files'),
  async ({ site, engine, desktop }) => {
    const server = await chromium.launchServer({
      ...launchOptions(engine, desktop),
      host: '127.0.0.1',
    });
    try {
      const page = await (await chromium.connect(server.wsEndpoint())).newPage();
      const app = await attachPwa(page);
      await app.answerPicker({ folder: writeFolder('notes', { 'a/x.txt': 'A', 'b/x.txt': 'B' }) });
      await page.goto(site.put('/', html(BUTTON + FOLDER_TOOLS)));
      expect(await run(page, async () => treeOf(await showDirectoryPicker()))).toMatchObject({
        'a/x.txt': 'A',
        'b/x.txt': 'B',
      });
    } finally {
      await server.close();
    }
  },
);

test('it answers pickFiles(), and adds no picker', async ({ page, site, engine }) => {
  const app = await attachPwa(page);
  for (const head of ['', NO_PICKERS]) {
    await openApp(page, site, 'focus-existing', { head, body: BUTTON });
    expect(await page.evaluate(() => 'showOpenFilePicker' in window)).toBe(
      engine === 'chromium' && !head,
    );
    await app.answerPicker({ files: [note('a.txt')] });
    await run(page, () => launcher.pickFiles());
    await launches(page).toEqual(['/app/', '/app/text: a.txt=A']);
  }
});

test("without an answer, Playwright's filechooser still works", async ({ page, site, engine }) => {
  test.skip(engine === 'webkit', 'WebDriver cannot answer a file dialog');
  await attachPwa(page);
  await openApp(page, site, 'focus-existing', { head: NO_PICKERS, body: BUTTON });
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    fromClick(page, () => launcher.pickFiles()),
  ]);
  await chooser.setFiles(writeFiles({ 'a.txt': 'A' }));
  await launches(page).toEqual(['/app/', '/app/text: a.txt=A']);
});

test('savedFiles has what was written, in order and after a reload, whether it was downloaded or held', async ({
  page,
  site,
}) => {
  const app = await attachPwa(page);
  await openApp(page, site, 'focus-existing', {
    head: PICKERS_SCRIPT + WRITE + LOG_DOWNLOADS,
    body: BUTTON,
  });
  await app.openFiles([note('a.txt')]);
  await app.answerPicker({ saveAs: 'b.txt' });
  await run(page, async () => {
    await write(handles[0], 'é');
    await write(await showSaveFilePicker(), '');
  });
  // An empty first save is held.
  await eventually(page, () => log.slice(1)).toEqual(['a.txt é']);
  const long = '0123456789'.repeat(250_000);
  await page.evaluate(() => write(handles[0], '0123456789'.repeat(250_000)));
  await page.reload();
  expect(await savedTexts(app)).toEqual(['a.txt é', 'b.txt ', `a.txt ${long}`]);
});

test('a folder can be written, and savedFiles has its files by path', async ({
  page,
  open,
  engine,
}) => {
  const app = await attachPwa(page);
  // In Chromium, the app needs no library.
  await open(BUTTON + WRITE + LOG_DOWNLOADS, engine === 'chromium' ? '' : PICKERS_SCRIPT);
  await app.answerPicker({ folder: writeFolder('notes', { 'sub/a.txt': 'A' }) });
  await run(page, async () => {
    const sub = await (await showDirectoryPicker({ mode: 'readwrite' })).getDirectoryHandle('sub');
    await write(await sub.getFileHandle('a.txt'), '!', { keepExistingData: true });
    await write(await sub.getFileHandle('b.txt', { create: true }), 'B');
  });
  expect(await savedTexts(app)).toEqual(['sub/a.txt A!', 'sub/b.txt B']);
  // Without the library, nothing would offer them if they were held.
  await eventually(page, () => log).toEqual(engine === 'chromium' ? ['a.txt A!', 'b.txt B'] : []);
});

test('with keepFiles, an app without the library can keep a list of recent files', async ({
  page,
  site,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  const app = await attachPwa(page, { keepFiles: true });
  const body = `${RECENT}<script>
    launchQueue.setConsumer(({ files }) => { window.stored = recent((store) => store.put(files[0], 0)) });
  </script>`;
  serveApp(site, 'focus-existing');
  await page.goto(
    site.put(
      '/app/',
      html(body, `${WRITE}${LOG_DOWNLOADS}<link rel="manifest" href="manifest.json">`),
    ),
  );
  await app.openFiles([note('a.txt')]);
  await page.evaluate(() => stored);
  await page.reload();
  await page.evaluate(async () => {
    const handle = await recent((store) => store.get(0));
    await write(handle, `${await (await handle.getFile()).text()}!`);
  });
  expect(await savedTexts(app)).toEqual(['a.txt A!']);
});

function serveShareTarget(site, share_target, page, headers) {
  serveApp(site, 'auto');
  site.put('/app/manifest.json', { ...APP_MANIFEST, share_target });
  return site.put('/app/', appPage(page), headers);
}

test("share() goes through the app's service worker, as soon as that is active", async ({
  page,
  site,
}) => {
  const app = await attachPwa(page);
  site.put('/app/worker.js', byScript(POST));
  await page.goto(
    serveShareTarget(site, POST, {
      body: `<script>navigator.serviceWorker.register('worker.js')</script>`,
    }),
  );
  await expect(app.share({ files: [note('a.exe')] })).rejects.toThrow('does not accept "a.exe"');
  await app.share({ title: 'T', text: 'é', url: 'https://a.test/', files: [note('a.txt')] });
  await page.evaluate(() => ready);
  await launches(page).toEqual(['/app/', '/app/share?from=os&name=T&body=%C3%A9: a.txt=A']);
});

test('share() by GET works as a cold start', async ({ page, site }) => {
  await goToBlankPage(page, site);
  const url = serveShareTarget(site, { action: 'new?old', params: { text: 't', url: 'u' } });
  await (await attachPwa(page, { url })).share({ text: 'a b', url: 'https://a.test/' });
  expect(await page.evaluate(() => location.pathname + location.search)).toBe(
    '/app/new?t=a+b&u=https%3A%2F%2Fa.test%2F',
  );
});

test('share() reaches a server past form-action, and rejects where nothing takes it', async ({
  page,
  site,
  engine,
}) => {
  const app = await attachPwa(page);
  // In WebKitGTK, an empty page keeps the CSP of the page before it.
  const headers = engine === 'webkit' ? {} : { 'Content-Security-Policy': "form-action 'none'" };
  let body = '';
  site.route('/app/share', async (request, response) => {
    body = await text(request);
    response.writeHead(303, { Location: '/app/new' }).end();
  });
  await page.goto(serveShareTarget(site, POST, {}, headers));
  await app.share({ files: [note('a.txt', 'shared text')] });
  expect(await page.evaluate(() => location.pathname)).toBe('/app/new');
  expect(body).toMatch(
    /name="notes"; filename="a.txt"\r\nContent-Type: text\/plain\r\n\r\nshared text/,
  );

  site.put('/app/share', html('Not allowed'), {}, 405);
  await expect(app.share({ text: 'a' })).rejects.toThrow('HTTP 405');
});
