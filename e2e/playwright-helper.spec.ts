// In WebKitGTK the helper runs over our WebDriver page, which is not Playwright's WebKit.
import { attachPwa } from 'pwa-shim/playwright';
import { bundle } from './support/bundle.js';
import { writeFiles } from './support/input.js';
import { APP_MANIFEST } from './support/launch-app.js';
import { eventually, expect, html, SCRIPT, test } from './support/test.js';

test.use({ contextWith: {} });

const LINK = '<link rel="manifest" href="/app/manifest.json">';
const APP = `launchQueue.setConsumer(({ targetURL, files }) => {
    log.push(targetURL.replace(origin, ''));
    window.handles = files;
  });
  navigator.mediaSession.metadata = new MediaMetadata({ title: 'Song' });
  navigator.mediaSession.setActionHandler('seekto', ({ seekTime }) => log.push(seekTime));`;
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
  await expect(app.openShortcut('New')).rejects.toThrow('no consumer');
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
  await page.goto(serve(site, SCRIPT.replace('>', ' data-manual>') + LINK, routed));
  await page.evaluate(() => log.push('same page'));
  await app.openShortcut('New');
  expect(await seen(page)).toEqual(['/app/new', 'loaded', 'same page', '/app/new']);
});

test('it works under a strict CSP', async ({ page, site, engine }) => {
  // Our WebDriver page cannot fetch the manifest on the page's behalf.
  const connect = engine === 'webkit' ? "connect-src 'self';" : '';
  const policy = `default-src 'none'; ${connect} manifest-src 'self'; script-src 'nonce-test'; require-trusted-types-for 'script'`;
  const app = await attachPwa(page);
  await page.goto(serve(site, LINK, APP, { 'Content-Security-Policy': policy }));
  await app.openShortcut('New');
  expect(await seen(page)).toEqual(['/app/new', '/app/new']);
});
