// Headed browsers, driven from outside: keyboard layouts, a file drag and the OS's media controls.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { wav } from '../scripts/synthesize.js';
import { untilMouseIsHeard } from './engines/desktop.js';
import { which } from './engines/locate.js';
import { READING, readFolder, TREE } from './support/folder-reading.js';
import { writeFiles } from './support/input.js';
import { MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './support/main-job.js';
import { PICKERS, TAKE_DROPS, writeFolder } from './support/pickers.js';
import { eventually, expect, MANUAL, SCRIPT, test } from './support/test.js';
import { holdClock } from './support/time.js';

test.skip(
  process.platform !== 'linux' ||
    (!process.env.CI &&
      !['Xvfb', 'xdotool', 'setxkbmap', 'playerctl', 'pulseaudio'].every((name) => which(name))),
  'needs Linux with X, D-Bus and PulseAudio, with xdotool and playerctl',
);
// In one worker, since each would start a browser with these options.
test.describe.configure({ mode: 'default' });
test.use({
  launchWith: {
    headless: false,
    ignoreDefaultArgs: ['--mute-audio'],
    chromiumArgs: ['--enable-features=HardwareMediaKeyHandling'],
  },
});

const shell =
  ({ env }) =>
  async (command) => {
    const [program, ...args] = command.split(' ');
    return (await promisify(execFile)(program, args, { env })).stdout.trim();
  };

async function clickPage(page, run) {
  await untilMouseIsHeard(page, (x, y) => run(`xdotool mousemove ${x} ${y}`));
  await run('xdotool click 1');
}

// X key codes, named for the US layout.
const [ONE, SEVEN, Q, W, T, Y, M, BRACKET, SHIFT, ALT, ALT_GR] = [
  10, 16, 24, 25, 28, 29, 58, 34, 50, 64, 108,
];
const LAYOUTS = {
  fr: [
    [[W], 'z'],
    [[Q], 'a'],
    [[ONE], '1'],
    [[SHIFT, ONE], '1'],
    [[SHIFT, M], '?'],
    [[M], ''],
  ],
  de: [
    [[Y], 'z'],
    [[SHIFT, SEVEN], '/'],
    [[ALT_GR, Q], '@'],
    [[ALT_GR, SEVEN], ''],
    [[Q], 'q'],
  ],
  ru: [
    [[T], 't'],
    [[SHIFT, T], 'Shift+T'],
    [[W], 'w'],
    [[SHIFT, SEVEN], '?'],
    [[BRACKET], '['],
  ],
  il: [
    [[T], 't'],
    [[Q], '/'],
    [[W], 'w'],
    [[SHIFT, T], 'Shift+T'],
    [[ALT, Q], 'Alt+Q'],
  ],
  gr: [
    [[Q], 'q'],
    [[W], 'w'],
    [[SHIFT, T], 'Shift+T'],
    [[ONE], '1'],
  ],
};

for (const [layout, presses] of Object.entries(LAYOUTS)) {
  test(`keys mean what they say on the ${layout} layout`, async ({ page, open, desktop }) => {
    const run = shell(desktop);
    await open('', MANUAL);
    await page.evaluate(() => {
      const keys = [
        'a',
        'q',
        'w',
        'z',
        'm',
        't',
        'Shift+T',
        '1',
        '7',
        '?',
        '/',
        '@',
        '[',
        'Alt+Q',
        'Ctrl+Alt+Q',
      ];
      let fired = '';
      for (const key of keys)
        PwaShim.bindKeys({
          [key]: () => {
            fired += key;
          },
        });
      addEventListener('keydown', ({ key }) => {
        if (!/^(Shift|Alt)/.test(key)) log.push(fired);
        fired = '';
      });
      addEventListener('click', () => Object.assign(window, { isClicked: true }));
    });
    await clickPage(page, run);
    await eventually(page, () => window.isClicked).toBe(true);
    // X takes a layout for xdotool's keyboard only once that has sent a key.
    await run(`xdotool key ${SHIFT}`);
    await run(`setxkbmap ${layout}`);
    try {
      for (const [codes] of presses) {
        const down = codes.map((code) => `keydown ${code}`);
        await run(
          `xdotool ${[...down, ...down.toReversed().map((step) => step.replace('down', 'up'))].join(' ')}`,
        );
      }
      await eventually(page, () => log).toEqual(presses.map(([, binding]) => binding));
    } finally {
      await run('setxkbmap us');
    }
  });
}

test('the OS shows the track, and its buttons work', async ({ page, open, desktop, engine }) => {
  const run = shell(desktop);
  const ask = (question) => expect.poll(() => run(`playerctl ${question}`).catch(String));
  await open('<audio></audio>', SCRIPT);
  await page.evaluate(() => {
    const tracks = ['dawn', 'tide', 'ember'].map((name) => ({
      src: `/demo/media/${name}.wav`,
      title: name,
      artwork: [
        { src: '/demo/media/ember-96.png', sizes: '16x16' },
        { src: `/demo/media/${name}-512.png`, sizes: '512x512' },
      ],
    }));
    PwaShim.bindMedia($('audio'), { tracks }).playTrack(0);
  });
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.5);
  await ask('status').toBe('Playing');

  // Under automation, WebKitGTK tells the OS no metadata, with the library or without.
  if (engine !== 'webkit') {
    await ask('metadata title').toBe('dawn');
    // The browser hands over a copy, so it is known by the red of its first pixel.
    const red = async () =>
      PNG.sync.read(readFileSync(new URL(await run('playerctl metadata mpris:artUrl')))).data[0];
    await expect.poll(() => red().catch(String)).toBeGreaterThan(240);
  }

  await run('playerctl next');
  await eventually(
    page,
    () => $('audio').src.endsWith('tide.wav') && $('audio').currentTime,
  ).toBeGreaterThan(0.5);
  if (engine !== 'webkit') await ask('metadata title').toBe('tide');
  await run('playerctl pause');
  await eventually(page, () => $('audio').paused).toBe(true);
  // WebKitGTK refuses a seek from outside.
  if (engine === 'webkit') return;
  await run('playerctl position 20');
  await eventually(page, () => Math.round($('audio').currentTime)).toBe(20);
});

