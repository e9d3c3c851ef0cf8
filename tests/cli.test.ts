// `pwa-shim check`, as built. Every server here is this test's own, on loopback.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startSite } from '../e2e/support/site.js';
import { png } from '../scripts/synthesize.js';

const CLI = resolve('dist/cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'pwa-shim-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const PAGE = '<!doctype html><link rel="manifest" href="/m/app.json">';
const APP = {
  name: 'Notes',
  start_url: '/',
  display: 'standalone',
  icons: [{ src: 'a.png', sizes: '192x192', type: 'image/png' }],
  file_handlers: [{ action: '/open', accept: { 'text/plain': ['.txt', '.md'] } }],
  protocol_handlers: [{ protocol: 'web+note', url: '/?link=%s' }],
  shortcuts: [{ name: 'New', url: '/new' }],
  share_target: { action: '/share', params: { text: 't' } },
};

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'site-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, undefined, 2));
  }
  return folder;
}

const run = (args, files = {}) =>
  new Promise((done) => {
    const options = { cwd: folderWith(files), env: { FORCE_COLOR: '1' }, maxBuffer: 2 ** 26 };
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

const found = ({ stdout }) =>
  JSON.parse(stdout).warnings.map(({ code, path }) => `${code} ${path ?? ''}`.trim());

test('a clean site exits 0, and is described', async () => {
  const files = { 'index.html': PAGE, 'm/app.json': APP, 'm/a.png': png(192) };
  expect(await run(['check', '.'], files)).toEqual({
    status: 0,
    stderr: '',
    stdout: `Name       Notes
Scope      /
Start      /
Launches   auto
Files      .txt .md → /open
Links      web+note: → /?link=%s
Shortcuts  New → /new
Shares     text → GET /share
Icons      48 px → /m/a.png
           192 px → /m/a.png
           512 px → /m/a.png
Install    Chromium has what it needs

No warnings
`,
  });
});

test.each([
  ['UTF-8', (text) => text],
  ['UTF-8 with a mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('each warning has its place, in %s', async (_, encode) => {
  const text = `{
  "name": "é", "theme-color": "red",
  "shortcuts": [{ "url": "/" }],
  "file_handlers": [{ "action": "/", "accept": {
    "text/x.a": [".a"], "text/x.a.b": [".b", "c"] } }]
}`;
  const { status, stdout } = await run(['check', 'app.json'], { 'app.json': encode(text) });
  expect(status).toBe(1);
  expect(stdout.match(/^app\.json\S+ \S+/gm)).toEqual([
    'app.json:2:16 obsolete-member',
    'app.json:3:17 missing-member',
    'app.json:5:46 invalid-extension',
  ]);
  expect(stdout).toContain('Rename it to "theme_color".');
});

test('--url gives a lone file its address', async () => {
  const files = { 'app.json': { start_url: 'https://notes.test/a/', icons: [{ src: 'i.png' }] } };
  expect(found(await run(['check', 'app.json', '--json'], files))).toEqual([
    'cross-origin start_url',
  ]);
  const placed = await run(
    ['check', 'app.json', '--json', '--url', 'https://notes.test/a/app.json'],
    files,
  );
  expect(JSON.parse(placed.stdout)).toMatchObject({
    manifest: { scope: 'https://notes.test/a/', icons: [{ src: 'https://notes.test/a/i.png' }] },
    warnings: [],
  });
});

const FAULTY = {
  'index.html': PAGE,
  'm/app.json': {
    icons: [
      {},
      { src: 'small.png', sizes: '512x512', type: 'image/jpeg' },
      { src: 'none.png' },
      { src: '/index.html' },
      { src: 'fine.svg', sizes: '48x48', type: 'image/svg+xml' },
    ],
    shortcuts: [{ name: 'A', url: '/', icons: [{ src: '%2e%2e%2f..%2foutside.png' }] }],
  },
  'm/small.png': png(16),
  'm/fine.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
};
const FAULTS = [
  'image-missing icons[2].src',
  'image-missing icons[3].src',
  'image-missing shortcuts[0].icons[0].src',
  'image-wrong-size icons[1].sizes',
  'image-wrong-type icons[1].type',
  'missing-member icons[0].src',
  ...['display', 'icons', 'name', 'start_url'].map((path) => `not-installable ${path}`),
];

test("a folder's images and Chromium's needs are checked, and nothing outside it is read", async () => {
  writeFileSync(join(scratch, 'outside.png'), png(16));
  expect(found(await run(['check', '.', '--json'], FAULTY)).sort()).toEqual(FAULTS);
});

test('a URL gives the same, through a redirect', async () => {
  const site = await startSite(folderWith(FAULTY));
  const result = await run(['check', site.put('/old', '', { Location: '/' }, 302), '--json']);
  site.close();
  expect(found(result).sort()).toEqual(FAULTS);
});

test('a manifest that never ends, or never comes, is given up on', async () => {
  const site = await startSite(scratch);
  site.route('/endless.json', (_, response) => {
    const more = () => response.destroyed || response.write(' '.repeat(65_536), more);
    more();
  });
  site.route('/never.json', () => {});
  const check = (name) =>
    run(['check', site.put(`/${name}`, `<link rel=manifest href=${name}.json>`)]);
  const results = await Promise.all([check('endless'), check('never')]);
  site.close();
  expect(results).toMatchObject([
    { status: 2, stderr: expect.stringContaining('over 1 MiB') },
    { status: 2, stderr: expect.stringContaining('no answer in 10 s') },
  ]);
});

test.each([
  [['check', 'none.json'], {}, 'no such file'],
  [['check', 'a.json'], { 'a.json': '{\n"a": 1,\n}' }, 'a.json:3:1 manifest-invalid-json'],
  [['check', 'a.json'], { 'a.json': '' }, 'It is empty'],
  [['check', 'a.json'], { 'a.json': Buffer.from('{"name":"\x95\\"}', 'latin1') }, 'not in UTF-8'],
  [['check', '.'], { 'index.html': '<p>' }, 'has no manifest'],
  [['check', '.'], { 'index.html': PAGE }, 'there is no m/app.json'],
  [['check', '.'], {}, 'has no index.html'],
  [['check', 'a.json', '--url', 'a'], { 'a.json': {} }, '--url must be'],
  [['check', '.'], { 'index.html': `<!--${' '.repeat(2 ** 23)}-->${PAGE}` }, 'first 8 MiB'],
  [['check', '.'], { 'index.html': '<p>', 'vite.config.ts': '' }, 'Build it'],
  [['check', 'example.com'], {}, 'starts with https://'],
  [['check', 'localhost:1', '--header', 'secret'], {}, '"Name: value"'],
  [['check', '--nope'], {}, '--nope'],
  [[], {}, '--help'],
])('%j exits 2 with the cause', async (args, files, cause) => {
  expect(await run(args, files)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test("a manifest's text cannot steer the terminal", async () => {
  const name = '\u001b[2J\u009b1m\u202e\nx';
  const files = { 'a.json': { name, theme_color: name, shortcuts: [{ name, url: '/' }] } };
  for (const flags of [[], ['--json']]) {
    const { stdout } = await run(['check', 'a.json', ...flags], files);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    if (flags.length) expect(JSON.parse(stdout).manifest.name).toBe(name);
  }
});

test('a share target that takes POST gets a note, which fails nothing', async () => {
  const share_target = { action: '/share', method: 'POST', params: { text: 't' } };
  expect(await run(['check', 'a.json'], { 'a.json': { share_target } })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^note share-needs-handler .*service worker or a server route/),
  });
});

const SITE = { 'index.html': PAGE, 'm/app.json': APP, 'm/a.png': png(192) };
const siteWith = (members) => ({ ...SITE, 'm/app.json': { ...APP, ...members } });
const handlerOf = (accept) => ({ file_handlers: [{ action: '/', accept }] });

test.each([
  [{ file_handlers: undefined, file_handler: [] }, /unknown-member .*Did you mean "file_handlers"/],
  [{ start_url: undefined, startUrl: '/' }, /Did you mean "start_url".*not-installable/],
  [{ icons: [{ src: 'a.png', size: '192x192' }] }, /Did you mean "sizes".*not-installable/],
  [{ shortcuts: [{ naem: 'New', url: '/' }] }, /Did you mean "name"/],
  [{ shortcuts: [{ title: 'New', url: '/' }] }, /obsolete-member/],
  [{ display: 'standalon' }, /unknown-value .*not-installable/],
  [
    { icons: [{ src: 'b.png', sizes: '144x144' }, ...APP.icons] },
    /image-missing .*only icon that it tries/,
  ],
  [handlerOf({ 'text/plain': ['txt'] }), /invalid-extension/],
  [handlerOf({ text: ['.txt'] }), /invalid-mime-type/],
  [handlerOf({ 'application/octet-stream': ['.abc'] }), /claims-unknown-files .*Linux/],
  [{ related_applications: [{ platform: 'play', url: 'http://' }] }, /invalid-url/],
  [{ shortcuts: [{ name: 'Options', url: '#/options' }] }, /url-is-manifest shortcuts\[0]\.url/],
  [{ protocol_handlers: [{ protocol: 'web+note', url: '?link=%s' }] }, /url-is-manifest/],
  [
    { file_handlers: [{ action: '#/open', accept: { 'text/plain': ['.txt'] } }] },
    /url-is-manifest/,
  ],
  [{ start_url: '/gone.html' }, /start-url-missing/],
])('%j is one mistake, and gives one warning', async (members, message) => {
  const { status, stdout } = await run(['check', '.'], siteWith(members));
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([1, '1 warning']);
  expect(stdout.split('\n')[0]).toMatch(message);
});

test('a share target that lists only extensions gets a warning', async () => {
  const sharing = (accept) => {
    const params = { files: [{ name: 'table', accept }] };
    return siteWith({
      share_target: { action: '/share', method: 'POST', enctype: 'multipart/form-data', params },
    });
  };
  const check = async (accept) => found(await run(['check', '.', '--json'], sharing(accept)));
  expect(await check(['.csv'])).toEqual([
    'share-without-mime-type share_target.params.files[0].accept',
  ]);
  expect(await check(['.csv', 'text/csv'])).toEqual([]);
});

test("the README's example is clean", async () => {
  const block = (language) =>
    readFileSync('README.md', 'utf8').split(`\`\`\`${language}`)[1].split('```')[0].trim();
  const files = {
    'index.html': block('html'),
    'manifest.json': block('json'),
    'icon.svg': block('svg'),
  };
  expect(found(await run(['check', '.', '--json'], files))).toEqual([]);
});

test("another tool's members are no mistake, and a Play app is a note", async () => {
  const members = {
    version: '1',
    gcm_sender_id: '1',
    edge_side_panel: {},
    $schema: '',
    author: '',
    icon: '',
    prefer_related_applications: true,
    related_applications: [{ platform: 'play', id: 'a.b' }],
  };
  expect(await run(['check', '.'], siteWith(members))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^note prefers-related-app On Android/),
  });
});

test('a start_url outside the site, or that answers 404, is a warning', async () => {
  const files = { 'app.json': { start_url: '/' } };
  const args = ['check', 'app.json', '--json', '--url', 'https://example.com/notes/'];
  expect(found(await run(args, files))).toEqual(['start-url-outside-site start_url']);
  const site = await startSite(folderWith(siteWith({ start_url: '/gone' })));
  const result = await run(['check', site.origin, '--json']);
  site.close();
  expect(found(result)).toEqual(['start-url-missing start_url']);
});

const IN_SUB = {
  'app.json': { name: 'A', start_url: '.', display: 'standalone', icons: APP.icons },
  'a.png': png(192),
};
const inFolder = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]),
  );
