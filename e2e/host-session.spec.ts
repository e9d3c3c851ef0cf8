// What the session says while several elements play, and what the app's own word counts for.
import fc from 'fast-check';
import { wav } from '../scripts/synthesize.js';
import { press, pressAndSettle } from './support/input.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';

/** Each is known by its length, which is also its title. */
const SECONDS = { song: 45, other: 40, preview: 20, notice: 6 };
const toElement = ([name, seconds]) =>
  `<audio id="${name}" title="${name}" src="data:audio/wav;base64,${wav(seconds).toString('base64')}" preload="auto"></audio>`;
const BODY = `${Object.entries(SECONDS).map(toElement).join('')}<script>
  PwaShim.watchMediaSession((snapshot) => Object.assign(window, { snapshot }));
  window.all = [...document.querySelectorAll('audio')];
  window.describeSession = () => {
    const { metadata, playbackState } = navigator.mediaSession;
    const playing = all.filter(({ paused }) => !paused).map(({ id }) => id);
    return metadata?.title + ' ' + playbackState + ': ' + playing;
  };
  window.end = (element) => new Promise((done) => {
    element.addEventListener('ended', () => done(), { once: true });
    if (window.canSkipToEnd) element.currentTime = element.duration - 0.2;
  });
</script>`;

const session = (page) => eventually(page, () => describeSession());

/** Returns the session as it was during the notice, which could end before a second call to the page. */
const playNotice = (page) =>
  page.evaluate(async () => {
    await notice.play();
    const during = describeSession();
    await end(notice);
    return during;
  });

test.beforeEach(async ({ page, open, engine }) => {
  // WebKitGTK can stall for good on a seek towards the end, so there a sound has to play out.
  await open(BODY, `${SCRIPT}<script>window.canSkipToEnd = ${engine !== 'webkit'}</script>`);
  await eventually(page, () => all.every(({ readyState }) => readyState > 1)).toBe(true);
  await page.evaluate(() => song.play());
  await session(page).toBe('song playing: song');
});

test('a notice over a song does not take the session', async ({ page }) => {
  expect(await playNotice(page)).toBe('song playing: song,notice');
  await session(page).toBe('song playing: song');
  await press(page, 'Space');
  await session(page).toBe('song paused: ');
});

test('a notice while a song is paused gives the session back', async ({ page }) => {
  await press(page, 'Space');
  await session(page).toBe('song paused: ');
  expect(await playNotice(page)).toBe('notice playing: notice');
  await session(page).toBe('song paused: ');
  await press(page, 'Space');
  await session(page).toBe('song playing: song');
});

test('a preview gives the session back when it is paused', async ({ page }) => {
  await page.evaluate(() => preview.play());
  await session(page).toBe('preview playing: song,preview');
  await page.evaluate(() => preview.pause());
  await session(page).toBe('song playing: song');
  await press(page, 'Space');
  await session(page).toBe('song paused: ');
});

test('pause stops all that plays, and play resumes just those', async ({ page }) => {
  await page.evaluate(() => preview.play().then(() => preview.pause()));
  await page.evaluate(() => other.play());
  await press(page, 'k');
  await session(page).toBe('other paused: ');
  await press(page, 'k');
  await session(page).toBe('other playing: song,other');
});

test("the app's state stands through an advert, and the keys go by it", async ({ page }) => {
  await page.evaluate(() => {
    song.pause();
    navigator.mediaSession.playbackState = 'playing';
  });
  await pressAndSettle(page, 'Space');
  await session(page).toBe('song playing: ');
});

test('a state that the app declared once does not jam the keys', async ({ page }) => {
  await page.evaluate(
    () => Object.assign(navigator.mediaSession, { playbackState: 'playing' }).playbackState,
  );
  await press(page, 'Space');
  await session(page).toBe('song playing: ');
  await press(page, 'Space');
  await session(page).toBe('song playing: song');
});

test('K plays what the page has paused, although its state still says playing', async ({
  page,
}) => {
  await page.evaluate(async () => {
    for (const action of ['play', 'pause']) {
      navigator.mediaSession.setActionHandler(action, () => song[action]());
    }
    navigator.mediaSession.playbackState = 'playing';
  });
  await page.evaluate(() => song.pause());
  await eventually(page, () => snapshot.playbackState).toBe('paused');
  await press(page, 'k');
  await session(page).toBe('song playing: song');
});

test("the app's edit of our metadata, and its position, outlast a change of owner", async ({
  page,
}) => {
  await page.evaluate(() => {
    navigator.mediaSession.metadata.title = 'Mine';
    navigator.mediaSession.setPositionState({ duration: 900 });
    PwaShim.bindMedia(other);
    return other.play();
  });
  await session(page).toBe('Mine playing: song,other');
  expect(await page.evaluate(() => snapshot.position.duration)).toBe(900);
});

test('through random starts, stops, fades and endings, the session tells the truth', async ({
  page,
  engine,
}) => {
  const step = fc.tuple(
    fc.constantFrom('play', 'play', 'pause', 'fade', engine === 'webkit' ? 'pause' : 'end'),
    fc.constantFrom(...Object.keys(SECONDS)),
  );
  let owner = 'song';
  for (const [what, id] of fc.sample(step, { seed: 14, numRuns: 30 })) {
    const seen = await page.evaluate(
      async ([what, id]) => {
        const element = window[id];
        const after = (type, change) =>
          new Promise((done) => element.addEventListener(type, done, { once: true }) ?? change());
        if (what === 'play' && element.paused) await element.play();
        if (what === 'pause' && !element.paused) await after('pause', () => element.pause());
        if (what === 'fade')
          await after('volumechange', () =>
            Object.assign(element, { volume: element.volume * 0.7 }),
          );
        if (what === 'end' && !element.paused) await end(element);
        const times = () => Object.fromEntries(all.map((each) => [each.id, each.currentTime]));
        const earliest = times();
        let now = null;
        PwaShim.watchMediaSession((snapshot) => {
          now = snapshot;
        }).dispose();
        const title = now.metadata.title;
        const { position } = now.position;
        return {
          title,
          state: navigator.mediaSession.playbackState,
          playing: all.filter(({ paused }) => !paused).map(({ id }) => id),
          ended: all.filter(({ ended }) => ended).map(({ id }) => id),
          drift: Math.max(earliest[title] - position, position - times()[title]),
          duration: Math.round(now.position.duration),
        };
      },
      [what, id],
    );
    const label = `after ${what} ${id}`;
    expect(seen.state, label).toBe(seen.playing.length ? 'playing' : 'paused');
    if (seen.playing.length) expect(seen.playing, label).toContain(seen.title);
    expect([seen.duration, seen.drift < 0.1], label).toEqual([SECONDS[seen.title], true]);
    // Only its own stopping, or a new start, can take the session from an element.
    const hasStopped = (what !== 'fade' && id === owner) || seen.ended.includes(owner);
    const mayChange = what === 'play' || hasStopped;
    if (!mayChange) expect(seen.title, label).toBe(owner);
    owner = seen.title;
  }
});
