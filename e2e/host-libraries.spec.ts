// The same keys and drags on real packages, without the tag and with it. The page's outcome must be the same.
import { bundle } from './support/bundle.js';
import { centreOf, click, dropFiles, pressAndSettle } from './support/input.js';
import { MANIFEST_LINK, PLAYER_MANIFEST } from './support/main-job.js';
import { eventually, expect, html, SCRIPT, test } from './support/test.js';
import { holdPosition } from './support/time.js';

const VIDEO = '/e2e/fixtures/test-card.webm';
const SONG = '<audio src="/demo/media/dawn.wav"></audio>';
const TALL = '<div style="height: 5000px"></div>';

/** Plays the page's element until the library, if it is there, has picked it up. */
async function startPlaying(page) {
  await eventually(page, () => $('audio, video').readyState).toBeGreaterThan(1);
  await page.evaluate(() => $('audio, video').play());
  await eventually(page, () => $('audio, video').currentTime).toBeGreaterThan(0.3);
  await page.evaluate(holdPosition);
}

/** Presses each key, and notes what has become of the element. */
async function traceKeys(page, keys) {
  const trace = [];
  await page.evaluate(() => {
    for (const type of ['seeking', 'seeked'])
      $('audio, video').addEventListener(type, () => Object.assign(window, { seekEvent: type }));
  });
  for (const key of keys.split(' ')) {
    await pressAndSettle(page, key);
    // media-chrome seeks from the time at the last event, and a fast key can come before that event.
    await eventually(page, () => $('audio, video').seeking || window.seekEvent === 'seeking').toBe(
      false,
    );
    const state = await page.evaluate(() => {
      const { paused, muted, currentTime } = $('audio, video');
      return `${paused ? 'paused' : 'playing'}${muted ? ' muted' : ''} ${Math.floor(currentTime / 10) * 10}`;
    });
    trace.push(`${key}: ${state}`);
  }
  return trace;
}

