// The tests' own set-up.
import { startSite } from './support/site.js';
import { expect, html, test } from './support/test.js';

test.describe.configure({ mode: 'serial' });

test('a page that is still loading is stopped before a goto begins', async ({ page, site }) => {
  site.hold('/slow');
  const loading = html(`<img src="/slow" alt="">
    <script>onbeforeunload = () => void (localStorage.leftAt = document.readyState)</script>`);
  await page.goto(site.put('/', loading), { waitUntil: 'domcontentloaded' });
  expect(await page.evaluate(() => document.readyState)).toBe('interactive');
  await page.goto(site.put('/next', html('')));
  expect(await page.evaluate(() => localStorage.leftAt)).toBe('complete');
});

test.describe(() => {
  // It outlasts a test, so only the browser can end the request.
  let slowSite = null;
  let waiting = null;
  test.beforeAll(async () => {
    slowSite = await startSite();
    slowSite.route('/slow', (request) => {
      waiting = request;
    });
  });
  test.afterAll(() => slowSite.close());

  test('a test ends while a navigation waits for its server', async ({ page, open }) => {
    await open('');
    await page.evaluate((url) => location.assign(url), slowSite.url('/slow'));
    await expect.poll(() => waiting?.socket.destroyed).toBe(false);
  });

  test('that navigation is stopped after the test', () =>
    expect.poll(() => waiting.socket.destroyed).toBe(true));
});