const SONGS = ['dawn', 'tide']
  .map((name) => `<audio src="/demo/media/${name}.wav"></audio>`)
  .join('');

/** Plays every element on the page, works the OS's buttons, and says after each which elements play. */
async function workButtons({ page, open, desktop, engine }, body) {
  const run = shell(desktop);
  await open(body);
  const playing = () =>
    page.evaluate(() => [...document.querySelectorAll('audio')].map(({ paused }) => !paused));
  for (const index of [0, 1]) {
    await page.evaluate((index) => document.querySelectorAll('audio')[index].play(), index);
    // Firefox puts an element under the OS's control only once it has heard it.
    await eventually(
      page,
      (index) => document.querySelectorAll('audio')[index].currentTime,
      index,
    ).toBeGreaterThan(0.7);
  }
  await expect.poll(() => run('playerctl status').catch(String)).toBe('Playing');
  await run('playerctl pause');
  // WebKitGTK's own buttons work one element at a time, and not always the same.
  if (engine === 'webkit' && !body.includes('bindMedia'))
    return expect.poll(playing).toEqual([true, false]);
  await expect.poll(playing).toEqual([false, false]);
  await run('playerctl play');
  await expect.poll(playing).toEqual([true, true]);
  // WebKitGTK refuses a seek from outside.
  if (engine === 'webkit') return;
  await run('playerctl position 20');
  await eventually(page, () => $('audio + audio').currentTime).toBeGreaterThanOrEqual(20);
}

for (const [name, body] of Object.entries({
  'without the library': SONGS,
  'with the tag': SCRIPT + SONGS,
  'with one of them bound': `${MANUAL + SONGS}<script>PwaShim.bindMedia($('audio + audio'))</script>`,
})) {
  test(`the OS's buttons stop, resume and seek two sounds ${name}`, ({
    page,
    open,
    desktop,
    engine,
  }) => workButtons({ page, open, desktop, engine }, body));
}

test('Space resumes all that the OS paused', async ({ page, open, desktop, engine }) => {
  test.skip(engine === 'webkit', "WebKitGTK's own buttons work one element at a time");
  await workButtons({ page, open, desktop, engine }, SCRIPT + SONGS);
  const paused = () =>
    eventually(page, () => [...document.querySelectorAll('audio')].map((each) => each.paused));
  // Pauses count as one press of the button if they come close together.
  await page.evaluate(holdClock);
  await shell(desktop)('playerctl pause');
  await paused().toEqual([true, true]);
  await page.keyboard.press('Space');
  await paused().toEqual([false, false]);
});