const linkTo = (href) => `<link rel="manifest" href="${href}">`;

test.each([
  ['an HTML file', ['dist/index.html'], inFolder('dist', SITE), '/'],
  [
    "a Vite project's root",
    ['.'],
    { 'vite.config.js': '', 'index.html': linkTo('/app.json'), ...inFolder('public', IN_SUB) },
    '/',
  ],
  [
    'a page with a base',
    ['.'],
    { 'index.html': `<base href="/sub/">${linkTo('app.json')}`, ...IN_SUB },
    '/sub/',
  ],
  [
    'a path as --url',
    ['.', '--url', '/sub/'],
    { 'index.html': linkTo('/sub/app.json'), ...IN_SUB },
    '/sub/',
  ],
])('%s is checked', async (_, args, files, scope) => {
  expect(await run(['check', ...args], files)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Scope      ${scope}\n`),
  });
});

test('--ignore leaves codes out, and does not change the verdict', async () => {
  const files = siteWith({ display: 'browser', theme_color: 'nope' });
  const args = ['check', '.', '--ignore', 'invalid-color'];
  expect(found(await run([...args, '--json'], files))).toEqual(['not-installable display']);
  expect(await run([...args, '--ignore', 'not-installable'], files)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('will not offer it'),
  });
});

test('a password and headers go to the named origin alone, and are never printed', async () => {
  const [site, other] = [await startSite(folderWith(SITE)), await startSite(scratch)];
  const seen = [];
  const note = (name, answer) => (request, response, next) => {
    seen.push(`${name} ${request.headers.authorization} ${request.headers['x-key']}`);
    answer(response, next);
  };
  site.route(
    '/',
    note('page', (_, next) => next()),
  );
  site.route(
    '/m/app.json',
    note('manifest', (_, next) => next()),
  );
  site.route(
    '/m/a.png',
    note('icon', (response) => response.writeHead(302, { Location: other.url('/a.png') }).end()),
  );
  other.route(
    '/a.png',
    note('other', (response) => response.end(png(192))),
  );
  const host = site.origin.replace('http://', '');
  const results = [
    await run(['check', `http://me:se%40cret@${host}/`, '--header', 'X-Key: cret:1']),
    await run(['check', `me:secret@${host}/none`, '--json']),
    await run(['check', 'http://me:secret@[/']),
    await run(['check', 'me:secret@example.com']),
  ];
  site.close();
  other.close();
  const login = `Basic ${btoa('me:se@cret')} cret:1`;
  expect(seen).toEqual([
    `page ${login}`,
    `manifest ${login}`,
    `icon ${login}`,
    'other undefined undefined',
  ]);
  expect(results.map(({ status }) => status)).toEqual([0, 2, 2, 2]);
  expect(results[1].stderr).toContain('HTTP 404');
  expect(JSON.stringify(results)).not.toContain('cret');
});

