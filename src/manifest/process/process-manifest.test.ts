import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { processManifest, resolveManifest } from '../index.js';

const APP = 'https://app.test/app/';
const urls = { manifestURL: `${APP}manifest.json`, documentURL: `${APP}page?q#h` };
const read = (source, given = urls) => processManifest(source, given);
const found = (source) =>
  read(source).warnings.map(({ code, path }) => `${code} ${path ?? ''}`.trim());
const handler = (accept) => ({ file_handlers: [{ action: 'a', accept }] });

test('an empty manifest has the defaults', () => {
  expect(read('{}')).toEqual({
    warnings: [],
    manifest: {
      dir: 'auto',
      start_url: `${APP}page?q#h`,
      id: `${APP}page?q`,
      scope: APP,
      display: 'browser',
      icons: [],
      shortcuts: [],
      file_handlers: [],
      protocol_handlers: [],
    },
  });
});

test('members are normalised', () => {
  const { manifest, warnings } = read({
    dir: ' RTL ',
    lang: 'EN-us',
    name: '\t\u00a0App ',
    id: '../x?y#z',
    start_url: 'start',
    scope: './?a#b',
    display: 'Standalone',
    display_override: ['tabbed'],
    orientation: 'Portrait',
    theme_color: ' oklch(60% 0.1 20 / 0.5) ',
    categories: [' Music '],
    icons: [{ src: 'i.png', sizes: '16X16  any', type: 'Image/PNG;a=b' }],
    screenshots: [{ src: 's.png', form_factor: 'wide', label: 'Home' }],
    related_applications: [
      { platform: 'play', id: 'x', min_version: '2', fingerprints: [{ type: 't', value: 'v' }] },
    ],
    prefer_related_applications: false,
    name_localized: { ar: { value: 'ت', dir: 'rtl' }, fr: 'Appli' },
    file_handlers: [{ action: 'open', accept: { 'text/*': ['.tar.gz'] } }],
    protocol_handlers: [{ protocol: 'WEB+tea', url: '?u=%s' }],
    launch_handler: { client_mode: ['focus-existing', 'auto'] },
    share_target: {
      action: 's',
      method: 'post',
      enctype: 'multipart/form-data',
      params: { files: { name: 'f', accept: 'image/*' } },
    },
    $schema: 'not ours',
  });
  expect(warnings).toEqual([]);
  expect(manifest).toEqual({
    dir: 'rtl',
    lang: 'en-US',
    name: '\u00a0App',
    id: 'https://app.test/x?y',
    start_url: `${APP}start`,
    scope: APP,
    display: 'standalone',
    display_override: ['tabbed'],
    orientation: 'portrait',
    theme_color: 'oklch(60% 0.1 20 / 0.5)',
    categories: ['music'],
    icons: [{ src: `${APP}i.png`, sizes: '16x16 any', type: 'image/png', purpose: 'any' }],
    screenshots: [{ src: `${APP}s.png`, form_factor: 'wide', label: 'Home', purpose: 'any' }],
    related_applications: [
      { platform: 'play', id: 'x', min_version: '2', fingerprints: [{ type: 't', value: 'v' }] },
    ],
    prefer_related_applications: false,
    name_localized: {
      ar: { value: 'ت', lang: 'ar', dir: 'rtl' },
      fr: { value: 'Appli', lang: 'fr', dir: 'rtl' },
    },
    shortcuts: [],
    file_handlers: [
      { action: `${APP}open`, accept: { 'text/*': ['.tar.gz'] }, launch_type: 'single-client' },
    ],
    protocol_handlers: [{ protocol: 'web+tea', url: `${APP}manifest.json?u=%s` }],
    launch_handler: { client_mode: 'focus-existing' },
    share_target: {
      action: `${APP}s`,
      method: 'POST',
      enctype: 'multipart/form-data',
      params: { files: [{ name: 'f', accept: ['image/*'] }] },
    },
  });
});

