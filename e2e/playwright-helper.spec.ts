// In WebKitGTK the helper runs over our WebDriver page, which is not Playwright's WebKit.
import { rmSync } from 'node:fs';
import { attachPwa } from './support/attach-pwa.js';
import { bundle } from './support/bundle.js';
import { writeFiles } from './support/input.js';
import { APP_MANIFEST } from './support/launch-app.js';
import { eventually, expect, goToBlankPage, html, SCRIPT, tagWith, test } from './support/test.js';

test.use({ contextWith: {} });

const LINK = '<link rel="manifest" href="/app/manifest.json">';
const APP = `launchQueue.setConsumer(({ targetURL, files }) => {
    log.push(targetURL.replace(origin, ''));
    window.handles = files;
  });
  navigator.mediaSession.metadata = new MediaMetadata({ title: 'Song' });
  navigator.mediaSession.setActionHandler('seekto', ({ seekTime }) => log.push(seekTime));`;
const NOTE = { name: 'a.txt', buffer: Buffer.from('A') };
const APP_TAG = '<script nonce="test" src="/app.js"></script>';

function serve(site, head, code = APP, headers = {}) {
  site.put('/app/manifest.json', { ...APP_MANIFEST, theme_color: 'nope' });
  site.put('/app.js', code);
  const page = html(`<audio src="/demo/media/dawn.wav"></audio>${APP_TAG}`, head);
  for (const path of ['text', 'link', 'new']) site.put(`/app/${path}`, page, headers);
  return site.put('/app/', page, headers);
}
const seen = (page) => page.evaluate(() => [location.pathname, ...log]);

for (const [how, head, code] of [
  ['no library', LINK, () => APP],
  ['the tag', SCRIPT + LINK, () => APP],
  ['a bundle', LINK, () => bundle(`import 'pwa-shim/auto'; ${APP}`)],
]) {
  test(`it drives an app with ${how}`, async ({ page, site }) => {
    const app = await attachPwa(page);
    await page.goto(serve(site, head, code()));
    const [path] = writeFiles({ 'a.md': 'from disk' });
    const files = [
      path,
      { name: 'b.txt', buffer: Buffer.from([0xc3, 0xa9]) },
      { name: 'c.exe', buffer: Buffer.of() },
    ];
    expect(await app.openFiles(files)).toEqual({ rejected: ['c.exe'] });
    expect(await seen(page)).toEqual(['/app/text', '/app/text']);
    const read = () => Promise.all(handles.map(async (handle) => (await handle.getFile()).text()));
    expect(await page.evaluate(read)).toEqual(['from disk', 'é']);

    await app.openURL('web+note:1');
    expect((await app.warnings()).map(({ code }) => code)).toEqual(['invalid-color']);
    await page.evaluate(() => window.PwaShim?.install().ready.then(() => {}));
    expect(await seen(page)).toEqual(['/app/link', '/app/link?u=web%2Bnote%3A1']);

    await app.openShortcut('New');
    await app.openShortcut('/app/new');
    expect([
      await app.mediaAction('seekto', { seekTime: 30 }),
      await app.mediaAction('skipad'),
    ]).toEqual([true, false]);
    expect(await seen(page)).toEqual(['/app/new', '/app/new', '/app/new', 30]);
    expect(await app.mediaSession()).toMatchObject({
      metadata: { title: 'Song' },
      actions: ['seekto'],
    });
  });
}

test('it adds no keys, overlay or picked-up media, and names the cause of a failure', async ({
  page,
  site,
}) => {
  const app = await attachPwa(page, { timeout: 300 });
  await page.goto(serve(site, LINK, ''));
  await page.evaluate(() => $('audio').play());
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.1);
  expect(await app.mediaSession()).toMatchObject({
    metadata: null,
    playbackState: 'none',
    actions: [],
  });
  expect(
    await page.evaluate(() => [typeof PwaShim, !!customElements.get('pwa-drop-overlay')]),
  ).toEqual(['undefined', false]);

  await expect(app.openShortcut('Old')).rejects.toThrow('no such shortcut. It has: New, Part');
  await expect(app.openURL('web+other:1')).rejects.toThrow('no such protocol handler');
  await expect(app.openFiles([NOTE])).rejects.toThrow('no consumer');
  await expect(app.share({ text: 'a' })).rejects.toThrow('no share_target');
  // The launch that failed does not surprise a later consumer.
  expect(await page.evaluate(() => launchQueue.setConsumer(() => log.push('late')) ?? log)).toEqual(
    [],
  );
  await page.goto(serve(site, ''));
  await expect(app.openShortcut('New')).rejects.toThrow('no manifest');
});

