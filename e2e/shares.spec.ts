// Real form navigations stand in for a share sheet, which none of these browsers has.
import { bundle } from './support/bundle.js';
import { appPage, launches, openApp, storedKeys } from './support/launch-app.js';
import { share } from './support/share.js';
import { eventually, expect, html, test } from './support/test.js';

const POST = {
  action: 'share?from=os',
  method: 'post',
  enctype: 'multipart/form-data',
  params: { title: 'name', text: 'body', files: [{ name: 'notes', accept: ['.md', 'text/*'] }] },
};
const GET = { action: '/app/', params: { title: 't', url: 'u' } };
const ACTION = '/app/share?from=os';
const note = (name, content = '') => ['notes', name, 'text/plain', content];

async function openWithWorker(page, site, code) {
  site.put(
    '/app/worker.js',
    `${code}; addEventListener('activate', (event) => event.waitUntil(clients.claim()));`,
  );
  const head =
    "<script>addEventListener('pwa-filesrejected', ({ detail }) => Object.assign(window, detail))</script>";
  await openApp(page, site, 'auto', { head });
  await page.evaluate(() => navigator.serviceWorker.register('/app/worker.js').then(() => {}));
  await eventually(page, () => !!navigator.serviceWorker.controller).toBe(true);
}

const byScript = (...args) =>
  `importScripts('/dist/pwa-shim.worker.js'); PwaShim.handleShares(...${JSON.stringify(args)})`;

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

test('a share over the limits is refused, with a warning', async ({ page, site }) => {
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
  }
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
