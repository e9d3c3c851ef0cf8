// Players that have no element, and never set playbackState.
import { bundle } from './support/bundle.js';
import { click, press, pressAndSettle } from './support/input.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';

const TALL = '<div style="height: 5000px"></div>';

const howler = (extra = '') => `import { Howl } from 'howler';
  const sound = new Howl({ src: '/demo/media/dawn.wav' });
  const actions = { play: () => sound.play(), pause: () => sound.pause() };
  for (const [action, run] of Object.entries(actions)) {
    navigator.mediaSession.setActionHandler(action, () => log.push(action) && run());
  }
  $('p').onclick = actions.play;
  window.isLoaded = () => sound.state() === 'loaded';
  window.voices = () => sound._sounds.filter((each) => !each._paused).length;
  ${extra}`;

async function openHowler(page, site, open, extra) {
  site.put('/app.js', bundle(howler(extra)));
  await open(`<p>Play</p>${TALL}<script src="/app.js"></script>`, SCRIPT);
  await eventually(page, () => isLoaded()).toBe(true);
}

const voices = (page) => eventually(page, () => voices());

test("Space runs Howler's play and pause handlers in turn", async ({ page, site, open }) => {
  await openHowler(page, site, open);
  // Howler starts its sound device at the first input.
  await page.mouse.click(200, 200);
  await eventually(page, () => Howler.ctx.state).toBe('running');
  for (const count of [1, 0, 1]) {
    await press(page, 'Space');
    await voices(page).toBe(count);
  }
  expect(await page.evaluate(() => [scrollY, ...log])).toEqual([0, 'play', 'pause', 'play']);
});

test("Space pauses what Howler's own button started", async ({ page, site, open }) => {
  await openHowler(page, site, open);
  await click(page, 'p');
  await voices(page).toBe(1);
  await press(page, 'Space');
  await voices(page).toBe(0);
  expect(await page.evaluate(() => log)).toEqual(['pause']);
});

for (const [when, listen] of Object.entries({
  'at keydown': "addEventListener('keydown', toggle)",
  'a moment after keyup': "addEventListener('keyup', () => setTimeout(toggle, 20))",
})) {
  test(`a Howler page that has its own key ${when} acts alone`, async ({ page, site, open }) => {
    const own = `const toggle = () => (sound.playing() ? sound.pause() : sound.play()); ${listen}`;
    await openHowler(page, site, open, own);
    for (const count of [1, 0, 1]) {
      await pressAndSettle(page, 'k');
      await voices(page).toBe(count);
    }
    expect(await page.evaluate(() => log)).toEqual([]);
  });
}

test('a synthesizer that suspends its context takes K from us, and Enter from itself', async ({
  page,
  open,
}) => {
  const app = `<script>
    const context = new AudioContext();
    const actions = { play: () => context.resume(), pause: () => context.suspend() };
    for (const [action, run] of Object.entries(actions)) {
      navigator.mediaSession.setActionHandler(action, () => log.push(action) && run());
    }
    addEventListener('keydown', ({ key }) => key === 'Enter' && actions[context.state === 'running' ? 'pause' : 'play']());
    const tone = context.createOscillator();
    tone.connect(context.destination);
    tone.start();
    context.resume();
  </script>`;
  await open(app, SCRIPT);
  const state = () => eventually(page, () => context.state);
  await state().toBe('running');
  for (const [key, expected] of [
    ['Enter', 'suspended'],
    ['k', 'running'],
    ['Enter', 'suspended'],
    ['Enter', 'running'],
    ['k', 'suspended'],
  ]) {
    await pressAndSettle(page, key);
    await state().toBe(expected);
  }
  expect(await page.evaluate(() => log)).toEqual(['play', 'pause']);
});

test('an article with handlers for an element that has not played scrolls on Space', async ({
  page,
  open,
}) => {
  const app = `<audio src="/demo/media/dawn.wav"></audio><script>
    for (const action of ['play', 'pause']) navigator.mediaSession.setActionHandler(action, () => log.push(action));
  </script>`;
  await open(app + TALL, SCRIPT);
  await pressAndSettle(page, 'Space');
  await eventually(page, () => scrollY).toBeGreaterThan(0);
  expect(await page.evaluate(() => log)).toEqual([]);
});

/** A player of one looping second. `extra` can use `context` and `actions`. */
const looper = (extra = '') => `<p>Play</p><script>
  const context = new AudioContext();
  let source;
  const actions = {
    async play() {
      await context.resume();
      const buffer = context.createBuffer(1, context.sampleRate, context.sampleRate);
      source = new AudioBufferSourceNode(context, { buffer, loop: true });
      source.connect(context.destination);
      source.start();
    },
    pause: () => source.stop(),
  };
  for (const [action, run] of Object.entries(actions)) {
    navigator.mediaSession.setActionHandler(action, () => log.push(action) && run());
  }
  $('p').onclick = actions.play;
  ${extra}
</script>`;

test('Space pauses a short sound that loops', async ({ page, open }) => {
  await open(looper(), SCRIPT);
  await click(page, 'p');
  await eventually(page, () => !!source).toBe(true);
  await pressAndSettle(page, 'Space');
  expect(await page.evaluate(() => log)).toEqual(['pause']);
});

test('K plays after the page has closed its context, and pauses after it has closed another', async ({
  page,
  open,
}) => {
  await open(looper(), SCRIPT);
  await click(page, 'p');
  await eventually(page, () => !!source).toBe(true);
  await page.evaluate(async () => {
    const forDecoding = new AudioContext();
    await forDecoding.resume();
    await forDecoding.close();
    window.first = source;
  });
  await pressAndSettle(page, 'k k');
  expect(await page.evaluate(() => log.splice(0))).toEqual(['pause', 'play']);
  await eventually(page, () => source !== first).toBe(true);
  await page.evaluate(() => {
    navigator.mediaSession.setActionHandler('play', () => log.push('play'));
    return context.close();
  });
  await pressAndSettle(page, 'k');
  expect(await page.evaluate(() => log)).toEqual(['play']);
});

test('K pauses a synthesizer that makes a new context each time that it plays', async ({
  page,
  open,
}) => {
  const app = `<script>
    let context, tone;
    navigator.mediaSession.setActionHandler('pause', () => log.push('pause') && tone.stop());
    navigator.mediaSession.setActionHandler('play', () => {
      log.push('play');
      context?.close();
      context = new AudioContext();
      tone = new OscillatorNode(context);
      tone.connect(context.destination);
      tone.start();
    });
  </script>`;
  await open(app, SCRIPT);
  await pressAndSettle(page, 'k');
  await eventually(page, () => context.state).toBe('running');
  await pressAndSettle(page, 'k k k');
  expect(await page.evaluate(() => log)).toEqual(['play', 'pause', 'play', 'pause']);
});

test("a page's own key acts alone while the sound device is slow to wake", async ({
  page,
  open,
}) => {
  // The device is imitated: it wakes when the test says so.
  const slowDevice = `<script>{
    const woken = new Promise((resolve) => { window.wake = resolve });
    const { resume } = AudioContext.prototype;
    AudioContext.prototype.resume = function () { return woken.then(() => resume.call(this)) };
  }</script>`;
  await open(looper("addEventListener('keydown', () => actions.play())"), slowDevice + SCRIPT);
  await page.evaluate(() => context.suspend());
  await pressAndSettle(page, 'k');
  await page.evaluate(() => wake());
  await eventually(page, () => !!source).toBe(true);
  expect(await page.evaluate(() => log)).toEqual([]);
});
