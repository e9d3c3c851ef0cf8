// No launch goes missing, whatever becomes of its navigation.

import { readFileSync } from 'node:fs';
import { bundle } from './support/bundle.js';
import { CANNOT_KEEP, only } from './support/engines.js';
import { dropFiles } from './support/input.js';
import {
  APP_MANIFEST,
  appPage,
  launches,
  notice,
  openApp,
  serveApp,
  storedKeys,
} from './support/launch-app.js';
import { ACTION, byScript, openWithWorker, POST, share } from './support/share.js';
import { BUSY, hashRouted, INTERCEPT, PRERENDER, WHEN_PRERENDERED } from './support/targets.js';
import { eventually, expect, html, MANUAL, test } from './support/test.js';

const script = (code) => `<script>${code}</script>`;
const openFile = (page) =>
  page.evaluate(() => void setTimeout(() => launcher.openFiles([new File(['A'], 'a.txt')])));

test('a hash route gets its launch where the pop-up is blocked, also a second time', async ({
  page,
  site,
}) => {
  const url = serveApp(site, 'navigate-new', { head: script('window.open = () => null') });
  site.put('/app/manifest.json', hashRouted(APP_MANIFEST));
  await page.goto(url);
  await launches(page).toEqual(['/app/']);
  await openFile(page);
  await launches(page).toEqual(['/app/#/open', '/app/#/open: a.txt=A']);
  await openFile(page);
  await launches(page).toEqual(['/app/#/open', '/app/#/open: a.txt=A', '/app/#/open: a.txt=A']);
  await eventually(page, storedKeys).toEqual([]);
});

test('a router that intercepts the navigation gets the launch', async ({ page, site }) => {
  await openApp(page, site, 'auto', { head: script(INTERCEPT) });
  test.skip(await page.evaluate(() => !window.navigation), 'this engine has no Navigation API');
  await page.evaluate(() => log.push('the same page'));
  await openFile(page);
  await launches(page).toEqual(['/app/text', 'the same page', '/app/text: a.txt=A']);
});

test(
  'a prerendered page gets its launch once it is shown',
  only('chromium', 'only Chromium prerenders'),
  async ({ unautomated, site }) => {
    const page = await unautomated();
    const url = serveApp(site, 'auto', { head: PRERENDER });
    site.put('/app/text', appPage({ head: script(WHEN_PRERENDERED) }));
    await page.goto(url);
    await expect.poll(() => site.requests).toContain('/prerendered');
    await openFile(page);
    await launches(page).toEqual(['/app/text', '/app/text: a.txt=A']);
    expect(
      await page.evaluate(() => performance.getEntriesByType('navigation')[0].activationStart),
    ).toBeGreaterThan(0);
  },
);

test('a page that is busy for 4.2 s gets its launch, with no notice', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  site.put('/app/text', appPage({ head: script(BUSY) }));
  await openFile(page);
  await launches(page).toEqual(['/app/text', '/app/text: a.txt=A']);
  expect(await page.evaluate(() => [$('pwa-drop-overlay'), ...warnings])).toEqual([null]);
});

test("a busy page's own private file is not taken for a kept one", async ({
  page,
  site,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  const head = script(
    "window.options = { launch: { keepFiles: true, saves: 'download' } }; HTMLAnchorElement.prototype.click = () => log.push('download')",
  );
  await openApp(page, site, 'auto', { head, script: MANUAL });
  const seen = await page.evaluate(async () => {
    const own = await (await navigator.storage.getDirectory()).getFileHandle('own.txt', {
      create: true,
    });
    const opening = own.createWritable();
    for (const end = performance.now() + 4200; performance.now() < end; );
    await (await opening).close();
    // Nor where storage fails to say what it is.
    FileSystemDirectoryHandle.prototype.resolve = () => Promise.reject(null);
    await (await own.createWritable()).close();
    return log;
  });
  expect(seen).toEqual([]);
});

test('the user is told of a drop that waited for a manifest which then failed', async ({
  page,
  site,
}) => {
  const url = serveApp(site, 'auto');
  site.put('/app/manifest.json', '', {}, 500);
  const release = site.hold('/app/manifest.json');
  await page.goto(url);
  await dropFiles(page, { 'a.txt': 'A' });
  release();
  await notice(page).toContain('a.txt');
});

test('a share with no parts opens the app, with a warning', async ({ page, site }) => {
  await openWithWorker(page, site, byScript(POST));
  await share(page, { action: ACTION });
  await launches(page).toEqual(['/app/', `${ACTION}:`]);
  expect(await page.evaluate(() => warnings.map(({ code }) => code))).toEqual(['share-empty']);
});

test("the manual's drop handler passes the browser's own handle where there is one", async ({
  page,
  site,
  engine,
}) => {
  const [, example] = /own drop handler[\s\S]*?```ts([\s\S]*?)```/.exec(
    readFileSync('docs/launch.md', 'utf8'),
  );
  const contents = `${example}; launchQueue.setConsumer(({ files }) => log.push(files[0].name, !Object.hasOwn(files[0], 'kind'))); log.push('ready');`;
  site.put(
    '/app.js',
    bundle('', { format: 'esm', stdin: { contents, resolveDir: '.', loader: 'ts' } }),
  );
  serveApp(site, 'focus-existing');
  await page.goto(
    site.put(
      '/app/',
      html(
        '<script type="module" src="/app.js"></script>',
        '<link rel="manifest" href="manifest.json">',
      ),
    ),
  );
  await eventually(page, () => log).toEqual(['ready']);
  await dropFiles(page, { 'a.txt': 'A' });
  await eventually(page, () => log).toEqual(['ready', 'a.txt', engine === 'chromium']);
});
