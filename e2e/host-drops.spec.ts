// A drop never costs the user their work, and the overlay promises only what will happen.

import { LIBRARIES } from '../test-libraries/index.js';
import { bundle } from './support/bundle.js';
import { only } from './support/engines.js';
import {
  centreOf,
  click,
  dragPaths,
  dropFiles,
  leaveBy,
  press,
  writeFiles,
} from './support/input.js';
import {
  APP_MANIFEST,
  appPage,
  launches,
  notice,
  openApp,
  otherTab,
} from './support/launch-app.js';
import { eventually, expect, MANUAL, test } from './support/test.js';
import { holdTimers } from './support/time.js';

const EDITOR = '<textarea></textarea>';
const overlay = (page) => eventually(page, () => !!$('pwa-drop-overlay', '[part=overlay]'));

async function type(page) {
  await click(page, 'textarea');
  await press(page, 'h i');
}

/** An editor with no `launch_handler`, whose files go to its own page. */
async function openEditor(page, site, { action = './', path = '/app/', ...settings } = {}) {
  site.put('/app/manifest.json', {
    ...APP_MANIFEST,
    file_handlers: [{ action, accept: { 'text/plain': ['.txt'] } }],
  });
  site.put('/app/', appPage({ body: EDITOR, ...settings }));
  await page.goto(site.url(path));
  await launches(page).toEqual([path]);
}
const drop = (page, text = 'new') => dropFiles(page, { 'a.txt': text }, { at: [500, 400] });
const choose = (page, part) => click(page, 'pwa-drop-overlay', `[part=${part}]`);

test('a drop for this very page is delivered in place, whatever its query', async ({
  page,
  site,
}) => {
  await openEditor(page, site, { path: '/app/?doc=1' });
  await drop(page);
  await launches(page).toEqual(['/app/?doc=1', '/app/: a.txt=new']);
});

test('the action ./index.html is the page at ./', async ({ page, site }) => {
  await openEditor(page, site, { action: './index.html' });
  await drop(page);
  await launches(page).toEqual(['/app/', '/app/index.html: a.txt=new']);
});

test('after typing a drop waits, closing opens nothing, and "Open here" makes the page fresh', async ({
  page,
  site,
}) => {
  await openEditor(page, site);
  await type(page);
  await drop(page, 'closed');
  await notice(page).toContain('a.txt');
  await choose(page, 'close');
  await drop(page, 'chosen');
  await choose(page, 'open-here');
  await launches(page).toEqual(['/app/', '/app/: a.txt=chosen']);
  await drop(page, 'at once');
  await launches(page).toEqual(['/app/', '/app/: a.txt=chosen', '/app/: a.txt=at once']);
});

async function dragAcross(page, ...selectors) {
  const [x, y] = await centreOf(page, ...selectors);
  await page.mouse.move(x - 30, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y);
  await page.mouse.up();
}

const TOOLS = `${EDITOR}<input type="search"><input placeholder="Search songs"><input name="research_title">
  <input type="range" id="size"><input type="range" id="volume" oninput="$('audio').volume = value / 100">
  <input type="checkbox"><input type="date"><select><option>a<option>b</select>
  <button onclick="$('audio').play()"><svg width="90" height="20"></svg></button><a href="#top">Link</a>
  <audio src="/demo/media/dawn.wav"></audio><p contenteditable>Rich</p><div tabindex="0">Cell</div>
  <div role="button" style="user-select: none">Card</div><button role="switch">Bold</button>
  <pre contenteditable onkeydown="event.preventDefault()">Code</pre>
  <canvas height="40"></canvas><svg id="board" height="40"></svg><h1>${'Words to select '.repeat(4)}</h1>
  <div style="height: 200vh"></div>`;

const focusAndPress = (selector, keys) => async (page) => {
  await page.evaluate((selector) => $(selector).focus(), selector);
  await press(page, keys);
};

