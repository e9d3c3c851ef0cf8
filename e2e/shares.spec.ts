// Real form navigations stand in for a share sheet, which none of these browsers has.
import { bundle } from './support/bundle.js';
import { APP_MANIFEST, appPage, launches, notice, storedKeys } from './support/launch-app.js';
import { released } from './support/released.js';
import { ACTION, byScript, note, openWithWorker, POST, share } from './support/share.js';
import { eventually, expect, html, test } from './support/test.js';

const GET = { action: '/app/', params: { title: 't', url: 'u' } };

test('a POST reaches the consumer once, with the accepted files, and leaves nothing', async ({
  page,
  site,
}) => {
  await openWithWorker(page, site, byScript(POST));
  const files = [
    note('a.txt', '1'),
    ['notes', 'b.MD', '', '2'],
    ['notes', 'c.png', 'image/png', ''],
    ['other', 'd.txt', 'text/plain', ''],
  ];
  await share(page, { action: ACTION, fields: { name: '</script> é', stray: 'x' }, files });
  await launches(page).toEqual([
    '/app/',
    '/app/share?from=os&name=%3C%2Fscript%3E+%C3%A9: a.txt=1 b.MD=2',
  ]);
  expect(await page.evaluate(() => rejected)).toEqual(['c.png', 'd.txt']);
  await eventually(page, storedKeys).toEqual([]);
  await page.reload();
  await launches(page).toEqual(['/app/']);
  expect(site.requests).not.toContain('/app/share');
});

test('a GET goes to the chosen page, and an ordinary visit is no share', async ({ page, site }) => {
  await openWithWorker(page, site, byScript(GET, { page: 'new' }));
  await share(page, {
    action: '/app/',
    method: 'get',
    fields: { t: 'A title', u: 'https://a.test/?b' },
  });
  await launches(page).toEqual(['/app/new', '/app/?t=A+title&u=https%3A%2F%2Fa.test%2F%3Fb:']);
  await page.goto(site.url('/app/?other'));
  await launches(page).toEqual(['/app/?other']);
});

test("beside Workbox, it leaves all other requests to the app's routes", async ({ page, site }) => {
  const worker = `import { handleShares } from 'pwa-shim/worker';
    import { registerRoute } from 'workbox-routing';
    handleShares(${JSON.stringify(POST)});
    for (const method of ['GET', 'POST'])
      registerRoute(/share/, async () => new Response('Workbox'), method);`;
  await openWithWorker(
    page,
    site,
    bundle(worker, { define: { 'process.env.NODE_ENV': '"production"' } }),
  );
  const answers = await page.evaluate(
    (url) =>
      Promise.all(['GET', 'POST'].map(async (method) => (await fetch(url, { method })).text())),
    ACTION,
  );
  expect(answers).toEqual(['Workbox', 'Workbox']);
  await share(page, { action: ACTION, fields: { body: 'hi' } });
  await launches(page).toEqual(['/app/', '/app/share?from=os&body=hi:']);
  await share(page, { action: '/app/share?from=elsewhere', fields: { body: 'hi' } });
  await eventually(page, () => document.body.textContent).toBe('Workbox');
});

test('a share over the limits is refused, and the user is told', async ({ page, site }) => {
  await openWithWorker(page, site, byScript(POST));
  for (const [what, said] of [
    [{ files: Array.from({ length: 101 }, (_, n) => note(`${n}.txt`)) }, 'over 100 files'],
    [{ fields: { body: 'x'.repeat(100_001) } }, 'its text is over'],
  ]) {
    await share(page, { action: ACTION, ...what });
    await eventually(page, () => warnings).toEqual([
      { code: 'share-failed', message: expect.stringContaining(said) },
    ]);
    await launches(page).toEqual(['/app/']);
    await notice(page).toContain('too much to share');
  }
  await page.reload();
  await launches(page).toEqual(['/app/']);
  await notice(page).toBe('');
});