const HOSTS = {
  'media-chrome': {
    body: '<media-controller><video slot="media" preload="auto"></video></media-controller>',
    app: "import 'media-chrome';",
    async use(page) {
      // In WebKitGTK, a video that loads while this player starts up can get a duration of 0 for good.
      await page.evaluate((src) => $('video').setAttribute('src', src), VIDEO);
      await startPlaying(page);
      await page.evaluate(() => $('video').setAttribute('tabindex', 0) ?? $('video').focus());
      // The seeks come last: resuming after them, WebKitGTK can report the end as its position.
      return traceKeys(page, 'k Space k m l ArrowRight j m');
    },
    expected: [
      'k: paused 0',
      'Space: playing 0',
      'k: paused 0',
      'm: paused muted 0',
      'l: paused muted 10',
      'ArrowRight: paused muted 20',
      'j: paused muted 10',
      'm: paused 10',
    ],
  },
  'video.js with its hotkeys': {
    body: `<video class="video-js" src="${VIDEO}" preload="auto"></video>`,
    app: `import videojs from 'video.js/core.es.js';
      window.player = videojs($('video'), { controls: true, userActions: { hotkeys: true } });`,
    async use(page) {
      await startPlaying(page);
      await page.evaluate(() => player.focus());
      return traceKeys(page, 'k m Space m k');
    },
    expected: [
      'k: paused 0',
      'm: paused muted 0',
      'Space: playing muted 0',
      'm: playing 0',
      'k: paused 0',
    ],
  },
  'video.js without them': {
    body: `<video class="video-js" src="${VIDEO}" preload="auto"></video>`,
    app: `import videojs from 'video.js/core.es.js';
      videojs($('video'), { controls: true });
      $('video').requestFullscreen = async () => log.push('the bare video');`,
    async use(page) {
      await startPlaying(page);
      await pressAndSettle(page, 'f');
      return page.evaluate(() => log);
    },
    expected: [],
  },
  Howler: {
    body: TALL,
    app: `import { Howl } from 'howler';
      window.sound = new Howl({ src: '/demo/media/dawn.wav', html5: true });`,
    async use(page) {
      await page.evaluate(() => sound.play());
      await eventually(page, () => sound.seek()).toBeGreaterThan(0.3);
      await page.evaluate(() => void sound.stop());
      await pressAndSettle(page, 'Enter Space');
      await eventually(page, () => scrollY).toBeGreaterThan(0);
      return page.evaluate(() => sound._sounds[0]._node.paused);
    },
    expected: true,
  },
  CodeMirror: {
    body: SONG,
    app: `import { basicSetup, EditorView } from 'codemirror';
      window.editor = new EditorView({ extensions: [basicSetup], parent: document.body });`,
    async use(page) {
      await startPlaying(page);
      await click(page, '.cm-content');
      const trace = await traceKeys(page, 'k Space m Shift+? 5 ArrowLeft');
      const at = await centreOf(page, '.cm-content');
      await dropFiles(page, { 'notes.wav': 'dropped' }, { at });
      await eventually(page, () => String(editor.state.doc)).toContain('dropped');
      const text = await page.evaluate(() => String(editor.state.doc).replace('dropped', ''));
      return [trace.at(-1), text];
    },
    expected: ['ArrowLeft: playing 0', 'k m?5'],
  },
  'react-dropzone': {
    body: '<main></main>',
    app: `import { createRoot } from 'react-dom/client';
      import { useDropzone } from 'react-dropzone';
      function Zone() {
        const { getRootProps } = useDropzone({ onDrop: ([file]) => log.push(file.name) });
        return <p {...getRootProps()} style={{ height: 80 }} />;
      }
      createRoot($('main')).render(<Zone />);`,
    async use(page) {
      const at = await centreOf(page, 'p');
      await dropFiles(page, { 'outside.wav': '' }, { at: [200, 300] });
      await dropFiles(page, { 'inside.wav': '' }, { at });
      await eventually(page, () => log.length).toBe(1);
      return page.evaluate(() => log);
    },
    expected: ['inside.wav'],
  },
  'reveal.js with a narration': {
    body: `${SONG}<div class="reveal"><div class="slides">${'<section>Slide</section>'.repeat(6)}</div></div>`,
    app: `import Reveal from 'reveal.js';
      window.deck = new Reveal($('.reveal'), { help: false, scrollActivationWidth: 0 });
      deck.initialize();`,
    async use(page) {
      await eventually(page, () => deck.isReady()).toBe(true);
      await startPlaying(page);
      const trace = await traceKeys(page, 'Space ArrowRight l PageDown ArrowLeft');
      return [trace.at(-1), await page.evaluate(() => deck.getIndices().h)];
    },
    expected: ['ArrowLeft: playing 0', 3],
  },
  'bespoke.js, which cancels no key, with a narration': {
    body: `${SONG}<article>${'<section>Slide</section>'.repeat(6)}</article>`,
    app: `import bespoke from 'bespoke';
      import classes from 'bespoke-classes';
      import keys from 'bespoke-keys';
      window.deck = bespoke.from('article', [classes(), keys()]);`,
    async use(page) {
      await startPlaying(page);
      const trace = await traceKeys(page, 'ArrowRight Space');
      return [...trace, await page.evaluate(() => deck.slide())];
    },
    expected: ['ArrowRight: playing 0', 'Space: playing 0', 2],
  },
};

for (const [name, { body, app, use, expected }] of Object.entries(HOSTS)) {
  test(`${name} does the same with the tag`, async ({ page, site }) => {
    site.put('/manifest.json', PLAYER_MANIFEST);
    site.put('/app.js', bundle(app));
    const consumer =
      "<script>window.launchQueue?.setConsumer(() => errors.push('a launch'))</script>";
    for (const [path, tag] of Object.entries({ '/without': '', '/with': SCRIPT })) {
      await page.goto(
        site.put(
          path,
          html(`${body}<script src="/app.js"></script>${consumer}`, tag + MANIFEST_LINK),
        ),
      );
      expect(await use(page), path).toEqual(expected);
      const left = await page.evaluate(() => [
        ...errors,
        ...warnings,
        $('pwa-drop-overlay, pwa-key-help')?.localName,
      ]);
      expect(left.filter(Boolean), path).toEqual([]);
    }
  });
}