test('icons are checked before 200 screenshots', async () => {
  const screenshots = Array.from({ length: 200 }, (_, n) => ({ src: `a.png?${n}` }));
  const manifest = { screenshots, ...APP, icons: [...APP.icons, { src: 'none.png' }] };
  expect(found(await run(['check', '.', '--json'], { ...SITE, 'm/app.json': manifest }))).toEqual([
    'image-missing icons[1].src',
  ]);
});

test.each([
  [{ categories: Array(140_000).fill(0) }, '140000 warnings'],
  [{ screenshots: Array(50_000).fill({ src: 'b.png' }) }, '1 warning'],
  [{ shortcuts: Array(40_000).fill({ name: 'a', url: '/' }) }, 'No warnings'],
])('a huge manifest gives a short report (%#)', async (members, total) => {
  const files = { ...SITE, 'm/app.json': JSON.stringify({ ...APP, ...members }) };
  const lines = (await run(['check', '.'], files)).stdout.trim().split('\n');
  expect(lines.length).toBeLessThan(100);
  expect(lines.at(-1)).toBe(total);
});

test('--help exits 0', async () => {
  expect(await run(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--json'),
  });
});

test('there is colour on a terminal', ({ skip }) => {
  skip(process.platform !== 'linux', "needs util-linux's script for a terminal");
  const command = `"${process.execPath}" "${CLI}" check a.json`;
  const options = {
    cwd: folderWith({ 'a.json': {} }),
    env: { PATH: process.env.PATH, TERM: 'xterm-256color' },
  };
  expect(String(spawnSync('script', ['-qec', command, '/dev/null'], options).stdout)).toContain(
    '\u001b[32mNo warnings',
  );
});
