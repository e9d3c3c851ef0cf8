import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { locateEngines } from './engines/locate.js';
import { only } from './support/engines.js';
import { click, dropFiles, leaveBy } from './support/input.js';
import {
  APP_MANIFEST,
  appPage,
  launches,
  notice,
  openApp,
  otherTab,
  serveApp,
  storedKeys,
} from './support/launch-app.js';
import { raceHandOvers } from './support/race.js';
import { eventually, expect, test } from './support/test.js';

const openNew = (page) => page.evaluate(() => void launcher.openShortcut({ url: '/app/new' }));
const BUTTON = `<button onclick="launcher.openShortcut({ url: '/app/new' })">New</button>`;
const codes = () => warnings.map(({ code }) => code);

test('a launch crosses a navigation once, and leaves nothing behind', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await openNew(page);
  await launches(page).toEqual(['/app/new', '/app/new:']);
  await eventually(page, storedKeys).toEqual([]);
  await page.reload();
  await launches(page).toEqual(['/app/new']);
  await leaveBy(page, () => history.back());
  await launches(page).toEqual(['/app/']);
  await leaveBy(page, () => history.forward());
  await launches(page).toEqual(['/app/new']);

  // Already at the target, it is delivered in place.
  await page.evaluate(() => log.push('same page'));
  await openNew(page);
  await launches(page).toEqual(['/app/new', 'same page', '/app/new:']);
});

test('navigate-existing loads the page anew, unless only the fragment differs', async ({
  page,
  site,
}) => {
  await openApp(page, site, 'navigate-existing');
  await page.evaluate(() => log.push('old page') && launcher.openShortcut({ url: '/app/#part' }));
  await launches(page).toEqual(['/app/#part', 'old page', '/app/#part:']);
  await page.evaluate(() => void launcher.openShortcut({ url: '/app/' }));
  await launches(page).toEqual(['/app/', '/app/:']);
});

test('a protocol launch is not doubled by arriving at its handler', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await page.evaluate(() => void launcher.openURL('web+note:x'));
  await launches(page).toEqual(['/app/link?u=web%2Bnote%3Ax', '/app/link?u=web%2Bnote%3Ax:']);
});

for (const mode of ['auto', 'focus-existing']) {
  test(`with ${mode}, a consumer that goes to its targetURL gets a protocol link once`, async ({
    page,
    site,
  }) => {
    const body = `<script>launchQueue.setConsumer(({ targetURL }) => {
      sessionStorage.launches = Number(sessionStorage.launches ?? 0) + 1;
      location.href = targetURL;
    });
    sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1</script>`;
    await openApp(page, site, mode, { body, consumes: false });
    await page.evaluate(() => void launcher.openURL('web+note:x'));
    await eventually(page, () =>
      ready.then(() => [sessionStorage.loads, sessionStorage.launches]),
    ).toEqual([mode === 'auto' ? '3' : '2', '1']);
  });
}

test('a frame in the target page leaves the launch to that page', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  site.put('/app/frame', appPage());
  site.put(
    '/app/new',
    appPage({ body: '<iframe src="/app/frame"></iframe>', manifest: '/slow.json' }),
  );
  site.put('/slow.json', APP_MANIFEST);
  const release = site.hold('/slow.json');
  await openNew(page);
  await eventually(page, () => frames[0].ready.then(() => frames[0].log)).toEqual([]);
  release();
  await launches(page).toEqual(['/app/new', '/app/new:']);
});

test('an app in a frame hands over to itself', async ({ page, site }) => {
  serveApp(site, 'auto');
  await page.goto(site.put('/app/outer', appPage({ body: '<iframe src="/app/"></iframe>' })));
  await page.evaluate(() =>
    frames[0].ready.then(() => void frames[0].launcher.openShortcut({ url: '/app/new' })),
  );
  await eventually(page, () => [log, frames[0].log]).toEqual([[], ['/app/new:']]);
});

test('a log-out can delete the databases, and launches go on', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await openNew(page);
  await launches(page).toEqual(['/app/new', '/app/new:']);
  await page.evaluate(async () => {
    await PwaShim.remapKey('a', 'b');
    for (const { name } of await indexedDB.databases()) {
      await new Promise((onsuccess) =>
        Object.assign(indexedDB.deleteDatabase(name), { onsuccess }),
      );
    }
    await PwaShim.remapKey('a', 'c');
  });
  expect(await page.evaluate(codes)).toEqual([]);
  await page.evaluate(() => void launcher.openShortcut({ url: '/app/text' }));
  await launches(page).toEqual(['/app/text', '/app/text:']);
});