test.each([
  ['[]', ['wrong-type']],
  ['null', ['wrong-type']],
  [{ name: 1, icons: {} }, ['wrong-type name', 'wrong-type icons']],
  [{ display: 'big' }, ['unknown-value display']],
  [{ lang: 'en_US' }, ['invalid-language lang']],
  [{ start_url: '' }, ['invalid-url start_url']],
  [{ start_url: 'https://other.test/' }, ['cross-origin start_url']],
  [{ start_url: 'blob:https://app.test/x' }, ['cross-origin start_url']],
  [{ scope: '/other/' }, ['scope-excludes-start scope']],
  [
    { theme_color: 'currentcolor', background_color: '#12' },
    ['invalid-color theme_color', 'invalid-color background_color'],
  ],
  [
    { icons: [{}, { src: 'a', type: 'png' }] },
    ['missing-member icons[0].src', 'invalid-mime-type icons[1].type'],
  ],
  [
    { icons: [{ src: 'a', sizes: '48', density: 2 }] },
    ['invalid-size icons[0].sizes', 'obsolete-member icons[0].density'],
  ],
  [
    {
      shortcuts: [
        { name: ' ', url: 'a' },
        { name: 'b', url: '/b' },
      ],
    },
    ['missing-member shortcuts[0].name', 'out-of-scope shortcuts[1].url'],
  ],
  [
    { shortcuts: [{ title: 'a', uri: 'a' }] },
    [
      'obsolete-member shortcuts[0].title',
      'obsolete-member shortcuts[0].uri',
      'missing-member shortcuts[0].name',
      'missing-member shortcuts[0].url',
    ],
  ],
  [
    { serviceworker: {}, 'theme-color': 'red', launch_handler: { route_to: 'x' } },
    [
      'obsolete-member launch_handler.route_to',
      'obsolete-member serviceworker',
      'obsolete-member theme-color',
    ],
  ],
  [
    handler({ 'text/plain': ['txt', '.txt'] }),
    ['invalid-extension file_handlers[0].accept.text/plain[0]'],
  ],
  [handler({ '*/*': ['.a'] }), ['invalid-mime-type file_handlers[0].accept.*/*']],
  [
    {
      protocol_handlers: [
        { protocol: 'web+my-app2', url: '?%s' },
        { protocol: 'web+a:', url: '?%s' },
      ],
    },
    [
      'invalid-protocol protocol_handlers[0].protocol',
      'invalid-protocol protocol_handlers[1].protocol',
    ],
  ],
  [
    { protocol_handlers: [{ protocol: 'tel', url: 'a' }] },
    ['missing-placeholder protocol_handlers[0].url'],
  ],
  [
    { protocol_handlers: Array(2).fill({ protocol: 'tel', url: '?%s' }) },
    ['duplicate-handler protocol_handlers[1]'],
  ],
  [
    { share_target: { action: 'a', params: { files: { name: 'f', accept: '.a' } } } },
    ['invalid-share-target share_target'],
  ],
  [
    { related_applications: [{ platform: 'play' }] },
    ['missing-member related_applications[0].url'],
  ],
  [{ overrides: { '(min-width: 1px)': {} } }, ['unknown-condition overrides.(min-width: 1px)']],
  [{ translations: { es: { scope: '/' } } }, ['not-overridable translations.es.scope']],
])('%j is dropped with its warnings', (source, expected) =>
  expect(found(source)).toEqual(expected),
);

test('what only Chromium accepts is kept, with a warning', () => {
  const source = `{ // a comment, and not this: "https://x"
    "icons": [{ "src": "https://cdn.test//a", "purpose": "MASKABLE" }], /* another */
    "launch_handler": { "client_mode": "Focus-Existing" },
    "file_handlers": [{ "action": "a", "accept": { "text/plain": ".a_b" } }],
    "protocol_handlers": [{ "protocol": "ipfs", "url": "?%s" }, { "protocol": "tel", "url": "?%s" }] }`;
  const { manifest, warnings } = read(source);
  expect(warnings.map(({ code }) => code.replace('not-portable-', ''))).toEqual([
    'comments',
    'case',
    'type',
    'extension',
    'protocol',
    'shared-url',
    'case',
  ]);
  expect(manifest).toMatchObject({
    icons: [{ src: 'https://cdn.test//a', purpose: 'maskable' }],
    launch_handler: { client_mode: 'focus-existing' },
    file_handlers: [{ accept: { 'text/plain': ['.a_b'] } }],
    protocol_handlers: [{ protocol: 'ipfs' }, { protocol: 'tel' }],
  });
});

test('a manifest on a CDN loses its shortcuts, and is told why', () => {
  const cdn = { ...urls, manifestURL: 'https://cdn.test/m.json' };
  const { manifest, warnings } = read({ shortcuts: [{ name: 'All', url: '/r/all' }] }, cdn);
  expect(manifest.shortcuts).toEqual([]);
  expect(warnings[0].message).toMatch(/https:\/\/cdn.test\/r\/all.*resolve against the manifest/);
});

