// bindMedia's start times, captions and chapters.
import { press } from './support/input.js';
import { startSite } from './support/site.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';
import {
  bindVideos,
  captionsOnScreen,
  serveTexts,
  serveVTT,
  untilPlaying,
  VIDEO,
} from './support/video.js';

const PLAYER = '<video></video>';

const codes = (page) => eventually(page, () => warnings.map(({ code }) => code));
const chapters = (page) =>
  eventually(page, () => navigator.mediaSession.metadata.chapterInfo.map(({ title }) => title));
const modes = (page) => page.evaluate(() => [...$('video').textTracks].map(({ mode }) => mode));

async function playTrack(page, id) {
  await page.evaluate((id) => player.playTrack(tracks.findIndex((track) => track.id === id)), id);
  await untilPlaying(page, id);
}

/** As the browser's own menu does. */
const showLanguage = (page, chosen) =>
  page.evaluate((chosen) => {
    for (const track of $('video').textTracks)
      track.mode = track.language === chosen ? 'showing' : 'disabled';
  }, chosen);

test.beforeEach(({ site }) => serveTexts(site));
test.afterEach(async ({ page }) => expect(await page.evaluate(() => errors)).toEqual([]));

test.describe('startTime', () => {
  /** The second at which each stretch that was played starts. WebKit also lists one of no length at 0. */
  const playedFrom = (page) =>
    eventually(page, () => {
      const { played } = $('video');
      return Array.from({ length: played.length }, (_, index) => [
        played.start(index),
        played.end(index),
      ])
        .filter(([start, end]) => end - start > 0.05)
        .map(([start]) => Math.round(start));
    });

  test('a track plays from there alone, and the next from its start', async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: '', b: '', c: '' }), SCRIPT);
    await page.evaluate(() => player.playTrack(1, { startTime: 12 }));
    await playedFrom(page).toEqual([12]);
    await press(page, 'Shift+N');
    await playedFrom(page).toEqual([0]);
    await page.evaluate(() => {
      player.playTrack(0, { startTime: 12 });
      player.playTrack(1);
    });
    await untilPlaying(page, 'b');
    await playedFrom(page).toEqual([0]);
  });

  test('the browser is there before a script could seek, which on a busy page is too late', async ({
    page,
    open,
  }) => {
    const first =
      "<script>$('video').onloadedmetadata = () => log.push(Math.round($('video').currentTime))</script>";
    await open(PLAYER + first + bindVideos({ a: '' }), SCRIPT);
    await eventually(page, () => log).toEqual([0]);
    await page.evaluate(() => player.playTrack(0, { startTime: 12 }));
    await eventually(page, () => log).toEqual([0, 12]);
  });

  test('a file of the user starts there too, and plays on when the list is set again', async ({
    page,
    open,
  }) => {
    await open(PLAYER + bindVideos({}), SCRIPT);
    await page.evaluate(async (path) => {
      window.src = URL.createObjectURL(await (await fetch(path)).blob());
      player.setTracks([{ src, files: '' }]);
      player.playTrack(0, { startTime: 12 });
    }, VIDEO);
    await playedFrom(page).toEqual([12]);
    const after = await page.evaluate(() => {
      player.setTracks([
        { src: '/other.webm', files: '' },
        { src, files: '' },
      ]);
      return [player.index, $('video').currentTime >= 12];
    });
    expect(after).toEqual([1, true]);
  });

  test('a WAV file that starts past its end does not fail', async ({ page, open }) => {
    await open(PLAYER + bindVideos({}), SCRIPT);
    await page.evaluate((src) => {
      player.setTracks([
        { src: '/demo/media/dawn.wav', files: '' },
        { src, files: '' },
      ]);
      player.playTrack(0, { startTime: 999 });
    }, `${VIDEO}?next`);
    await untilPlaying(page, 'next');
    await playedFrom(page).toEqual([0]);
    await codes(page).toEqual([]);
  });

  test('it is not passed on by a track that is skipped as broken', async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: '', b: '' }, 'skipBroken: true'), SCRIPT);
    await page.evaluate(() => {
      player.setTracks([tracks[0], { src: '/none.webm', files: '' }, tracks[1]]);
      player.playTrack(1, { startTime: 12 });
    });
    await untilPlaying(page, 'b');
    await playedFrom(page).toEqual([0]);
  });

  test("it holds for a second try of its track, and not for the page's own source", async ({
    page,
    site,
    open,
  }) => {
    const fail = async () => {
      site.put('/late.webm', '', { 'Cache-Control': 'no-store' }, 503);
      await page.evaluate(() => {
        player.setTracks([{ src: `/late.webm?${warnings.length}`, files: '' }]);
        player.playTrack(0, { startTime: 12 });
      });
      await eventually(page, () => !!$('video').error).toBe(true);
    };
    await open(PLAYER + bindVideos({}), SCRIPT);
    await fail();
    site.route('/late.webm', (request, _, next) => {
      request.url = VIDEO;
      next();
    });
    await page.evaluate(() => PwaShim.runMediaAction('play'));
    await playedFrom(page).toEqual([12]);
    await fail();
    await page.evaluate((src) => Object.assign($('video'), { src }).play(), VIDEO);
    await playedFrom(page).toEqual([0]);
  });

  test('a time outside the track is clamped, and what is no number throws', async ({
    page,
    open,
  }) => {
    await open(PLAYER + bindVideos({ a: '' }), SCRIPT);
    for (const startTime of ['999', 'Infinity']) {
      await page.evaluate((time) => player.playTrack(0, { startTime: Number(time) }), startTime);
      await eventually(page, () => [$('video').ended, Math.round($('video').currentTime)]).toEqual([
        true,
        30,
      ]);
    }
    await page.evaluate(() => player.playTrack(0, { startTime: -5 }));
    await playedFrom(page).toEqual([0]);
    const results = await page.evaluate(() =>
      [Number.NaN, '12', null].map((startTime) => thrown(() => player.playTrack(0, { startTime }))),
    );
    expect(results).toEqual(Array(3).fill('TypeError'));
    expect(await page.evaluate(() => [$('video').readyState > 0, ...warnings])).toEqual([true]);
  });
});