// WebKit stores no `File` in a private session, which an automated one is, so there they go as bytes.
test('dropped files cross a navigation', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await dropFiles(page, { 'a.txt': 'kept' });
  await launches(page).toEqual(['/app/text', '/app/text: a.txt=kept']);
});

test('it arrives in a page that clears sessionStorage as it starts', async ({ page, site }) => {
  await openApp(page, site, 'auto', { body: '<script>sessionStorage.clear()</script>' });
  await openNew(page);
  await launches(page).toEqual(['/app/new', '/app/new:']);
});

test('a waiting launch outlasts a page that ends without pagehide', async ({ page, site }) => {
  // A discarded tab's page gets no event. Chromium's is also crashed for real, below.
  const head =
    "<script>addEventListener('pagehide', (event) => event.stopImmediatePropagation(), true)</script>";
  await openApp(page, site, 'auto', { head, consumes: false });
  await openNew(page);
  await launches(page).toEqual(['/app/new']);
  await page.reload();
  await page.evaluate(() => consume());
  await launches(page).toEqual(['/app/new', '/app/new:']);
  await page.reload();
  await page.evaluate(() => consume());
  await launches(page).toEqual(['/app/new']);
  expect(await page.evaluate(codes)).toEqual([]);
});

test.describe(() => {
  test.use({ contextWith: {} });
  test(
    'a waiting launch outlasts a crash',
    only('chromium', 'only Chromium can be told to crash a tab'),
    async ({ page, site, context }) => {
      // Playwright gives up on a page that has crashed, so this one reports to the server.
      const body = `<script>onload = () => ready.then(() => {
      if (performance.navigation.type) launchQueue.setConsumer(() => fetch('/seen/launch'));
    })</script>`;
      await openApp(page, site, 'auto', { body, consumes: false });
      await openNew(page);
      await launches(page).toEqual(['/app/new']);
      // A round trip to the browser, after which it has the tab's sessionStorage.
      await page.evaluate(storedKeys);
      const session = await context.newCDPSession(page);
      const { targetInfo } = await session.send('Target.getTargetInfo');
      const browser = await context.browser().newBrowserCDPSession();
      const { sessionId } = await browser.send('Target.attachToTarget', {
        targetId: targetInfo.targetId,
      });
      const send = (id, method) =>
        browser.send('Target.sendMessageToTarget', {
          sessionId,
          message: JSON.stringify({ id, method }),
        });
      await Promise.all([page.waitForEvent('crash'), send(1, 'Page.crash')]);
      await send(2, 'Page.reload');
      await expect
        .poll(() => site.requests.filter((path) => path.startsWith('/seen')))
        .toEqual(['/seen/launch']);
    },
  );
});

test('the user is told of a launch whose record has gone', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  site.put(
    '/app/new',
    '<script>indexedDB.deleteDatabase("pwa-shim-launches").onsuccess = () => location.replace("text")</script>',
  );
  await openNew(page);
  await notice(page).toContain('didn’t arrive');
  expect(await page.evaluate(codes)).toEqual(['launch-lost']);
});

test(
  'files cross a navigation in an ordinary WebKitGTK window',
  only('webkit', 'only WebKitGTK needs a session without a driver for this'),
  async ({ site, desktop }) => {
    const { binary } = locateEngines().webkit ?? {};
    test.skip(!binary, 'needs WebKitGTK');
    const body = `<script>onload = async () => {
    await ready;
    if (!log.length) return launcher.openFiles([new File(['kept'], 'a.txt')]);
    // Read only after the record is gone, as an app that keeps the handle would.
    while ((await (${storedKeys})()).length);
    fetch('/seen' + location.pathname + '/' + (await (await handles[0].getFile()).text()));
  }</script>`;
    const child = spawn(binary, [serveApp(site, 'auto', { body })], {
      env: { ...desktop.env, HOME: desktop.folder },
      stdio: 'ignore',
      detached: true,
    });
    try {
      await expect
        .poll(() => site.requests.filter((path) => path.startsWith('/seen')))
        .toEqual(['/seen/app/text/kept']);
    } finally {
      process.kill(-child.pid, 'SIGKILL');
      await once(child, 'exit');
    }
  },
);

test('it outlasts a redirect and a reload, and a copy of the tab gets none', async ({
  page,
  site,
  context,
}) => {
  await openApp(page, site, 'auto');
  site.put('/app/new', '<script>location.replace("/app/slow")</script>');
  site.put(
    '/app/slow',
    appPage({ consumes: false, body: '<button onclick="window.open(`/app/text`)">Copy</button>' }),
  );
  await openNew(page);
  await launches(page).toEqual(['/app/slow']);
  await page.reload();
  await launches(page).toEqual(['/app/slow']);
  // A tab that a page opens starts with a copy of its sessionStorage, as a duplicated one does.
  await click(page, 'button');
  await launches(await otherTab(context, '/app/text')).toEqual(['/app/text']);
  await page.evaluate(() => consume());
  await launches(page).toEqual(['/app/slow', '/app/new:']);
});