test("the OS's pause reaches a handler that was set before the tag", async ({
  page,
  open,
  desktop,
}) => {
  const run = shell(desktop);
  await open(
    `${SONGS}<script>navigator.mediaSession.setActionHandler('pause', () => log.push('pause'))</script>${SCRIPT}`,
  );
  await page.evaluate(() => $('audio').play());
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.5);
  await expect.poll(() => run('playerctl status').catch(String)).toBe('Playing');
  await run('playerctl pause');
  await eventually(page, () => [log, $('audio').paused]).toEqual([['pause'], false]);
});

test('a picture pasted from another program launches', async ({ page, site, open, desktop }) => {
  const run = shell(desktop);
  site.put('/manifest.json', {
    start_url: '/',
    file_handlers: [{ action: '/', accept: { 'image/png': ['.png'] } }],
  });
  const app = `<script>
    PwaShim.install({ launch: { paste: true } });
    launchQueue.setConsumer(async ({ files: [handle] }) => log.push((await createImageBitmap(await handle.getFile())).width));
    onclick = () => log.push('click');
  </script>`;
  await open(app, MANUAL + MANIFEST_LINK);
  const source = spawn(
    '/usr/bin/python3',
    ['e2e/fixtures/copy-picture.py', 'demo/media/dawn-96.png'],
    { env: desktop.env },
  );
  try {
    await once(source.stdout, 'data');
    await clickPage(page, run);
    await eventually(page, () => log).toEqual(['click']);
    await run('xdotool key ctrl+v');
    await eventually(page, () => log).toEqual(['click', 96]);
  } finally {
    source.kill();
  }
});

/** Drags a path from another program's window, and lets go once `isWelcome` holds in the page. */
async function dragFromOutside(page, desktop, path, isWelcome, afterDrop) {
  const run = shell(desktop);
  const source = spawn('/usr/bin/python3', ['e2e/fixtures/drag-source.py', path], {
    env: desktop.env,
  });
  try {
    await once(source.stdout, 'data');
    await run('xdotool mousemove 50 1150 mousedown 1');
    // A drag is a stream of moves, each of which the browser has to answer.
    let step = 0;
    await expect
      .poll(async () => {
        await run(`xdotool mousemove ${300 + (step++ % 50)} 400`);
        return page.evaluate(isWelcome);
      })
      .toBe(true);
    await run('xdotool mouseup 1');
    await afterDrop();
  } finally {
    await run('xdotool mouseup 1');
    source.kill();
  }
}

const NO_DROPS = 'WebKitGTK gives no page the files of a drag (WebKit bug 303434)';

test('a file dragged from another program plays', async ({ page, site, open, desktop, engine }) => {
  test.skip(engine === 'webkit', NO_DROPS);
  site.put('/manifest.json', PLAYER_MANIFEST);
  await open(`<audio></audio><script>${STANDARD_APP}</script>`, SCRIPT + MANIFEST_LINK);
  await page.evaluate(() => {
    window.moves = 0;
    addEventListener('pwa-filedrag', () => moves++);
  });
  const [path] = writeFiles({ 'song.wav': wav(30) });
  // The source hears that the drop is welcome only some time after the page has said so.
  const isWelcome = () => !!$('pwa-drop-overlay', '[part=overlay]') && moves > 3;
  await dragFromOutside(page, desktop, path, isWelcome, () =>
    eventually(page, () => [log, $('audio').currentTime > 0]).toEqual([['file song.wav'], true]),
  );
});

test('a folder dragged from another program can be read', async ({
  page,
  open,
  desktop,
  engine,
}) => {
  test.skip(engine === 'webkit', NO_DROPS);
  await open(TAKE_DROPS, PICKERS);
  await dragFromOutside(
    page,
    desktop,
    writeFolder('notes', TREE),
    () => moves > 3,
    () => eventually(page, () => window.dropped?.kind).toBe('directory'),
  );
  await page.evaluate(() => void Object.assign(window, { folder: dropped }));
  expect(await page.evaluate(readFolder)).toEqual(READING);
});