test.describe('textTracks', () => {
  test('each video has its own captions alone, and only those shown are fetched', async ({
    page,
    site,
    open,
  }) => {
    await open(PLAYER + bindVideos({ a: 'en* es', b: 'en es*', c: 'en', d: '' }), SCRIPT);
    await captionsOnScreen(page).toEqual(['a in en']);
    await page.evaluate(() => {
      window.first = $('video').textTracks[0];
    });
    await playTrack(page, 'b');
    await captionsOnScreen(page).toEqual(['b in es']);
    expect(await page.evaluate(() => first.mode)).toBe('disabled');
    await playTrack(page, 'c');
    expect(await modes(page)).toEqual(['disabled']);
    await playTrack(page, 'd');
    expect(await modes(page)).toEqual([]);
    expect(site.requests.filter((path) => path.endsWith('.vtt'))).toEqual([
      '/a.en.vtt',
      '/b.es.vtt',
    ]);
  });

  test("the user's language carries over, also past videos that lack it", async ({
    page,
    open,
  }) => {
    await open(PLAYER + bindVideos({ a: 'en* es', b: 'en*', c: '', d: 'en* es' }), SCRIPT);
    await playTrack(page, 'a');
    await showLanguage(page, 'es');
    for (const [id, expected] of [
      ['d', ['d in es']],
      ['b', ['b in en']],
      ['c', []],
      ['a', ['a in es']],
    ]) {
      await playTrack(page, id);
      await captionsOnScreen(page).toEqual(expected);
    }
  });

  test('"off" carries over, and C then brings back the language', async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: 'en* es', b: 'en* es' }), SCRIPT);
    await playTrack(page, 'a');
    await showLanguage(page, 'es');
    await press(page, 'c Shift+N');
    await untilPlaying(page, 'b');
    expect(await modes(page)).toEqual(['disabled', 'disabled']);
    await press(page, 'c');
    await captionsOnScreen(page).toEqual(['b in es']);
  });

  test('videos that are skipped at once are no choice of the user', async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: 'en* es', b: 'en es', c: 'en es*' }), SCRIPT);
    await playTrack(page, 'a');
    await page.evaluate(() => [1, 0, 1, 2].forEach((index) => void player.playTrack(index)));
    await untilPlaying(page, 'c');
    await captionsOnScreen(page).toEqual(['c in es']);
  });

  test("the page's own tracks stay as they are, and ours go with the binding", async ({
    page,
    open,
  }) => {
    const own = `<video><track kind="captions" srclang="fr" src="/d.en.vtt"><track kind="metadata" src="/d.es.vtt"></video>`;
    await open(own + bindVideos({ a: 'en', b: 'en* es', c: 'en*' }), SCRIPT);
    await playTrack(page, 'a');
    await page.evaluate(() => {
      $('video').textTracks[0].mode = 'showing';
      $('video').textTracks[1].mode = 'hidden';
    });
    await playTrack(page, 'b');
    expect(await modes(page)).toEqual(['showing', 'hidden', 'disabled', 'disabled']);
    await page.evaluate(() => player.dispose());
    expect(await modes(page)).toEqual(['showing', 'hidden']);
  });

  test('a second binding takes the place of the first', async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: 'en*' }) + bindVideos({ a: 'en es*' }), SCRIPT);
    await captionsOnScreen(page).toEqual(['a in es']);
    await page.evaluate(() => {
      const textTracks = () => [{ src: '/b.en.vtt', kind: 'subtitles', default: true }];
      PwaShim.bindMedia($('video'), { tracks, textTracks });
    });
    await captionsOnScreen(page).toEqual(['b in en']);
    expect(await modes(page)).toEqual(['showing']);
  });

  test('setTracks keeps equal tracks in place, and follows a change', async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: 'en*' }), SCRIPT);
    await playTrack(page, 'a');
    const isKept = (files) =>
      page.evaluate((files) => {
        const before = $('track');
        player.setTracks([{ ...tracks[0], files }]);
        return $('track') === before;
      }, files);
    expect(await isKept('en*')).toBe(true);
    expect(await isKept('en es*')).toBe(false);
    await captionsOnScreen(page).toEqual(['a in es']);
    await page.evaluate(() => player.setTracks([]));
    expect(await modes(page)).toEqual([]);
  });

  test('a file that does not load gives a warning, and the video plays on', async ({
    page,
    site,
    open,
  }) => {
    site.put('/b.en.vtt', '', {}, 404);
    site.put('/b.chapters.vtt', '<!doctype html>');
    const options = "skipBroken: true, onTrackError: () => log.push('error')";
    await open(PLAYER + bindVideos({ a: 'en*', b: 'en* chapters', c: 'en*' }, options), SCRIPT);
    // WebKitGTK can stall a video that arrives while it is busy with the page's first captions.
    await captionsOnScreen(page).toEqual(['a in en']);
    await playTrack(page, 'b');
    await codes(page).toEqual(['text-track-failed', 'text-track-failed']);
    const messages = await page.evaluate(() => warnings.map(({ message }) => message).sort());
    expect(messages).toEqual([
      expect.stringContaining('b.chapters'),
      expect.stringContaining('b.en'),
    ]);
    expect(await page.evaluate(() => [$('video').paused, player.index, ...log])).toEqual([
      false,
      1,
    ]);
    await playTrack(page, 'c');
    await captionsOnScreen(page).toEqual(['c in en']);
  });

  test("the app's mistake is reported, and the video plays on", async ({ page, open }) => {
    await open(PLAYER + bindVideos({ a: '' }, "textTracks: () => ['/a.en.vtt']"), SCRIPT);
    await playTrack(page, 'a');
    expect(await page.evaluate(() => errors.splice(0).pop())).toContain('options.textTracks');
    const mistake = () => thrown(() => PwaShim.bindMedia($('video'), { textTracks: [] }));
    expect(await page.evaluate(mistake)).toBe('TypeError');
  });
});