for (const [what, make] of Object.entries({
  'typing in a rich editor': (page) => click(page, 'p').then(() => press(page, 'x')),
  'clearing a cell': (page) => click(page, 'div').then(() => press(page, 'Backspace')),
  'dragging a card that is a button': (page) => dragAcross(page, '[role=button]'),
  "an editor's Enter": focusAndPress('pre', 'Enter'),
  "an editor's Ctrl+B": focusAndPress('pre', 'Control+b'),
  'moving a slider': (page) => dragAcross(page, '#size'),
  'ticking a box': (page) => click(page, '[type=checkbox]'),
  'turning a switch': (page) => click(page, '[role=switch]'),
  'choosing an option': focusAndPress('select', 'b'),
  'setting a date': focusAndPress('[type=date]', '1 2'),
  'typing in a field named research_title': focusAndPress('[name=research_title]', 'a'),
  'a click on a canvas': (page) => click(page, 'canvas'),
  'a stroke in an SVG': (page) => dragAcross(page, '#board'),
  'a paste into the page': (page) =>
    page.evaluate(() =>
      document.body.dispatchEvent(new ClipboardEvent('paste', { bubbles: true })),
    ),
})) {
  test(`after ${what}, a drop waits`, async ({ page, site }) => {
    await openEditor(page, site, { body: TOOLS });
    await make(page);
    await drop(page);
    await notice(page).toContain('may replace your work');
    await launches(page).toEqual(['/app/']);
  });
}

/** Media has 0.6 s to answer an input, or that counts as work. Here the time is up when `use` has ended. */
async function withinMediaAnswer(page, use) {
  await page.evaluate(holdTimers, 600);
  await use();
  await page.evaluate(() => runHeldTimers());
}

test('after playing, scrolling, selecting, buttons and searches, a drop opens at once', async ({
  page,
  site,
}) => {
  await openEditor(page, site, { body: TOOLS });
  await withinMediaAnswer(page, async () => {
    for (const box of ['[type=search]', '[placeholder]']) {
      await click(page, box);
      await press(page, 'a b Backspace');
    }
    await dragAcross(page, '#volume');
    await dragAcross(page, 'h1');
    await click(page, 'a');
    await click(page, 'button');
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0);
    await press(page, 'k');
    await eventually(page, () => $('audio').paused).toBe(true);
    await press(page, 'Tab PageDown');
  });
  await drop(page);
  await launches(page).toEqual(['/app/#top', '/app/: a.txt=new']);
});

test(
  'text that went into an EditContext without keys is work',
  only('chromium', 'only Chromium has EditContext'),
  async ({ page, site }) => {
    await openEditor(page, site, { body: '<div>Code</div>' });
    await page.evaluate(() => Object.assign($('div'), { editContext: new EditContext() }).focus());
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', {
      text: 'か',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await drop(page);
    await notice(page).toContain('may replace your work');
  },
);

test('text that the browser restored after Back is work', async ({ page, site }) => {
  await openEditor(page, site);
  await type(page);
  await page.goto(site.put('/other', appPage()));
  await leaveBy(page, () => history.back());
  await eventually(page, () => $('textarea').value).toBe('hi');
  await launches(page).toEqual(['/app/']);
  await drop(page);
  await notice(page).toContain('may replace your work');
});

test("CodeMirror's Enter is work", async ({ page, site }) => {
  const app =
    "import { basicSetup, EditorView } from 'codemirror'; new EditorView({ extensions: basicSetup, parent: document.body }).focus();";
  await openEditor(page, site, {
    body: `<script src="${site.put('/editor.js', bundle(app))}"></script>`,
  });
  await press(page, 'Enter');
  await drop(page);
  await notice(page).toContain('may replace your work');
});

const SONG = 'src="/demo/media/dawn.wav" preload="auto"';
for (const [name, { body, app = '', play, slider }] of Object.entries({
  'video.js': {
    body: `<link rel="stylesheet" href="/${LIBRARIES}/video.js/dist/video-js.css"><video class="video-js" width="600" height="200" ${SONG}></video>`,
    app: "import videojs from 'video.js/core.es.js'; videojs($('video'), { controls: true, inactivityTimeout: 0 });",
    play: ['.vjs-big-play-button'],
    slider: ['.vjs-progress-control'],
  },
  'media-chrome': {
    body: `<media-controller audio><audio slot="media" ${SONG}></audio><media-control-bar><media-play-button></media-play-button><media-volume-range></media-volume-range></media-control-bar></media-controller>`,
    app: "import 'media-chrome';",
    play: ['media-play-button'],
    slider: ['media-volume-range'],
  },
  'our own player': {
    body: `<audio ${SONG}></audio><button onclick="$('audio').play()">Play</button><pwa-now-playing></pwa-now-playing>`,
    play: ['button'],
    slider: ['pwa-now-playing', '[part=slider]'],
  },
})) {
  test(`after using ${name}, a drop opens at once`, async ({ page, site }) => {
    await openEditor(page, site, {
      body: `${body}<script src="${site.put('/player.js', bundle(app))}"></script>`,
    });
    await withinMediaAnswer(page, async () => {
      await click(page, ...play);
      await eventually(page, () => $('audio, video').currentTime).toBeGreaterThan(0);
      await page.evaluate(() => {
        for (const type of ['seeking', 'volumechange'])
          $('audio, video').addEventListener(type, () => Object.assign(window, { isMoved: true }));
      });
      await dragAcross(page, ...slider);
      await eventually(page, () => window.isMoved).toBe(true);
    });
    await drop(page);
    await launches(page).toEqual(['/app/', '/app/: a.txt=new']);
  });
}

