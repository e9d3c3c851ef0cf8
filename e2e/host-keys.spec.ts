// Keys that nobody asked for, on pages that have their own ideas.
import { wav } from '../scripts/synthesize.js';
import { BUSY_PAGES, busyPage, doubleTap } from './support/busy-pages.js';
import { press, pressAndSettle } from './support/input.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';
import { holdClock, holdPosition } from './support/time.js';

const SONG = '/demo/media/dawn.wav';
const AUDIO = `<audio src="${SONG}" preload="auto"></audio>`;
const CONTROLS = AUDIO.replace('<audio', '<audio controls');
const TALL = '<div style="height: 5000px"></div>';

async function openPlaying(page, open, body) {
  await open(body, SCRIPT);
  await page.evaluate(() => $('audio').play());
  // WebKitGTK forgets a mute that comes while playback is starting.
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
  await page.evaluate(holdPosition);
}

const audio = (page) =>
  eventually(page, () => {
    const { paused, muted, currentTime } = $('audio');
    return `${paused ? 'paused' : 'playing'}${muted ? ' muted' : ''} ${Math.floor(currentTime / 10) * 10}`;
  });
const scrolled = (page) => eventually(page, () => scrollY).toBeGreaterThan(0);

test.afterEach(async ({ page }, { status }) => {
  if (status !== 'skipped') expect(await page.evaluate(() => errors)).toEqual([]);
});

const OWN_KEYS = `({ key }) => {
  const audio = $('audio');
  log.push(key);
  if (key === 'k') audio.paused ? audio.play() : audio.pause();
  if (key === 'm') audio.muted = !audio.muted;
  if (key === 'l') audio.currentTime += 10;
}`;

for (const [when, listen] of Object.entries({
  'in keydown': "document.addEventListener('keydown', act)",
  'in keypress': "addEventListener('keypress', act)",
  'in keyup': "addEventListener('keyup', act)",
  'before any other listener': "addEventListener('keydown', act, true)",
  'from a timer after keyup': "addEventListener('keyup', (event) => setTimeout(act, 50, event))",
  'from a timer after a keyup that is slow to handle': `addEventListener('keyup', (event) => {
    for (const end = performance.now() + 120; performance.now() < end; );
    setTimeout(act, 50, event);
  })`,
})) {
  test(`a page that acts ${when}, and cancels nothing, acts alone`, async ({ page, open }) => {
    await openPlaying(page, open, `${AUDIO}<script>const act = ${OWN_KEYS}; ${listen}</script>`);
    // The page has no use for 5, so that is still ours.
    await pressAndSettle(page, '5 m k l');
    await audio(page).toBe('paused muted 30');
    expect(await page.evaluate(() => log)).toEqual(['5', 'm', 'k', 'l']);
  });
}

test('a listener that is added after playback began has first pick', async ({ page, open }) => {
  await openPlaying(page, open, AUDIO);
  await page.evaluate(() => {
    const cancel = (key) => (event) => {
      if (event.key !== key || event.defaultPrevented) return;
      event.preventDefault();
      log.push(event.type);
    };
    addEventListener('keydown', cancel(' '));
    addEventListener('keypress', cancel('m'));
    addEventListener('keyup', cancel('5'));
    addEventListener('keydown', (event) => event.key === 'k' && event.stopImmediatePropagation());
  });
  await pressAndSettle(page, 'Space m 5 k');
  await audio(page).toBe('playing 0');
  expect(await page.evaluate(() => log)).toEqual(['keydown', 'keypress', 'keyup']);
});