test.describe('chapters', () => {
  const OWN = `<video src="${VIDEO}"><track kind="chapters" src="/d.chapters.vtt"></video>`;
  const of = (id) => ['start', 'middle', 'end'].map((name) => `${id} ${name}`);

  test("each video has its file's, unless the app has set some", async ({ page, site, open }) => {
    const release = site.hold('/b.chapters.vtt');
    const watch = `<script>PwaShim.watchMediaSession(({ metadata }) => {
      if (metadata.chapterInfo.some(({ title }) => title[0] !== metadata.title)) log.push(metadata);
    })</script>`;
    await open(
      PLAYER + bindVideos({ a: 'chapters', b: 'chapters', c: '', d: 'chapters' }) + watch,
      SCRIPT,
    );
    await chapters(page).toEqual(of('a'));
    const times = () =>
      navigator.mediaSession.metadata.chapterInfo.map(({ startTime }) => startTime);
    expect(await page.evaluate(times)).toEqual([0, expect.closeTo(10.1), 20]);
    // Its file comes only once the next video has started.
    await page.evaluate(() => player.playTrack(1));
    await expect.poll(() => site.requests).toContain('/b.chapters.vtt');
    await page.evaluate(() => player.playTrack(2));
    release();
    await untilPlaying(page, 'c');
    await chapters(page).toEqual([]);
    await page.evaluate(() => {
      tracks[3].chapterInfo = [{ title: 'd own' }];
    });
    await playTrack(page, 'd');
    await chapters(page).toEqual(['d own']);
    expect(await page.evaluate(() => log)).toEqual([]);
  });

  test("the page's track is read, and followed, without being enabled", async ({
    engine,
    page,
    site,
    open,
  }) => {
    serveVTT(site, '/rich.vtt', { '00:00.000 --> 00:30.000': 'Q&amp;A: <b>2</b> &lt; 3' });
    await open(`${OWN}<script>PwaShim.bindMedia($('video'))</script>`, SCRIPT);
    await chapters(page).toEqual(of('d'));
    // WebKit enables it by itself.
    expect(await modes(page)).toEqual([engine === 'webkit' ? 'hidden' : 'disabled']);
    await page.evaluate(() => {
      $('track').src = '/rich.vtt';
    });
    await chapters(page).toEqual(['Q&A: 2 < 3']);
    await page.evaluate(() => $('track').remove());
    await chapters(page).toEqual([]);
    await page.evaluate(() =>
      $('video')
        .addTextTrack('chapters')
        .addCue(new VTTCue(0, 9, 'Made')),
    );
    await chapters(page).toEqual(['Made']);
  });

  test("of several languages, they are in that of the captions, or else the page's", async ({
    page,
    open,
  }) => {
    const video = `<video src="${VIDEO}">
      <track kind="chapters" srclang="de" src="/a.chapters.vtt">
      <track kind="chapters" srclang="en-GB" src="/b.chapters.vtt">
      <track kind="chapters" srclang="es" src="/c.chapters.vtt">
      <track kind="captions" srclang="es" src="/c.es.vtt">
    </video>`;
    await open(`${video}<script>PwaShim.bindMedia($('video'))</script>`, SCRIPT);
    await chapters(page).toEqual(of('b'));
    await press(page, 'c');
    await chapters(page).toEqual(of('c'));
  });

  test("a video's own win over the page's", async ({ page, open }) => {
    await open(OWN + bindVideos({ a: 'chapters', b: '' }), SCRIPT);
    await chapters(page).toEqual(of('a'));
    await playTrack(page, 'b');
    await chapters(page).toEqual(of('d'));
  });

  test("the app's MediaMetadata stays, and the controls get the chapters", async ({
    page,
    open,
  }) => {
    const app = `<script>
      PwaShim.bindMedia($('video'), { metadata: { title: 'Given' } });
      navigator.mediaSession.metadata = window.own = new MediaMetadata({ title: 'Own' });
      PwaShim.watchMediaSession((snapshot) => Object.assign(window, { snapshot }));
    </script>`;
    await open(OWN + app, SCRIPT);
    await eventually(page, () => snapshot.metadata.chapterInfo.map(({ title }) => title)).toEqual(
      of('d'),
    );
    expect(await page.evaluate(() => navigator.mediaSession.metadata === own)).toBe(true);
  });

  test('a file from another origin is read as the element allows', async ({ page, open }) => {
    const other = await startSite();
    const src = serveVTT(
      other,
      '/far.vtt',
      { '00:00.000 --> 00:30.000': 'Far' },
      { 'Access-Control-Allow-Origin': '*' },
    );
    const video = `<video crossorigin><track kind="chapters" src="${src}"></video>`;
    await open(`${video}<script>PwaShim.bindMedia($('video'))</script>`, SCRIPT);
    await chapters(page).toEqual(['Far']);
    other.close();
  });
});
