// Compares the manual's table of patched globals with what the built scripts do.
import { readFileSync } from 'node:fs';
import { LAUNCH_SCRIPT, MEDIA_SCRIPT } from './support/main-job.js';
import { eventually, expect, SCRIPT, tagWith, test } from './support/test.js';

const namesIn = (cell) => cell.split(',').map((name) => name.replaceAll('`', '').trim());

const [, section] = readFileSync('docs/install.md', 'utf8').split('### What it patches');
const ROWS = section
  .split('###')[0]
  .split(/\r?\n/)
  .filter((line) => line.startsWith('| `'))
  .flatMap((line) => {
    const [, owners, members, by, , restored] = line.split('|').map(namesIn);
    return owners.flatMap((owner) =>
      members.map((member) => ({
        name: `${owner}.${member}`,
        pattern: new RegExp(`^${owner}.${member}$`.replaceAll('.', '\\.').replace('*', '\\w*')),
        by,
        isRestored: restored[0] === 'Yes',
      })),
    );
  });

/** Imitations of older browsers, in which the polyfills have more to add. */
const BROWSERS = [
  '',
  'delete MediaMetadata.prototype.chapterInfo',
  `for (const owner of [window, ...[Navigator, Element, HTMLElement, SVGElement, Document, DataTransferItem, window.FileSystemHandle ?? Node].map((each) => each.prototype)]) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (/^(launch(Queue|Params)|media(Session|Metadata)|ChapterInformation|PointerEvent|on.*pointer(?!lock).*|.*PointerCapture|maxTouchPoints|show.*Picker|getAsFileSystemHandle|(query|request)Permission)$/i.test(name) && name !== 'showPicker') delete owner[name];
    }
  }`,
];

const OPENS_TEXT = { file_handlers: [{ action: '/', accept: { 'text/plain': ['.txt'] } }] };
const MANUAL = tagWith(SCRIPT, 'data-manual');
const NONE = { pointer: false, media: false, keys: false, launch: false, ui: false };
const only = (options) => ({ tag: MANUAL, options: { ...NONE, ...options } });
const KEYS = ['media with keys', 'The media keys'];
const CASES = {
  'the launch script': { tag: LAUNCH_SCRIPT, by: ['launch', 'ui'] },
  'the media script': { tag: MEDIA_SCRIPT, by: ['media', 'ui', ...KEYS] },
  'pwa-shim.js': { tag: SCRIPT, by: ['launch', 'media', 'ui', 'pointer', ...KEYS] },
  'the pickers script': {
    tag: '<script src="/dist/pwa-shim.pickers.js"></script>',
    by: ['The pickers'],
  },
  'the pickers script with data-keep-files': {
    tag: '<script src="/dist/pwa-shim.pickers.js" data-keep-files></script>',
    by: ['The pickers', 'keepFiles', 'The pickers with keepFiles'],
  },
  'the files script': {
    tag: '<script src="/dist/pwa-shim.files.js"></script>',
    by: ['launch', 'ui', 'The pickers', 'keepFiles', 'The pickers with keepFiles'],
  },
  'the elements script': {
    ...only({}),
    tag: `${MANUAL}<script src="/dist/pwa-shim.elements.js"></script>`,
    by: ['The Lit elements'],
  },
  'launch alone': { ...only({ launch: true }), by: ['launch'] },
  'media alone': { ...only({ media: true }), by: ['media'] },
  'ui alone': { ...only({ ui: true }), by: ['ui'] },
  'pointer alone': { ...only({ pointer: true }), by: ['pointer'] },
  'a stand-in': { ...only({ launch: true }), by: ['launch', 'A stand-in'], opensFile: true },
  keepFiles: { ...only({ launch: { keepFiles: true } }), by: ['launch', 'keepFiles'] },
};

const run = (options, opensFile) => `<script>(async () => {
  const shim = PwaShim.install?.(${JSON.stringify(options)});
  await shim?.ready;
  if (${!!opensFile}) await PwaShim.createLauncher(PwaShim.processManifest(${JSON.stringify(OPENS_TEXT)}, { manifestURL: location.href, documentURL: location.href }).manifest).openFiles([new File([], 'a.txt')]);
  if (navigator.mediaSession) navigator.mediaSession.playbackState = 'playing';
  await undefined;
  const whileOn = patched();
  shim?.dispose();
  log.push(whileOn, patched());
})()</script>`;

for (const [name, { tag, options, by, opensFile }] of Object.entries(CASES)) {
  test(`${name} patches what the manual says`, async ({ page, open, engine }) => {
    const rows = ROWS.filter((row) => row.by.some((each) => ['Any script', ...by].includes(each)));
    const rowOf = (member) => rows.find(({ pattern }) => pattern.test(member));
    const seen = new Set();
    for (const imitation of BROWSERS) {
      const watch = `<script>${imitation}</script><script src="/e2e/fixtures/patches.js"></script>`;
      await open('', watch + tag + run(options, opensFile));
      await eventually(page, () => log.length + errors.length).toBeGreaterThan(0);
      const [errors, whileOn, afterwards] = await page.evaluate(() => [errors, ...log]);
      expect(errors).toEqual([]);
      expect(whileOn.filter((member) => !rowOf(member))).toEqual([]);
      expect(afterwards).toEqual(whileOn.filter((member) => !rowOf(member).isRestored));
      for (const member of whileOn) seen.add(rowOf(member));
    }
    // Chromium has every member that is wrapped, but for fastSeek.
    const isDue = ({ name }) => engine === (name.endsWith('fastSeek') ? 'firefox' : 'chromium');
    expect(rows.filter((row) => isDue(row) && !seen.has(row)).map((row) => row.name)).toEqual([]);
  });
}
