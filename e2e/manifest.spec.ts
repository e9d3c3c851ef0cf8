import { processManifest } from 'pwa-shim';
import { png } from '../scripts/synthesize.js';
import { bundle } from './support/bundle.js';
import { click, dropFiles } from './support/input.js';
import { launches, openApp } from './support/launch-app.js';
import { MANIFEST_LINK } from './support/main-job.js';
import { startSite } from './support/site.js';
import { eventually, expect, html, MANUAL, SCRIPT, test } from './support/test.js';

const load = (page, options) =>
  page.evaluate(async (options) => {
    const { manifest, warnings } = await PwaShim.loadManifest(options);
    return {
      name: manifest?.name ?? null,
      said: warnings.map(({ code, message }) => `${code}: ${message}`).join(),
    };
  }, options);

test('each failure is a warning that names its cause', async ({ page, site, open }) => {
  await open('', MANUAL);
  site.route('/reset', (request) => request.socket.destroy());
  site.route('/never', () => {});
  site.route('/endless', (_, response) => {
    const more = () => response.destroyed || response.write(' '.repeat(65_536), more);
    more();
  });
  for (const [options, said] of [
    [{}, /^manifest-missing/],
    [{ url: '/none.json' }, /^manifest-http-error.*404/],
    [{ url: '/' }, /^manifest-is-html/],
    [{ url: site.put('/bad.json', '{\n"a": 1,\n}') }, /^manifest-invalid-json.*line 3, column 1/],
    [{ url: '/reset' }, /^manifest-unreachable/],
    [{ url: '/never', timeout: 0.05 }, /^manifest-timeout/],
    [{ url: '/endless' }, /^manifest-too-large/],
  ]) {
    expect(await load(page, options)).toEqual({ name: null, said: expect.stringMatching(said) });
  }
  const aborted = await page.evaluate(() =>
    PwaShim.loadManifest({ url: '/never', signal: AbortSignal.abort() }),
  );
  expect(aborted.warnings[0].code).toBe('manifest-aborted');
});

test('it follows redirects, and reads other encodings', async ({ page, site, open }) => {
  site.put('/manifest.json', '', { Location: '/moved/m.json' }, 302);
  site.put(
    '/moved/m.json',
    Buffer.from('\ufeff{\r\n"name": "Café", "icons": [{ "src": "i.png" }] }', 'utf16le'),
  );
  await open(MANIFEST_LINK, SCRIPT);
  expect(await page.evaluate(() => PwaShim.install().ready)).toMatchObject({
    manifest: { name: 'Café', icons: [{ src: site.url('/moved/i.png') }] },
    warnings: [],
  });
});

test('it sends cookies across origins only as the link says', async ({ page, site, open }) => {
  const other = await startSite();
  other.route('/m.json', ({ headers }, response) => {
    const cors = {
      'Access-Control-Allow-Origin': site.origin,
      'Access-Control-Allow-Credentials': 'true',
    };
    response.writeHead(headers.cookie ? 200 : 401, cors).end('{"name":"Private"}');
  });
  await open(`<link rel="icon MANIFEST" href="${other.url('/m.json')}">`, MANUAL, {
    'Set-Cookie': 'user=1; Max-Age=60',
  });
  expect((await load(page)).said).toContain('401');
  await page.evaluate(() => $('link').setAttribute('crossorigin', 'use-credentials'));
  expect((await load(page)).name).toBe('Private');
  other.close();
});

test('install() gives what processManifest gives, and reports each warning', async ({
  page,
  site,
  open,
}) => {
  const source = {
    name_localized: { es: 'Hola' },
    theme_color: 'currentcolor',
    background_color: 'lab(50 10 10)',
    shortcuts: [{ title: 'Old', uri: '/' }],
    protocol_handlers: [{ protocol: 'ipfs', url: '/?%s' }],
  };
  const urls = { manifestURL: site.put('/manifest.json', source), documentURL: site.url('/') };
  await open(
    '<script>PwaShim.install({ onWarning: (warning) => log.push(warning) })</script>',
    SCRIPT + MANIFEST_LINK,
  );
  const { manifest, warnings } = await page.evaluate(() => PwaShim.install().ready);
  expect({ manifest, warnings }).toEqual(processManifest(source, urls));
  expect(await page.evaluate(() => log)).toEqual(warnings);
});

test('launches work where new URL(url, undefined) throws, as in Safari before 14.1', async ({
  page,
  site,
}) => {
  const head = `<script>URL = new Proxy(URL, {
    construct: (Native, args) => new Native(...args.map(String)),
  })</script>`;
  await openApp(page, site, 'focus-existing', { head });
  await dropFiles(page, { 'a.txt': 'x' });
  await launches(page).toEqual(['/app/', '/app/text: a.txt=x']);
  expect(await page.evaluate(() => launcher.openURL('web+note:a'))).toBe(true);
});

