// Work that a tag puts off until after the parser's task. Each page has one script, with the page's own
// code around the library, so that this code runs before that work.
import { readFileSync } from 'node:fs';
import { APP_MANIFEST, CONSUMER, launches, openApp } from './support/launch-app.js';
import { eventually, expect, test } from './support/test.js';

const read = (path) => readFileSync(path, 'utf8');

function pageAround(site, before, after) {
  const parts = [
    read('e2e/fixtures/record.js'),
    before,
    read('dist/pwa-shim.launch.js'),
    after,
    `${CONSUMER}consume()`,
  ];
  const url = site.put('/all.js', parts.join('\n;'));
  return `<!doctype html><script src="${url}"></script><link rel="manifest" href="/app/manifest.json">`;
}

const CLEARINGS = {
  'clear()': ['', 'sessionStorage.clear()'],
  delete: ['', 'for (const key of Object.keys(sessionStorage)) delete sessionStorage[key]'],
  'clear() on a variable': ['const kept = sessionStorage', 'kept.clear()'],
  'removeItem() on a variable': [
    'const kept = sessionStorage',
    'for (const key of Object.keys(kept)) kept.removeItem(key)',
  ],
  'clear(), with its own global named Storage': ['var Storage = null', 'sessionStorage.clear()'],
};

for (const [how, [before, after]] of Object.entries(CLEARINGS)) {
  test(`a launch arrives in a page that empties sessionStorage by ${how}`, async ({
    page,
    site,
  }) => {
    await openApp(page, site, 'auto');
    site.put('/app/new', pageAround(site, before, after));
    await page.evaluate(() => {
      sessionStorage.own = 'value';
      launcher.openShortcut({ url: '/app/new' });
    });
    await launches(page).toEqual(['/app/new', '/app/new:']);
    expect(await page.evaluate(() => [sessionStorage.getItem('own'), errors])).toEqual([null, []]);
  });
}

test('a launch arrives where an earlier script has sessionStorage, and deletes its keys', async ({
  page,
  site,
}) => {
  await openApp(page, site, 'auto');
  const around = pageAround(site, '', 'for (const key of Object.keys(kept)) delete kept[key]');
  site.put('/app/new', around.replace('<script', '<script>const kept = sessionStorage</script>$&'));
  await page.evaluate(() => void launcher.openShortcut({ url: '/app/new' }));
  await launches(page).toEqual(['/app/new', '/app/new:']);
});

test('the tag neither reads storage nor fetches, and leaves no wrapper behind', async ({
  page,
  site,
}) => {
  site.put('/app/manifest.json', APP_MANIFEST);
  const before = `const builtIns = () => [
      Object.getOwnPropertyDescriptor(window, 'sessionStorage').get,
      Storage.prototype.clear,
      Storage.prototype.removeItem,
    ];
    const originals = builtIns();
    const calls = new Set();
    for (const [owner, name] of [[Storage.prototype, 'getItem'], [window, 'fetch']]) {
      const original = owner[name];
      owner[name] = function (...args) { calls.add(name); return original.apply(this, args); };
    }
    window.report = () => [[...calls], builtIns().map((now, index) => now === originals[index])]`;
  await page.goto(site.put('/app/', pageAround(site, before, 'window.atFirst = report()')));
  await launches(page).toEqual(['/app/']);
  expect(await page.evaluate(() => [atFirst[0], ...report()])).toEqual([
    [],
    ['getItem', 'fetch'],
    [true, true, true],
  ]);
});

test('the manifest loads where a fake clock has stopped the timers', async ({ page, site }) => {
  site.put('/app/manifest.json', APP_MANIFEST);
  const after = 'PwaShim.install().ready.then(({ manifest }) => log.push(manifest.name))';
  await page.goto(site.put('/app/', pageAround(site, 'window.setTimeout = () => 0', after)));
  await eventually(page, () => log).toEqual(['Editor']);
});
