// What the page does straight after the tag. Its code is joined to the library's, so that nothing
// can run between the two.
import { readFileSync } from 'node:fs';
import { APP_MANIFEST, CONSUMER, launches, openApp } from './support/launch-app.js';
import { eventually, expect, test } from './support/test.js';

const read = (path) => readFileSync(path, 'utf8');

function pageAround(site, before, after, name = '/pwa-shim.launch.js') {
  const parts = [
    read('e2e/fixtures/record.js'),
    before,
    read('dist/pwa-shim.launch.js'),
    after,
    `${CONSUMER}consume()`,
  ];
  const url = site.put(name, parts.join('\n;'));
  return `<!doctype html><script src="${url}"></script><link rel="manifest" href="/app/manifest.json">`;
}

const deferred = (html) => html.replace('<script', '<script defer');
const module = (code) => `<script type="module">${code}</script>`;

const KEEP = 'window.kept = sessionStorage';
const DELETE_ALL = 'for (const key of Object.keys(kept)) delete kept[key]';
const REMOVE_ALL = 'for (const key of Object.keys(kept)) kept.removeItem(key)';
const CLEARING_PAGES = {
  'by clear(), straight after the tag': (site) => pageAround(site, '', 'sessionStorage.clear()'),
  'by delete, straight after the tag': (site) => pageAround(site, '', `${KEEP}; ${DELETE_ALL}`),
  'through a variable of its bundle': (site) => pageAround(site, KEEP, DELETE_ALL, '/bundle.js'),
  'through a variable of an earlier script': (site) =>
    pageAround(site, '', DELETE_ALL).replace('<script', `<script>${KEEP}</script><script`),
  'from a module after a deferred tag': (site) =>
    deferred(pageAround(site, '', '')) + module(`${KEEP}; ${DELETE_ALL}`),
  'through a variable of a module before a deferred tag': (site) =>
    deferred(pageAround(site, '', DELETE_ALL)).replace('<script', `${module(KEEP)}<script`),
  'through a variable of a plain script after a deferred tag': (site) =>
    `${deferred(pageAround(site, '', DELETE_ALL))}<script>${KEEP}</script>`,
  "by clear(), from code that is in the library's file": (site) =>
    pageAround(site, KEEP, 'kept.clear()'),
  "by removeItem(), from code that is in the library's file": (site) =>
    pageAround(site, KEEP, REMOVE_ALL),
};

async function expectLaunchIn(html, page, site, referrerPolicy) {
  await openApp(page, site, 'auto');
  site.put('/app/new', html);
  await page.evaluate((content) => {
    const meta = Object.assign(document.createElement('meta'), { name: 'referrer', content });
    document.head.append(meta);
    sessionStorage.own = 'value';
    launcher.openShortcut({ url: '/app/new' });
  }, referrerPolicy);
  await launches(page).toEqual(['/app/new', '/app/new:']);
  expect(await page.evaluate(() => [sessionStorage.getItem('own'), errors])).toEqual([null, []]);
}

for (const [how, pageFor] of Object.entries(CLEARING_PAGES)) {
  test(`a launch with no referrer arrives in a page that empties sessionStorage ${how}`, async ({
    page,
    site,
  }) => {
    await expectLaunchIn(pageFor(site), page, site, 'no-referrer');
    expect(await page.evaluate(() => document.referrer)).toBe('');
  });
}

test('a launch arrives where a script that removed its own tag deletes the keys', async ({
  page,
  site,
}) => {
  const earlier = `<script>${KEEP}; document.currentScript.remove()</script>`;
  const html = pageAround(site, '', DELETE_ALL).replace('<script', `${earlier}<script`);
  await expectLaunchIn(html, page, site, 'same-origin');
});

const TAGS = {
  'a blocking tag': (html) => html,
  'a deferred tag before a module': (html) => deferred(html) + module(''),
};

for (const [kind, withTag] of Object.entries(TAGS)) {
  test(`with ${kind}, the manifest loads where a fake clock has stopped the timers`, async ({
    page,
    site,
  }) => {
    site.put('/app/manifest.json', APP_MANIFEST);
    const after = 'PwaShim.install().ready.then(({ manifest }) => log.push(manifest.name))';
    const html = pageAround(site, 'window.setTimeout = () => 0', after);
    await page.goto(site.put('/app/', withTag(html)));
    await eventually(page, () => log).toEqual(['Editor']);
  });
}

const ROUTER = "history.replaceState(null, '', '/app/notes/1')";
const LINK = '<link rel="manifest" href="manifest.json">';
const SOURCE = 'src="/dist/pwa-shim.launch.js"';
const ROUTED_PAGES = {
  'a blocking tag': `${LINK}<script ${SOURCE}></script><script>${ROUTER}</script>`,
  'a blocking tag before the link': `<script ${SOURCE}></script>${LINK}${module(ROUTER)}`,
  'a deferred tag': `${LINK}<script defer ${SOURCE}></script>${module(ROUTER)}`,
  'the url option': `<script ${SOURCE} data-manual></script>
    <script>PwaShim.install({ manifest: { url: 'manifest.json' } })</script><script>${ROUTER}</script>`,
};

for (const [how, markup] of Object.entries(ROUTED_PAGES)) {
  test(`with ${how}, a relative manifest URL is resolved before the app's router starts`, async ({
    page,
    site,
  }) => {
    site.put('/app/manifest.json', APP_MANIFEST);
    await page.goto(site.put('/app/', `<!doctype html>${markup}`));
    const name = await page.evaluate(async () => (await PwaShim.install().ready).manifest?.name);
    expect(name).toBe('Editor');
  });
}