test.describe('the link', () => {
  const app = (name, extension) => ({
    name,
    start_url: '/',
    file_handlers: [{ action: '/', accept: { 'text/plain': [extension] } }],
    shortcuts: [{ name, url: '/' }],
  });
  const CONSUMER =
    '<script>launchQueue.setConsumer(({ files }) => log.push(files[0].name))</script>';
  const name = (page) =>
    eventually(page, async () => (await PwaShim.install().ready).manifest?.name ?? null);
  test.beforeEach(({ site }) => {
    site.put('/manifest.json', app('First', '.one'));
    site.put('/second.json', app('Second', '.two'));
  });

  test('is followed as it is added, changed and removed', async ({ page, open }) => {
    await open(`<pwa-shortcuts></pwa-shortcuts>${CONSUMER}`, SCRIPT);
    await name(page).toBeNull();
    await page.evaluate(
      (link) => document.head.insertAdjacentHTML('beforeend', link),
      MANIFEST_LINK,
    );
    await dropFiles(page, { 'a.one': '' });
    await eventually(page, () => log).toEqual(['a.one']);

    const rejected = await page.evaluate(async () => {
      const { launcher } = await PwaShim.install().ready;
      $('link').href = '/second.json';
      return (await launcher.openFiles([new File([], 'b.one'), new File([], 'b.two')])).rejected;
    });
    expect([rejected, await page.evaluate(() => log)]).toEqual([['b.one'], ['a.one', 'b.two']]);
    await click(page, 'pwa-shortcuts', 'button');
    await eventually(page, () => $('pwa-shortcuts', '[role=menuitem]').textContent.trim()).toBe(
      'Second',
    );

    await page.evaluate(() => $('link').remove());
    await name(page).toBeNull();
    await eventually(page, () => $('pwa-shortcuts', 'button')).toBeNull();
  });

  for (const [before, attribute] of Object.entries({
    empty: '',
    'a placeholder that hangs': 'href="/never.json"',
  })) {
    test(`is read when its href, ${before} at first, is set just after the tag`, async ({
      page,
      site,
      open,
    }) => {
      site.route('/never.json', () => {});
      const head = `<link rel="manifest" ${attribute}>${SCRIPT}<script>window.first = PwaShim.install().ready</script>`;
      await open('', `${head}<script>$('link').href = '/second.json'</script>`);
      expect(await page.evaluate(async () => [(await first).manifest.name, warnings])).toEqual([
        'Second',
        [],
      ]);
    });
  }

  test('is asked for, when a file is dragged over a consumer on a page without one', async ({
    page,
    open,
  }) => {
    await open(CONSUMER, SCRIPT);
    await name(page).toBeNull();
    await dropFiles(page, { 'a.one': '' }, { hover: true });
    await eventually(page, () => warnings).toEqual([
      { code: 'manifest-missing', message: expect.stringContaining('devOptions.enabled') },
    ]);
  });
});

test('the pure functions run in a service worker', async ({ page, site }) => {
  const contents = `import { pickImage, processManifest, resolveManifest } from 'pwa-shim';
    onmessage = ({ ports }) => {
      const urls = { manifestURL: location.href, documentURL: location.href };
      const { manifest } = processManifest('{"icons_localized":{"es":[{"src":"/es.png"}]}}', urls);
      ports[0].postMessage(pickImage(resolveManifest(manifest, { languages: ['es'] }).icons, { size: 9 }).src);
    };`;
  site.put('/worker.js', bundle(contents));
  await page.goto(site.put('/', html('')));
  const answer = await page.evaluate(async () => {
    await navigator.serviceWorker.register('/worker.js');
    const { port1, port2 } = new MessageChannel();
    (await navigator.serviceWorker.ready).active.postMessage(null, [port2]);
    return new Promise((resolve) =>
      Object.assign(port1, { onmessage: ({ data }) => resolve(data) }),
    );
  });
  expect(answer).toBe(site.url('/es.png'));
});

test('loadImage takes the best that decodes, without CORS, and can be aborted', async ({
  page,
  site,
  open,
}) => {
  site.put('/broken.png', 'not an image');
  site.put('/good.png', png(8), { 'Content-Type': 'image/png' });
  site.route('/never.png', () => {});
  await open('', MANUAL);
  const good = site.url('/good.png').replace('127.0.0.1', 'localhost');
  const images = [
    { src: '/unused.png', sizes: '1x1' },
    { src: good, sizes: '99x99' },
    { src: '/broken.png', sizes: '64x64' },
  ];
  expect(await page.evaluate((images) => PwaShim.loadImage(images, { size: 64 }), images)).toEqual(
    images[1],
  );
  expect(site.requests).not.toContain('/unused.png');
  await page.evaluate(() => {
    const controller = new AbortController();
    PwaShim.loadImage([{ src: '/never.png' }], { size: 64, signal: controller.signal }).catch(
      ({ name }) => log.push(name),
    );
    controller.abort();
  });
  await eventually(page, () => log).toEqual(['AbortError']);
});
