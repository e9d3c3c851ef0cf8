// Guest tests that need a browser started with other settings.

import { serveApp } from './support/launch-app.js';
import { expectMainJob, MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './support/main-job.js';
import { expect, html, SCRIPT, test } from './support/test.js';

// In one worker, since each would start a browser with these options.
test.describe.configure({ mode: 'default' });
test.use({
  launchWith: {
    pageCache: true,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
    chromiumArgs: ['--host-resolver-rules=MAP insecure.test 127.0.0.1'],
    firefoxPreferences: { 'network.dns.localDomains': 'insecure.test' },
  },
});

test('it works on an insecure origin', async ({ page, site, engine }) => {
  test.skip(engine === 'webkit', 'WebKitGTK cannot be given a second name for this machine');
  site.put('/manifest.json', PLAYER_MANIFEST);
  const url = site.put(
    '/',
    html(`<audio></audio><script>${STANDARD_APP}</script>`, SCRIPT + MANIFEST_LINK),
  );
  await page.goto(url.replace('127.0.0.1', 'insecure.test'));
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expectMainJob(page);
});

test('a page comes back from the back/forward cache working, with no launch replayed', async ({
  page,
  site,
}) => {
  // The pages drive themselves, since no driver follows a page into the cache and out again.
  const body = `<script>
    PwaShim.bindKeys({ k: () => log.push('k') });
    addEventListener('pageshow', async ({ persisted }) => {
      await ready;
      if (location.pathname === '/app/new') return fetch('/seen/' + log.length).then(() => history.back());
      if (!persisted) return window.go = () => launcher.openShortcut({ url: '/app/new' });
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'k', bubbles: true }));
      await launcher.openShortcut({ url: '/app/' });
      fetch('/seen/' + [log[0], log.length, ...errors]);
    });
  </script>`;
  await page.goto(serveApp(site, 'auto', { body }));
  await expect.poll(() => page.evaluate(() => !!window.go)).toBe(true);
  await page.evaluate(() => void setTimeout(go));
  await expect
    .poll(() => site.requests.filter((path) => path.startsWith('/seen')))
    .toEqual(['/seen/1', '/seen/k,2']);
});