test('Space pauses and resumes a song, without scrolling, whatever the page does meanwhile', async ({
  page,
  open,
}) => {
  const busy = `<script>
    setInterval(() => { $('audio').volume = 1; $('div').title = Date.now(); }, 5);
    $('audio').onpause = () => $('audio').pause();
  </script>`;
  await openPlaying(page, open, AUDIO + TALL + busy);
  await press(page, 'Space');
  await audio(page).toBe('paused 0');
  await press(page, 'Space');
  await audio(page).toBe('playing 0');
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

for (const [what, answer] of Object.entries({
  'its text': "$('p').textContent += key",
  'an attribute': "$('p').className = key",
  'its URL': 'location.hash = key',
  'its path, a moment later': "setTimeout(() => history.pushState(null, '', key), 20)",
})) {
  test(`a page that is no player, and answers a key by changing ${what}, acts alone`, async ({
    page,
    open,
  }) => {
    const script = `addEventListener('keydown', ({ key }) => { if (key !== '5') ${answer} })`;
    await openPlaying(page, open, `${AUDIO}<p></p><script>${script}</script>`);
    await pressAndSettle(page, '5 k m ArrowRight');
    await audio(page).toBe('playing 20');
  });
}

for (const [what, react] of Object.entries({
  'notes that a keyboard is in use': 'document.documentElement.dataset.lastKey = key',
  'marks what has focus': 'document.activeElement.dataset.lastKey = key',
  'wakes the controls around the audio': "$('div').className = key",
  'sets what is set already': "$('span').className = 'shown'",
})) {
  test(`the keys work on a page that at any key ${what}`, async ({ page, open }) => {
    const script = `$('p').focus(); addEventListener('keydown', ({ key }) => { ${react} })`;
    const body = `<div>${AUDIO}</div><p tabindex="-1">Text</p><span class="shown"></span>`;
    await openPlaying(page, open, `${body}<script>${script}</script>`);
    await pressAndSettle(page, '5 k');
    await audio(page).toBe('paused 20');
  });
}

for (const [what, script] of Object.entries(BUSY_PAGES)) {
  test(`no press is lost on a page that ${what}`, async ({ page, open }) => {
    await openPlaying(page, open, busyPage(script));
    // A handler has half a second to carry a press out.
    if (what.endsWith('late')) await page.evaluate(holdClock);
    await doubleTap(page);
    await doubleTap(page);
    await eventually(page, () => log).toEqual(['pause', 'play', 'pause', 'play']);
  });
}

test('the keys work in a focused wrapper that wakes its controls at any key', async ({
  page,
  open,
}) => {
  const script = "$('div').focus(); $('div').onkeydown = ({ key }) => { $('p').className = key }";
  await openPlaying(
    page,
    open,
    `<div tabindex="-1">${AUDIO}<p></p></div><script>${script}</script>`,
  );
  await pressAndSettle(page, '5 k');
  await audio(page).toBe('paused 20');
});

test("a player's keys work although it shows each key", async ({ page, open }) => {
  const script = "addEventListener('keydown', ({ key }) => { $('p').textContent = key })";
  await openPlaying(page, open, `<p data-pwa-player></p>${AUDIO}<script>${script}</script>`);
  await pressAndSettle(page, '5 k');
  await audio(page).toBe('paused 20');
});

test('typing in a field starts no watch on the document', async ({ page, open }) => {
  await openPlaying(page, open, `${AUDIO}<input>`);
  await page.evaluate(() => {
    const { observe } = MutationObserver.prototype;
    MutationObserver.prototype.observe = function (...args) {
      if (window.event instanceof KeyboardEvent) log.push(window.event.key);
      observe.apply(this, args);
    };
    $('input').focus();
  });
  await pressAndSettle(page, 'k 5');
  await page.evaluate(() => $('input').blur());
  await pressAndSettle(page, 'm');
  expect(await page.evaluate(() => [$('input').value, ...log])).toEqual(['k5', 'm']);
});

test('a held arrow repeats', async ({ page, open, engine }) => {
  test.skip(engine === 'webkit', 'its driver does not mark a held key as repeating');
  await openPlaying(page, open, AUDIO);
  for (let count = 0; count < 3; count++) await page.keyboard.down('ArrowRight');
  await audio(page).toBe('playing 30');
  await page.keyboard.up('ArrowRight');
  await pressAndSettle(page, 'x');
  await audio(page).toBe('playing 30');
});

test('keys that were asked for act on keydown', async ({ page, open }) => {
  await openPlaying(page, open, `${AUDIO}<script>PwaShim.bindMedia($('audio'))</script>`);
  await page.keyboard.down('k');
  expect(await page.evaluate(() => $('audio').paused)).toBe(true);
  await page.keyboard.up('k');
});

test("a game's looping music is left alone", async ({ page, open }) => {
  await openPlaying(page, open, AUDIO.replace('<audio', '<audio loop'));
  await pressAndSettle(page, 'Space m 5 Shift+?');
  await audio(page).toBe('playing 0');
  expect(await page.evaluate(() => $('pwa-key-help'))).toBeNull();
});

for (const [what, leave] of Object.entries({
  'has ended': () =>
    new Promise((done) =>
      Object.assign($('audio'), { src: '/short.wav', onended: () => done() }).play(),
    ),
  'is paused and out of view': () => {
    $('audio').pause();
    $('audio').style.cssText = 'position: absolute; top: 4000px';
  },
  'the page has hidden': () => {
    $('audio').pause();
    $('audio').style.display = 'none';
  },
})) {
  test(`an article with audio that ${what} scrolls on Space`, async ({ page, site, open }) => {
    site.put('/short.wav', wav(0.3), { 'Content-Type': 'audio/wav' });
    await openPlaying(page, open, CONTROLS + TALL);
    await page.evaluate(leave);
    await pressAndSettle(page, 'Enter');
    await pressAndSettle(page, 'Space');
    await scrolled(page);
    expect(await page.evaluate(() => $('audio').paused)).toBe(true);
  });
}

test('a player that the page paused resumes on Space', async ({ page, open }) => {
  await openPlaying(page, open, `<div data-pwa-player>${AUDIO}</div>`);
  await page.evaluate(() => $('audio').pause());
  await press(page, 'Space');
  await audio(page).toBe('playing 0');
});

test('the keys rest behind a modal dialog, unless the media is in it', async ({ page, open }) => {
  await openPlaying(page, open, `${AUDIO}<dialog tabindex="-1">Sure?</dialog>`);
  await page.evaluate(() => $('dialog').showModal());
  await pressAndSettle(page, 'm 5 k');
  await audio(page).toBe('playing 0');
  await page.evaluate(() => $('dialog').append($('audio')));
  await press(page, 'k');
  await audio(page).toBe('paused 0');
});

test('a speed set by key lasts into the next track, until the page sets its own', async ({
  page,
  open,
}) => {
  await openPlaying(page, open, AUDIO);
  const nextTrack = () =>
    page.evaluate(async () => {
      await Object.assign($('audio'), { src: `${$('audio').src}?next` }).play();
      return $('audio').playbackRate;
    });
  await pressAndSettle(page, '> >');
  expect(await nextTrack()).toBe(1.5);
  await page.evaluate(() =>
    new Promise((onratechange) =>
      Object.assign($('audio'), { playbackRate: 2, onratechange }),
    ).then(() => {}),
  );
  await eventually(page, () => $('audio').defaultPlaybackRate).toBe(1);
  expect(await nextTrack()).toBe(1);
});

test('a deck with a slide handler and keys of its own turns once', async ({ page, open }) => {
  const deck = `<p>0</p><script>
    const next = () => $('p').textContent++;
    navigator.mediaSession.setActionHandler('nextslide', next);
    document.addEventListener('keydown', ({ key }) => key === 'ArrowRight' && next());
  </script>`;
  await open(deck, SCRIPT);
  await pressAndSettle(page, 'ArrowRight PageDown');
  expect(await page.evaluate(() => $('p').textContent)).toBe('2');
});

test("a page's own help on ? is the only one", async ({ page, site, open }) => {
  const help = `<p hidden>Help</p><script>
    PwaShim.bindKeys({ x() {} });
    addEventListener('keyup', ({ key }) => { if (key === '?') $('p').hidden = false });
  </script>`;
  await open(help, SCRIPT);
  await pressAndSettle(page, 'Shift+?');
  expect(await page.evaluate(() => [$('p').hidden, !!$('script[src*=elements]')])).toEqual([
    false,
    false,
  ]);
  expect(site.requests).not.toContain('/dist/pwa-shim.elements.js');
});
