// Only Chromium installs apps with file handlers.
import { chromium } from '@playwright/test';
import { launchOptions } from './engines/launch.js';
import { dropFiles, writeFiles } from './support/input.js';
import { APP_MANIFEST, launches, serveApp } from './support/launch-app.js';
import { expect, test } from './support/test.js';

test.skip(process.platform !== 'linux', "elsewhere it would add the app to the user's own system");

function launchProfile(desktop) {
  // Installing writes menu entries and file associations under the home folder.
  const env = {
    ...desktop.env,
    HOME: desktop.folder,
    XDG_DATA_HOME: desktop.folder,
    XDG_CONFIG_HOME: desktop.folder,
  };
  const options = launchOptions('chromium', { ...desktop, env }, { headless: false });
  return chromium.launchPersistentContext(test.info().outputPath('profile'), options);
}

async function launchesIn(context) {
  const logs = context
    .pages()
    .map((tab) => tab.evaluate(() => window.ready?.then(() => log) ?? []).catch(String));
  return (await Promise.all(logs)).flat().sort();
}

async function installApp(page, url) {
  const session = await page.context().newCDPSession(page);
  const send = (method, rest) => session.send(`PWA.${method}`, { manifestId: url, ...rest });
  await send('install', { installUrlOrBundleUrl: url });
  await send('changeAppUserSettings', { displayMode: 'standalone' });
  return send;
}

// This is why a drop asks before it opens in a page where the user has made something.
test('with no launch_handler, an installed app gets each file in a new window', async ({
  site,
  desktop,
}) => {
  const url = serveApp(site);
  site.put('/app/manifest.json', APP_MANIFEST);
  const context = await launchProfile(desktop);
  try {
    const [page] = context.pages();
    await page.goto(url);
    const send = await installApp(page, url);
    const expected = [];
    for (const name of ['a.txt', 'b.txt']) {
      await send('launchFilesInApp', { files: writeFiles({ [name]: '1' }) });
      expected.push(`/app/text: ${name}=1`);
      await expect.poll(() => launchesIn(context)).toEqual(expected);
    }
    expect(context.pages().filter((tab) => tab.url().endsWith('/app/text'))).toHaveLength(2);
  } finally {
    await context.close();
  }
});

test('an installed app and the emulation give the same launches, once each', async ({
  site,
  desktop,
}) => {
  const files = { 'a.txt': '1', 'B.MD': '2', 'c.csv': '3', 'd.csv': '4' };
  const expected = ['/app/table: c.csv=3', '/app/table: d.csv=4', '/app/text: a.txt=1 B.MD=2'];
  const url = serveApp(site, 'navigate-new');
  const context = await launchProfile(desktop);
  const everyLaunch = () => launchesIn(context);
  try {
    const [page] = context.pages();
    await page.goto(url);
    await launches(page).toEqual(['/app/']);
    await dropFiles(page, files);
    await expect.poll(everyLaunch).toEqual(expected);
    for (const tab of context.pages().slice(1)) await tab.close();
    await page.goto(url);

    const send = await installApp(page, url);
    await send('launchFilesInApp', { files: writeFiles(files) });
    await expect.poll(everyLaunch).toEqual(expected);

    // At a protocol handler's URL the browser launches too, so the library must not.
    const link = '/app/link?u=web%2Bnote%3Ax';
    await send('launch', { url: site.url(link) });
    await expect.poll(everyLaunch).toEqual([`${link}:`, ...expected]);

    // An emulated launch that wants a new window gets an app window, and comes once.
    const appWindow = context.pages().find((tab) => tab.url() === site.url(link));
    await appWindow.evaluate(() => launcher.openShortcut({ url: '/app/new' }));
    await expect.poll(everyLaunch).toEqual([`${link}:`, '/app/new:', ...expected]);
    const opened = context.pages().find((tab) => tab.url() === site.url('/app/new'));
    expect(await opened.evaluate(() => matchMedia('(display-mode: standalone)').matches)).toBe(
      true,
    );
  } finally {
    await context.close();
  }
});
