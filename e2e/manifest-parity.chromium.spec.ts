// Compares processManifest with Chromium's own parser. MANIFEST_DIR adds a folder of manifests.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSizes, processManifest } from 'pwa-shim';
import { expect, html, test } from './support/test.js';

const icon = (src, more) => ({ src, sizes: '96x96', ...more });
const FIXTURES = {
  empty: {},
  text: {
    name: ' A ',
    description: '\tB\n',
    display: ' STANDALONE ',
    orientation: 'Landscape-Primary',
    display_override: ['minimal-ui', 'nope', 'window-controls-overlay'],
  },
  'wrong types': {
    name: 1,
    start_url: [],
    scope: {},
    icons: 'x',
    shortcuts: [1, null],
    display: true,
  },
  identity: { start_url: 'in/start?a#b', scope: 'in?x#y', id: '../who?q#f' },
  'foreign identity': {
    start_url: 'https://other.test/',
    scope: '/elsewhere/',
    id: 'https://other.test/',
  },
  colours: { theme_color: 'RebeccaPurple', background_color: 'hsl(120 50% 50% / 0.5)' },
  'bad colours': { theme_color: 'currentcolor', background_color: 'rgb(1, 2)' },
  icons: {
    icons: [
      icon('a.png', { type: 'image/png', sizes: '16X16 032x32 any' }),
      icon('//cdn.test/b'),
      icon('c', { purpose: 'fancy' }),
      {},
    ],
    screenshots: [icon('s.png', { form_factor: 'wide', label: 'L' })],
  },
  shortcuts: {
    scope: '/app/',
    shortcuts: [
      { name: ' In ', url: 'a?b' },
      { name: 'Out', url: '/app' },
      { name: '', url: 'a' },
      { url: 'a' },
    ],
  },
  handlers: {
    launch_handler: { client_mode: ['nope', 'Navigate-New'] },
    protocol_handlers: ['web+a', 'MAILTO', 'ipfs', 'web+a1', 'http'].map((protocol) => ({
      protocol,
      url: 'p?%s',
    })),
  },
  sharing: {
    share_target: {
      action: 's',
      method: 'post',
      enctype: 'multipart/form-data',
      params: { title: 't', files: { name: 'f', accept: '.a' } },
    },
  },
  stores: {
    prefer_related_applications: true,
    related_applications: [{ platform: 'play', id: 'a' }, { platform: 'play' }],
  },
  comments: '{ /* a */ "name": "//b" // c\n}',
  'trailing comma': '{ "name": "a", }',
};

const folder = process.env.MANIFEST_DIR;
for (const name of folder
  ? readdirSync(folder).filter((file) => /\.(json|webmanifest)$/.test(file))
  : []) {
  FIXTURES[name] = readFileSync(join(folder, name));
}

/** `kMinimalUi`, `MINIMAL_UI` and `minimal-ui` are one word. */
const word = (text) =>
  text
    ?.replace(/^k(?=[A-Z])/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
const sizesOf = (text = '') => parseSizes(text.replace(/\b0x0/g, 'any'));
/** Deliberate: Chromium on Linux has these behind flags, and we keep them for the platforms that do not. */
const isShipped = (mode) => !/tabbed|borderless/.test(mode);

const fromChromium = (parsed) => ({
  name: parsed.name,
  description: parsed.description,
  id: parsed.id,
  start_url: parsed.startUrl,
  scope: parsed.scope,
  display: word(parsed.display).replace('undefined', 'browser'),
  display_override: (parsed.displayOverrides ?? []).map(word).filter(isShipped),
  orientation: word(parsed.orientation),
  colours: [parsed.themeColor, parsed.backgroundColor],
  icons: (parsed.icons ?? []).map(({ url, sizes, type }) => [
    url,
    sizesOf(sizes),
    type || undefined,
  ]),
  screenshots: (parsed.screenshots ?? []).map(({ image, label }) => [
    image.url,
    label || undefined,
  ]),
  shortcuts: (parsed.shortcuts ?? []).map(({ name, url }) => ({ name, url })),
  // Deliberate: we lower-case the scheme, as the spec says, and Chromium does so only later.
  protocol_handlers: (parsed.protocolHandlers ?? []).map(({ protocol, url }) => ({
    protocol: protocol.toLowerCase(),
    url,
  })),
  client_mode: word(parsed.launchHandler?.clientMode ?? 'auto'),
  share_target: parsed.shareTarget && [parsed.shareTarget.action, word(parsed.shareTarget.method)],
  related: (parsed.relatedApplications ?? []).map(({ id, url }) => [id, url || undefined]),
  prefer_related: parsed.preferRelatedApplications,
});

const fromOurs = (manifest) => ({
  name: manifest.name || undefined,
  description: manifest.description || undefined,
  id: manifest.id,
  start_url: manifest.start_url,
  scope: manifest.scope,
  display: word(manifest.display),
  display_override: (manifest.display_override ?? []).map(word).filter(isShipped),
  orientation: word(manifest.orientation ?? 'default'),
  colours: [manifest.theme_color, manifest.background_color],
  icons: manifest.icons.map(({ src, sizes, type }) => [src, sizesOf(sizes), type]),
  screenshots: (manifest.screenshots ?? []).map(({ src, label }) => [src, label]),
  shortcuts: manifest.shortcuts.map(({ name, url }) => ({ name, url })),
  protocol_handlers: manifest.protocol_handlers,
  client_mode: word(manifest.launch_handler?.client_mode ?? 'auto'),
  share_target: manifest.share_target && [
    manifest.share_target.action,
    word(manifest.share_target.method),
  ],
  related: (manifest.related_applications ?? []).map(({ id, url }) => [id, url]),
  prefer_related: manifest.prefer_related_applications ?? false,
});

/** Runs in the page: both sides' colours as the pixels that they paint. */
const paint = (colours) =>
  colours.map((fillStyle) => {
    const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { fillStyle });
    context.fillRect(0, 0, 1, 1);
    return fillStyle && context.getImageData(0, 0, 1, 1).data.join();
  });

for (const [name, source] of Object.entries(FIXTURES)) {
  test(`agrees with Chromium on ${name}`, async ({ page, site }) => {
    const manifestURL = site.put('/app/manifest.json', source);
    const documentURL = site.put(
      '/app/page.html',
      html('', '<link rel="manifest" href="manifest.json">'),
    );
    await page.goto(documentURL);
    const session = await page.context().newCDPSession(page);
    const theirs = fromChromium((await session.send('Page.getAppManifest')).manifest);
    const ours = fromOurs(processManifest(source, { manifestURL, documentURL }).manifest);
    for (const side of [theirs, ours]) side.colours = await page.evaluate(paint, side.colours);
    expect(ours).toEqual(theirs);
  });
}