test('unclaimed shares do not pile up, and they expire', async ({ page, site }) => {
  await openWithWorker(page, site, byScript(POST, { page: 'login' }));
  site.put(
    '/app/login',
    html('<script>sessionStorage.visits = Number(sessionStorage.visits ?? 0) + 1</script>'),
  );
  for (let count = 1; count <= 6; count++) {
    await share(page, { action: ACTION, fields: { body: count } });
    await eventually(page, () => !$('form') && sessionStorage.visits).toBe(`${count}`);
  }
  expect(await page.evaluate(storedKeys)).toHaveLength(5);
  const head = '<script>const now = Date.now; Date.now = () => now() + 11 * 60_000</script>';
  await page.goto(site.put('/app/later', appPage({ head })));
  await launches(page).toEqual(['/app/later']);
  await eventually(page, storedKeys).toEqual([]);
});

test('a version 2 record opens whole', async ({ page, site }) => {
  await openWithWorker(page, site, '');
  await page.evaluate(async () => {
    const id = `${Date.now() + 60_000}-1-2-3-4-share`;
    const ticket = { version: 1, id, app: [], scope: `${origin}/app/`, holders: [] };
    sessionStorage.setItem('pwa-shim-launches', JSON.stringify([ticket]));
    const file = {
      name: 'a.txt',
      type: 'text/plain',
      lastModified: 1,
      bytes: Uint8Array.of(65).buffer,
    };
    const record = {
      version: 2,
      launches: [{ targetURL: `${origin}/app/share`, files: [file] }],
      rejected: ['b.exe'],
    };
    const request = indexedDB.open('pwa-shim-launches');
    request.onupgradeneeded = () => request.result.createObjectStore('launches').put(record, id);
    await new Promise((onsuccess) => Object.assign(request, { onsuccess }));
  });
  await page.reload();
  await launches(page).toEqual(['/app/', '/app/share: a.txt=A']);
  expect(await page.evaluate(() => rejected)).toEqual(['b.exe']);
});

async function expectShareArrives(page, at = '/app/', body = 'hi', action = ACTION) {
  await share(page, { action, fields: { body } });
  await launches(page).toEqual([at, `${action}${action.includes('?') ? '&' : '?'}body=${body}:`]);
}

test('with COOP and COEP, every share arrives in its own page', async ({ page, site, engine }) => {
  test.slow();
  await openWithWorker(page, site, byScript(POST));
  site.put('/app/', appPage(), {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  });
  // Chromium races its storage against a change of process, and loses about one time in eight.
  const shares = engine === 'chromium' ? 25 : 4;
  for (let count = 0; count < shares; count++) {
    await expectShareArrives(page, '/app/', count);
    expect(await page.evaluate(() => warnings)).toEqual([]);
  }
});

function redirectToBareScope(site) {
  site.put('/app/manifest.json', { ...APP_MANIFEST, start_url: '/app', scope: '/app' });
  site.put('/app', appPage());
  site.route('/app/', (_, response) => response.writeHead(308, { Location: '/app' }).end());
}

test('a share arrives where the host redirects /app/ to /app', async ({ page, site }) => {
  await openWithWorker(page, site, byScript(POST));
  redirectToBareScope(site);
  await expectShareArrives(page, '/app');
});

test('a share arrives where the page is the action with a fragment', async ({ page, site }) => {
  await openWithWorker(page, site, byScript({ ...POST, action: './' }, { page: './#/inbox' }));
  await expectShareArrives(page, '/app/#/inbox', 'hi', '/app/');
});

test('a share arrives in a page that clears sessionStorage, even before our tag', async ({
  page,
  site,
}) => {
  await openWithWorker(page, site, byScript(POST), {
    head: '<script>sessionStorage.clear()</script>',
  });
  await expectShareArrives(page);
});