test("it uses the app's router", async ({ page, site }) => {
  const app = await attachPwa(page);
  const routed = `log.push('loaded'); PwaShim.install({ launch: { navigate: (url) => history.pushState(0, '', url) } }); ${APP}`;
  await page.goto(serve(site, tagWith(SCRIPT, 'data-manual') + LINK, routed));
  await page.evaluate(() => log.push('same page'));
  await app.openShortcut('New');
  expect(await seen(page)).toEqual(['/app/new', 'loaded', 'same page', '/app/new']);
});

test('it works under a strict CSP', async ({ page, site }) => {
  const policy = `default-src 'none'; manifest-src 'self'; script-src 'nonce-test'; require-trusted-types-for 'script'`;
  const app = await attachPwa(page);
  await page.goto(serve(site, LINK, APP, { 'Content-Security-Policy': policy }));
  await app.openFiles([NOTE]);
  expect(await seen(page)).toEqual(['/app/text', '/app/text']);
});

test('a file has the type that the browser gives it, and outlasts its original', async ({
  page,
  site,
}) => {
  const app = await attachPwa(page);
  await page.goto(serve(site, LINK));
  const large = { name: 'large: 30 MiB.txt', buffer: Buffer.alloc(30 * 2 ** 20) };
  const [path] = writeFiles({ 'disk.txt': 'from disk' });
  await app.openFiles([path, large, { ...NOTE, mimeType: 'text/x-own' }]);
  rmSync(path);
  const describe = () =>
    Promise.all(
      handles.map(async (handle) => {
        const file = await handle.getFile();
        return [file.name, file.type, (await file.arrayBuffer()).byteLength];
      }),
    );
  expect(await page.evaluate(describe)).toEqual([
    ['disk.txt', 'text/plain', 9],
    [large.name, 'text/plain', large.buffer.length],
    ['a.txt', 'text/x-own', 1],
  ]);
});

test('a shortcut or a link needs no consumer, unless only a consumer could act on it', async ({
  page,
  site,
}) => {
  const app = await attachPwa(page, { timeout: 300 });
  await page.goto(serve(site, LINK, ''));
  await app.openURL('web+note:1');
  expect(await seen(page)).toEqual(['/app/link']);
  await app.openShortcut('New');
  await app.openShortcut('New');
  expect(await seen(page)).toEqual(['/app/new']);

  site.put('/app/manifest.json', {
    ...APP_MANIFEST,
    launch_handler: { client_mode: 'focus-existing' },
  });
  await page.goto(site.url('/app/'));
  await expect(app.openShortcut('New')).rejects.toThrow('no consumer');
});

for (const [what, launch, target] of [
  ['a file', (app) => app.openFiles([NOTE]), '/app/text'],
  ['a link', (app) => app.openURL('web+note:1'), '/app/link?u=web%2Bnote%3A1'],
]) {
  test(`a cold start by ${what} runs the target first, with one launch`, async ({ page, site }) => {
    await goToBlankPage(page, site);
    const url = serve(
      site,
      SCRIPT + LINK,
      `log.push('page ' + (sessionStorage.pages = +(sessionStorage.pages ?? 0) + 1)); ${APP}`,
    );
    await launch(await attachPwa(page, { url }));
    await page.evaluate(() => PwaShim.install().ready.then(() => {}));
    expect(await page.evaluate(() => log)).toEqual(['page 1', target]);
  });
}

test("a cold start uses the context's baseURL, and says when there is none", async ({
  page,
  running,
  site,
  engine,
}) => {
  await goToBlankPage(page, site);
  await expect((await attachPwa(page)).openFiles([NOTE])).rejects.toThrow(
    'Give attachPwa an absolute url',
  );
  test.skip(engine === 'webkit', 'our WebDriver page has no baseURL');
  const context = await running.newContext({ baseURL: serve(site, LINK) });
  const own = await context.newPage();
  await (await attachPwa(own)).openShortcut('New');
  expect(await seen(own)).toEqual(['/app/new', '/app/new']);
  await context.close();
});

test('displayMode changes matchMedia, and no style sheet', async ({ page, site }) => {
  await attachPwa(page, { displayMode: 'standalone' });
  await page.goto(
    serve(site, '<style>@media (display-mode: standalone) { body { opacity: 0 } }</style>'),
  );
  const queries = {
    '(display-mode: standalone)': true,
    '(display-mode: browser)': false,
    'not all and (display-mode: browser)': true,
    '(display-mode: fullscreen), (display-mode: standalone)': true,
    '(display-mode: standalone) and (max-width: 1px)': false,
  };
  const ask = (all) =>
    Object.fromEntries(all.map((query) => [matchMedia(query).media, matchMedia(query).matches]));
  expect(await page.evaluate(ask, Object.keys(queries))).toEqual(queries);
  expect(await page.evaluate(() => getComputedStyle(document.body).opacity)).toBe('1');
});