test('a ticket that was copied between pages is good once', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  site.put('/app/new', '<p>A login page</p>');
  await openNew(page);
  await eventually(page, () => location.pathname).toBe('/app/new');
  const copy = await page.evaluate(() => sessionStorage.getItem('pwa-shim-launches'));
  await page.goto(site.put('/app/slow', appPage({ consumes: false })));
  await launches(page).toEqual(['/app/slow']);
  await page.goto(site.url('/app/new'));
  const original = await page.evaluate(() => sessionStorage.getItem('pwa-shim-launches'));
  for (const [ticket, expected] of [
    [copy, []],
    [original, ['/app/new:']],
  ]) {
    await page.evaluate((ticket) => sessionStorage.setItem('pwa-shim-launches', ticket), ticket);
    await page.goto(site.url('/app/text'));
    await launches(page).toEqual(['/app/text', ...expected]);
  }
});

test('another app on the origin does not get it, and it expires', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  site.put('/other.json', { ...APP_MANIFEST, id: '/other' });
  site.put('/app/new', appPage({ manifest: '/other.json' }));
  await openNew(page);
  await launches(page).toEqual(['/app/new']);
  expect(await page.evaluate(storedKeys)).toHaveLength(1);
  const head = '<script>const now = Date.now; Date.now = () => now() + 11 * 60_000</script>';
  await page.goto(site.put('/app/later', appPage({ head })));
  await launches(page).toEqual(['/app/later']);
  await eventually(page, storedKeys).toEqual([]);
});

/** As the first release wrote them. */
const storeVersion1 = (page) =>
  page.evaluate(async () => {
    const id = `${Date.now() + 60_000}-1-2-3-4`;
    const ticket = {
      version: 1,
      id,
      app: [`${location.origin}/app/`, ''],
      scope: `${location.origin}/app/`,
      holders: [],
    };
    sessionStorage.setItem('pwa-shim-launches', JSON.stringify([ticket]));
    const request = indexedDB.open('pwa-shim-launches');
    request.onupgradeneeded = () => {
      const launches = [{ targetURL: `${location.origin}/app/new`, files: [] }];
      request.result.createObjectStore('launches').put({ version: 1, launches }, id);
    };
    await new Promise((onsuccess) => Object.assign(request, { onsuccess }));
  });

test('a version 1 record and ticket open whole', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await storeVersion1(page);
  await page.reload();
  await launches(page).toEqual(['/app/', '/app/new:']);
});

test('a version 1 ticket reaches an app that lives in a frame', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await storeVersion1(page);
  await page.goto(site.put('/portal', '<iframe src="/app/"></iframe>'));
  await eventually(page, () => frames[0].log).toEqual(['/app/new:']);
});

test('navigate-new opens a tab, or this one if that is blocked', async ({
  page,
  site,
  context,
}) => {
  await openApp(page, site, 'navigate-new', { body: BUTTON });
  await click(page, 'button');
  const tab = await otherTab(context, '/app/new');
  await launches(tab).toEqual(['/app/new', '/app/new:']);
  expect(await tab.evaluate(() => opener)).toBeNull();
  await page.reload();
  await launches(page).toEqual(['/app/']);
  await page.evaluate('window.open = () => null, 0');
  await openNew(page);
  await launches(page).toEqual(['/app/new', '/app/new:']);
});

for (const [name, breakIt] of Object.entries({
  'IndexedDB is full':
    'IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError") }',
  'IndexedDB hangs': 'IDBFactory.prototype.open = () => ({})',
  'sessionStorage is blocked':
    'Object.defineProperty(window, "sessionStorage", { get() { throw new DOMException("", "SecurityError") } })',
})) {
  test(`where ${name}, it is delivered in place`, async ({ page, site }) => {
    await openApp(page, site, 'auto', { head: `<script>${breakIt}</script>` });
    await openNew(page);
    await launches(page).toEqual(['/app/', '/app/new:']);
    await eventually(page, () => [errors, warnings.map(({ code }) => code)]).toEqual([
      [],
      ['storage-unavailable'],
    ]);
  });
}

test('20 hand-overs in four racing tabs lose none and double none', ({ site, context, page }) => {
  test.slow();
  return raceHandOvers({ site, context, page }, 20);
});