describe('bytes', () => {
  const text = '{\r\n"name": "Café ☕"\r\n}';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['text with a mark', `\ufeff${text}`],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16LE without a mark', Buffer.from(text, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s reads clean', (_, source) => expect(read(source)).toEqual(read({ name: 'Café ☕' })));

  test('a legacy code page, HTML and too many bytes are each named', () => {
    expect(found(Buffer.from('{"name":"Café"}', 'latin1'))).toEqual(['manifest-not-utf8']);
    expect(found('\n<!doctype html>')).toEqual(['manifest-is-html']);
    expect(found(`{}${' '.repeat(2 ** 20)}`)).toEqual(['manifest-too-large']);
    expect(found(`{"name":"${'é'.repeat(2 ** 19)}"}`)).toEqual(['manifest-too-large']);
    expect(found(`{}${' '.repeat(2 ** 20 - 2)}`)).toEqual([]);
  });

  test.each([
    ['{\n  "a": 1,\n}', 'line 3, column 1'],
    ['{ /* x\n */ "a": [1 2] }', 'line 2, column 13'],
    ['{"a": {}, "b": [[]]} x', 'line 1, column 22'],
    ['', 'line 1, column 1'],
    ['['.repeat(500_000), 'line 1, column 500001'],
  ])('bad JSON %# is located', (source, place) =>
    expect(read(source).warnings[0].message).toContain(place),
  );

  // Quadratic work on any of these would not finish.
  test.each([
    ['spaces', JSON.stringify({ name: `a${' '.repeat(1e6)}b` })],
    ['open comments', '/* '.repeat(3e5)],
    ['escapes', `"${'\\"'.repeat(5e5)}`],
    ['digits', JSON.stringify({ theme_color: `rgb(${'1'.repeat(1e6)}` })],
    ['a long key', JSON.stringify({ [']'.repeat(1e6)]: 1 })],
    ['a long condition', JSON.stringify({ overrides: { [`(${' '.repeat(1e6)}`]: {} } })],
    [
      'many keys',
      JSON.stringify(Object.fromEntries(Array.from({ length: 5e4 }, (_, n) => [`k-${n}`, 1]))),
    ],
  ])('a megabyte of %s is processed', (_, source) => expect(read(source).manifest.scope).toBe(APP));
});

test('prototype keys are inert', () => {
  const evil = '{"__proto__":{"name":"x"},"constructor":{"prototype":{"name":"x"}}}';
  const { manifest } = read(
    `{"__proto__":{"name":"x"},"toString":1,"name_localized":${evil},"overrides":${evil},"translations":{"__proto__":{},"en":${evil}}}`,
  );
  expect(resolveManifest(manifest, { languages: ['en'] }).name).toBeUndefined();
  expect({}.name).toBeUndefined();
});

test('no JSON makes it throw, or leads out of scope', () => {
  const url = fc.oneof(
    fc.webUrl(),
    fc.constantFrom(
      '',
      '.',
      'a?%s',
      '/app/%s',
      '/app-two/%s',
      '../%s',
      '//x/%s',
      '\\\\x',
      'javascript:%s',
      'blob:https://app.test/app/%s',
      '/',
      '%2e%2e/%s',
      'https://app.test@x/app/',
    ),
  );
  const loose = (arbitrary) =>
    fc.oneof({ arbitrary, weight: 5 }, { arbitrary: fc.jsonValue({ maxDepth: 2 }), weight: 1 });
  const shape = (members) =>
    loose(
      fc.record(
        Object.fromEntries(Object.entries(members).map(([key, each]) => [key, loose(each)])),
      ),
    );
  const item = shape({
    name: fc.constant('n'),
    url,
    action: url,
    src: url,
    protocol: fc.constant('tel'),
    accept: fc.constant({ 'a/b': [], 'text/a': ['.a'] }),
    params: fc.constant({}),
    type: fc.string(),
    purpose: fc.string(),
    value: fc.string(),
  });
  const items = fc.array(item, { maxLength: 3 });
  const members = {
    start_url: url,
    id: url,
    scope: url,
    lang: fc.string(),
    icons: items,
    shortcuts: items,
    file_handlers: items,
    protocol_handlers: items,
    share_target: item,
    name_localized: shape({ es: item }),
    related_applications: items,
  };
  const override = shape(members);
  const source = shape({
    ...members,
    translations: shape({ es: override }),
    overrides: shape({ '(prefers-color-scheme: dark)': override }),
    user_preferences: shape({ color_scheme: shape({ dark: override }) }),
  });
  let checked = 0;
  fc.assert(
    fc.property(source, (json) => {
      const manifest = resolveManifest(read(JSON.stringify(json)).manifest, {
        languages: ['es'],
        colorScheme: 'dark',
      });
      const targets = [
        manifest,
        manifest.share_target,
        manifest.shortcuts,
        manifest.file_handlers,
        manifest.protocol_handlers,
      ]
        .flat()
        .filter(Boolean);
      for (const target of targets) {
        const { protocol, host, pathname } = new URL(
          target.start_url ?? target.url ?? target.action,
        );
        expect(`${protocol}//${host}`).toBe('https://app.test');
        expect(pathname.startsWith(new URL(manifest.scope).pathname)).toBe(true);
        checked++;
      }
    }),
    { seed: 5, numRuns: 400 },
  );
  expect(checked).toBeGreaterThan(500);
});
