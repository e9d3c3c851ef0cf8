// `pwa-shim check`, as built. Every server here is this test's own, on loopback.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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
    const options = { cwd: folderWith(files), env: { FORCE_COLOR: '1' } };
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
  [['check', 'a.json', '--url', '/a'], { 'a.json': {} }, '--url must be'],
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
