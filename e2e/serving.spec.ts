// The one file, however it is served, and its two extras.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { CEILINGS } from '../scripts/ceilings.js';
import { press } from './support/input.js';
import { expectMainJob, MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './support/main-job.js';
import { OLD_BROWSER } from './support/pointer-traces.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';

const CODE = readFileSync('dist/pwa-shim.js', 'utf8');
const INTEGRITY = `sha384-${createHash('sha384').update(CODE).digest('base64')}`;
const APP = `<audio></audio><script type="module">${STANDARD_APP}</script>`;
const NOW_PLAYING = '<pwa-now-playing></pwa-now-playing>';

/** Tags from which the script cannot know what lies beside it, or must not run it. */
const WITHOUT_EXTRAS = {
  'a module': '<script type="module" src="/dist/pwa-shim.js"></script>',
  'a hashed name': '<script src="/assets/pwa-shim-4f2a9c.js"></script>',
  inlined: `<script>${CODE}</script>`,
  "a CDN's bare URL": '<script src="/pwa-shim@0.1.0"></script>',
  integrity: `<script src="/dist/pwa-shim.js" integrity="${INTEGRITY}"></script>`,
};

const libraryRequests = (site) => site.requests.filter((path) => path.includes('pwa-shim'));
const isRendered = (page) =>
  eventually(page, () => !!$('pwa-now-playing', '[part=title]')).toBe(true);

test.beforeEach(({ site }) => {
  site.put('/manifest.json', { ...PLAYER_MANIFEST, screenshots: [{ src: 'wide.png' }] });
  site.put('/assets/pwa-shim-4f2a9c.js', CODE);
  site.put('/pwa-shim@0.1.0', CODE, { 'Content-Type': 'text/javascript' });
});

test('the main job downloads one file, within its ceiling', async ({
  page,
  site,
  open,
  engine,
}) => {
  site.put('/dist/pwa-shim.js', gzipSync(CODE), { 'Content-Encoding': 'gzip' });
  await open(APP, SCRIPT + MANIFEST_LINK);
  await expectMainJob(page);
  expect(libraryRequests(site)).toEqual(['/dist/pwa-shim.js']);
  const bytes = await page.evaluate(
    () => performance.getEntriesByName(`${origin}/dist/pwa-shim.js`)[0].encodedBodySize,
  );
  console.log(`The main job downloads ${bytes} gzipped bytes in ${engine}.`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(CEILINGS.mainJob);
  expect(CODE).not.toMatch(/litHtmlVersions|_handledByPE/);
});

test('deferred, it does the main job and fetches the elements', async ({ page, open }) => {
  await open(APP + NOW_PLAYING, SCRIPT.replace('<script', '<script defer') + MANIFEST_LINK);
  await expectMainJob(page);
  await isRendered(page);
});

test('added after the page has loaded, it does the main job', async ({ page, open }) => {
  await open(`<audio></audio><script>function start() {${STANDARD_APP}}</script>`, MANIFEST_LINK);
  await page.evaluate(() => {
    const script = Object.assign(document.createElement('script'), { src: '/dist/pwa-shim.js' });
    return new Promise((onload) => document.head.append(Object.assign(script, { onload }))).then(
      start,
    );
  });
  await expectMainJob(page);
});

for (const [name, tag] of Object.entries(WITHOUT_EXTRAS)) {
  test(`as ${name}, it does the main job, and names the extra that it will not guess at`, async ({
    page,
    site,
    open,
  }) => {
    await open(APP, tag + MANIFEST_LINK);
    await expectMainJob(page);
    await page.evaluate(
      (markup) => document.body.insertAdjacentHTML('beforeend', markup),
      NOW_PLAYING,
    );
    await eventually(page, () => warnings).toEqual([
      {
        code: 'part-failed',
        message: expect.stringMatching(/needs pwa-shim\.elements\.js.*script tag/),
      },
    ]);
    expect(libraryRequests(site)).toHaveLength(name === 'inlined' ? 0 : 1);
  });
}

test('each extra works from a tag of its own, even a later one', async ({ page, open }) => {
  const extras = ['elements', 'pointer'].map(
    (name) => `<script defer src="/dist/pwa-shim.${name}.js"></script>`,
  );
  await open(NOW_PLAYING + extras.join(''), OLD_BROWSER + WITHOUT_EXTRAS['a hashed name']);
  await isRendered(page);
  const seen = await page.evaluate(async () => {
    await PwaShim.install().ready;
    return [PwaShim.support().pointerCapture, ...warnings, ...errors];
  });
  expect(seen).toEqual(['emulated']);
});

test('a module tag obeys data-manual', async ({ page, open }) => {
  await open('', WITHOUT_EXTRAS['a module'].replace('<script', '<script data-manual'));
  expect(
    await page.evaluate(() => [typeof PwaShim.install, !!customElements.get('pwa-drop-overlay')]),
  ).toEqual(['function', false]);
});

test('an extra that fails is named by its URL, and asked for again', async ({
  page,
  site,
  open,
}) => {
  let isOnline = false;
  site.route('/dist/pwa-shim.elements.js', (_, response, next) =>
    isOnline ? next() : response.writeHead(503).end(),
  );
  site.put('/dist/pwa-shim.pointer.js', '', {}, 404);
  await open(
    '<script>PwaShim.bindKeys({ k() {} })</script>',
    OLD_BROWSER + SCRIPT.replace('.js', '.js?v=2'),
  );
  await page.evaluate(() => PwaShim.install().ready);
  await press(page, 'Shift+?');
  await eventually(page, () => warnings).toEqual(
    ['pointer', 'elements'].map((name) => ({
      code: 'part-failed',
      message: expect.stringContaining(
        `${site.url(`/dist/pwa-shim.${name}.js?v=2`)} did not load. Serve`,
      ),
    })),
  );
  isOnline = true;
  await press(page, 'Shift+?');
  await eventually(page, () => $('pwa-key-help', 'dialog').open).toBe(true);
});