for (const [what, cover] of Object.entries({
  'over a modal dialog': "$('dialog').showModal()",
  'with pointer events off': "document.body.style.pointerEvents = 'none'",
  'in full screen': "$('section').requestFullscreen()",
  'over a full-screen canvas': "$('canvas').requestFullscreen()",
})) {
  test(`one click answers the question ${what}`, async ({ page, site, engine }) => {
    const isFullScreen = cover.includes('Fullscreen');
    test.skip(
      engine === 'webkit' && isFullScreen,
      'WebKitGTK needs a window manager to go full screen',
    );
    await openEditor(page, site, {
      body: `${EDITOR}<button onclick="${cover}">Cover</button><dialog>Hi</dialog><section><canvas></canvas></section>`,
    });
    await type(page);
    await click(page, 'button');
    await eventually(page, () => !!document.fullscreenElement).toBe(isFullScreen);
    await drop(page);
    await eventually(page, () => document.fullscreenElement?.localName).not.toBe('canvas');
    await choose(page, 'open-here');
    await launches(page).toEqual(['/app/', '/app/: a.txt=new']);
    await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  });
}

const withOptions = (options) => ({
  script: MANUAL,
  head: `<script>window.options = ${options}</script>`,
});

test('a pasted file is no work of its own, and waits after typing', async ({ page, site }) => {
  await openEditor(page, site, withOptions('{ launch: { paste: true } }'));
  const paste = (text) => {
    const value = new DataTransfer();
    value.items.add(new File([text], 'a.txt'));
    const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value }));
  };
  await page.evaluate(paste, '1');
  await page.evaluate(paste, '2');
  await launches(page).toEqual(['/app/', '/app/: a.txt=1', '/app/: a.txt=2']);
  await type(page);
  await page.evaluate(paste, '3');
  await notice(page).toContain('a.txt');
  expect(await page.evaluate(() => log.length)).toBe(2);
});

test('after typing, focus-existing, a router and openFiles ask nothing', async ({ page, site }) => {
  await openApp(page, site, 'focus-existing', { body: EDITOR });
  await type(page);
  await drop(page);
  await launches(page).toEqual(['/app/', '/app/text: a.txt=new']);

  await openEditor(page, site, withOptions('{ launch: { navigate() {} } }'));
  await type(page);
  await drop(page);
  await launches(page).toEqual(['/app/', '/app/: a.txt=new']);

  await openEditor(page, site);
  await type(page);
  await page.evaluate(() => launcher.openFiles([new File(['new'], 'a.txt')]));
  await launches(page).toEqual(['/app/', '/app/: a.txt=new']);
});

test('with no overlay, the browser asks', async ({ page, site }) => {
  await openEditor(page, site, withOptions('{ ui: false }'));
  await page.evaluate(() => {
    window.confirm = (question) => log.push(question) > 1;
  });
  await type(page);
  const question = 'Open a.txt here? This may replace your work.';
  await drop(page, 'refused');
  await launches(page).toEqual(['/app/', question]);
  await drop(page);
  await launches(page).toEqual(['/app/', question, question, '/app/: a.txt=new']);
});

test('where the new tab cannot be given the file, the user is asked again', async ({
  page,
  site,
}) => {
  const head = '<script>IDBObjectStore.prototype.put = () => { throw null }</script>';
  await openEditor(page, site, { head });
  await type(page);
  await drop(page);
  await choose(page, 'open');
  await notice(page).toContain('in a new tab');
  await launches(page).toEqual(['/app/']);
  await page.bringToFront();
  await choose(page, 'open-here');
  await launches(page).toEqual(['/app/', '/app/: a.txt=new']);
});

/** The launch is in a new tab, and this page is as the user left it. */
async function expectLaunchBeside(page, context) {
  await launches(await otherTab(context, '/app/text')).toEqual([
    '/app/text',
    '/app/text: a.txt=new',
  ]);
  expect(await page.evaluate(() => [location.pathname, $('textarea').value])).toEqual([
    '/app/',
    'hi',
  ]);
}