test('with sessionStorage full, a share waits through a reload and arrives once', async ({
  page,
  site,
}) => {
  await openWithWorker(page, site, byScript(POST), { consumes: false });
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      if (thrown(() => sessionStorage.setItem(key, 'x'.repeat(size))) !== 'nothing') size /= 2;
    }
  });
  await share(page, { action: ACTION, fields: { body: 'hi' } });
  await eventually(page, () => !$('form') && ready.then(() => true)).toBe(true);
  for (const expected of [[`${ACTION}&body=hi:`], []]) {
    await page.reload();
    await page.evaluate(() => consume());
    await launches(page).toEqual(['/app/', ...expected]);
    await eventually(page, storedKeys).toEqual([]);
    await notice(page).toBe('');
  }
});

test('where storage rejects with null, the app opens and says so', async ({ page, site }) => {
  const breakIt = 'IDBObjectStore.prototype.put = () => { throw null };';
  await openWithWorker(page, site, breakIt + byScript(POST));
  await share(page, { action: ACTION, fields: { body: 'hi' } });
  await notice(page).toContain('didn’t arrive');
  expect(await page.evaluate(() => warnings.map(({ code }) => code))).toEqual(['share-failed']);
});

test('a file gets the name or the type that it came without', async ({ page, site }) => {
  const params = { files: { name: 'photos', accept: 'image/jpeg' } };
  await openWithWorker(page, site, byScript({ ...POST, params }));
  const files = [
    ['photos', '', 'image/jpeg', '1'],
    ['photos', 'a.jpg', 'application/octet-stream', '2'],
    ['photos', 'b.JPEG', 'image/*', '3'],
    ['photos', 'c.png', 'image/*', '4'],
    ['photos', '', '', ''],
  ];
  await share(page, { action: ACTION, files });
  await launches(page).toEqual(['/app/', `${ACTION}: shared.jpg=1 a.jpg=2 b.JPEG=3`]);
  const types = () => Promise.all(handles.map(async (handle) => (await handle.getFile()).type));
  expect(await page.evaluate(types)).toEqual(Array(3).fill('image/jpeg'));
  expect(await page.evaluate(() => rejected)).toEqual(['c.png']);
});

test("an action outside the worker's scope throws", async ({ page, site }) => {
  const code = `try { ${byScript({ ...POST, action: '/share' })} } catch (error) { fetch('/seen/' + error.name) }`;
  await openWithWorker(page, site, code);
  await expect.poll(() => site.requests).toContain('/seen/TypeError');
});

test('findLink fills in the URL from the text, and leaves the text whole', async ({
  page,
  site,
}) => {
  const target = { action: 'share', params: { text: 't', url: 'u' } };
  await openWithWorker(page, site, byScript(target, { findLink: true }));
  const t = 'See https://a.test/b.';
  for (const [fields, u] of [
    [{ t }, 'https://a.test/b'],
    [{ t, u: 'given:1' }, 'given:1'],
  ]) {
    await share(page, { action: '/app/share', method: 'get', fields });
    await launches(page).toEqual(['/app/', `/app/share?${new URLSearchParams({ t, u })}:`]);
  }
});

test("a released worker's share reaches this page", async ({ page, site }) => {
  site.put('/dist/pwa-shim.worker.js', released('pwa-shim.worker.js'));
  await openWithWorker(page, site, byScript(POST));
  await expectShareArrives(page);
  redirectToBareScope(site);
  await expectShareArrives(page, '/app', 'again');
});

test("this worker's share reaches a released page", async ({ page, site }) => {
  site.put('/dist/pwa-shim.js', released('pwa-shim.js'));
  await openWithWorker(page, site, byScript(POST));
  await share(page, { action: ACTION, files: [note('a.txt', '1')] });
  await launches(page).toEqual(['/app/', `${ACTION}: a.txt=1`]);
  redirectToBareScope(site);
  await expectShareArrives(page, '/app');
});

test("a released worker's share that is over a limit is still told from a lost one", async ({
  page,
  site,
}) => {
  site.put('/dist/pwa-shim.worker.js', released('pwa-shim.worker.js'));
  await openWithWorker(page, site, byScript(POST));
  await share(page, { action: ACTION, fields: { body: 'x'.repeat(100_001) } });
  await notice(page).toContain('too much to share');
});