test('"Open in a new tab" leaves the typed text alone', async ({ page, site, context }) => {
  await openApp(page, site, 'auto', { body: EDITOR });
  await type(page);
  await drop(page);
  await choose(page, 'open');
  await expectLaunchBeside(page, context);
});

test('with navigate-existing, a drop after typing gets a new tab', async ({
  page,
  site,
  context,
  engine,
}) => {
  await openApp(page, site, 'navigate-existing', { body: EDITOR });
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  // Only WebKitGTK keeps its pop-up blocker on under automation.
  if (engine === 'webkit') await click(page, 'pwa-drop-overlay', '[part=open]');
  await expectLaunchBeside(page, context);
});

test('where that tab is blocked, the overlay has a button for it', async ({
  page,
  site,
  context,
}) => {
  // Automation can turn the pop-up blocker off, so the page has one of its own.
  const blocker = `<script>
    const open = window.open;
    window.open = (...args) => (window.isClicking ? open(...args) : null);
    addEventListener('click', ({ target }) => { window.isClicking = target.localName === 'pwa-drop-overlay' }, true);
  </script>`;
  await openApp(page, site, 'navigate-existing', { body: EDITOR, head: blocker });
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  await eventually(
    page,
    () => $('pwa-drop-overlay', '[part=blocked] [role=alert]').textContent,
  ).toContain('a.txt');
  await launches(page).toEqual(['/app/']);
  await click(page, 'pwa-drop-overlay', '[part=open]');
  await expectLaunchBeside(page, context);
});

test('with no overlay to offer a button, such a drop is delivered in place', async ({
  page,
  site,
}) => {
  const head = '<script>window.open = () => null; window.options = { ui: false }</script>';
  await openApp(page, site, 'navigate-existing', {
    body: EDITOR,
    head,
    script: '<script src="/dist/pwa-shim.js" data-manual></script>',
  });
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  await launches(page).toEqual(['/app/', '/app/text: a.txt=new']);
});

test('an editor in a frame counts as typing', async ({ page, site }) => {
  const body = `<iframe srcdoc="<textarea style='position: fixed; inset: 0'></textarea>"></iframe><button>Out</button>`;
  await openApp(page, site, 'auto', { body, head: '<script>window.open = () => null</script>' });
  await click(page, 'iframe');
  await press(page, 'h');
  await click(page, 'button');
  await dropFiles(page, { 'a.txt': 'new' }, { at: [400, 300] });
  await eventually(page, () => !!$('pwa-drop-overlay', '[part=open]')).toBe(true);
  await launches(page).toEqual(['/app/']);
});

test('the overlay goes when the drag moves into a frame', async ({ page, site, engine }) => {
  await openApp(page, site, 'auto', {
    body: '<iframe style="position: fixed; inset: 0"></iframe>',
  });
  if (engine === 'chromium') {
    const paths = writeFiles({ 'a.txt': '' });
    const session = await dragPaths(page, paths, {
      at: [400, 300],
      steps: ['dragEnter', 'dragOver'],
    });
    await overlay(page).toBe(true);
    await dragPaths(page, paths, { at: [50, 50], steps: ['dragOver', 'dragOver'], session });
  } else {
    await dropFiles(page, { 'a.txt': '' }, { at: [400, 300], hover: true });
    await overlay(page).toBe(true);
    await page.evaluate(() =>
      document.body.dispatchEvent(
        new DragEvent('dragleave', { bubbles: true, relatedTarget: $('iframe') }),
      ),
    );
  }
  await overlay(page).toBe(false);
});

test('the overlay goes when the drag reaches a zone of the page', async ({ page, site }) => {
  const zone =
    '<p style="position: fixed; inset: 0; height: 99px" ondragover="event.preventDefault()"></p>';
  await openApp(page, site, 'auto', { body: zone });
  await dropFiles(page, { 'a.txt': '' }, { at: [400, 300], hover: true });
  await overlay(page).toBe(true);
  await dropFiles(page, { 'a.txt': '' }, { at: [50, 50], hover: true });
  await overlay(page).toBe(false);
});

test('input that a script sends to the document itself throws nothing', async ({ page, site }) => {
  await openEditor(page, site);
  await page.evaluate(() => {
    for (const type of ['focusin', 'pointerdown', 'pointerup'])
      document.dispatchEvent(new PointerEvent(type));
  });
  await drop(page);
  await launches(page).toEqual(['/app/', '/app/: a.txt=new']);
  expect(await page.evaluate(() => errors)).toEqual([]);
});
