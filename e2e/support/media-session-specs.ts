import { readFileSync } from 'node:fs';
import { LIBRARIES } from '../../test-libraries/index.js';
import { eventually, expect, SCRIPT, test } from './test.js';

const HARNESS = ['testharness.js', 'webidl2/lib/webidl2.js', 'idlharness.js']
  .map((file) => `<script src="/${LIBRARIES}/wpt-runner/testharness/${file}"></script>`)
  .join('');
const readIDL = () => readFileSync(`${LIBRARIES}/@webref/idl/mediasession.idl`, 'utf8');

/** The Media Session standard, for a native, a completed and a supplied API alike. */
export function mediaSessionSpecs() {
  test("web-platform-tests' idlharness passes on the standard's IDL", async ({ page, open }) => {
    await open(
      '',
      `${SCRIPT}${HARNESS}<script>setup({ explicit_done: true, explicit_timeout: true, output: false })</script>`,
    );
    const results = await page.evaluate(async (standard) => {
      const idl = new IdlArray();
      idl.add_idls(standard);
      idl.add_untested_idls(
        '[Exposed=Window] interface Navigator {}; [Global=Window, Exposed=Window] interface Window {};',
      );
      idl.add_objects({
        MediaMetadata: ['new MediaMetadata()'],
        MediaSession: ['navigator.mediaSession'],
        ChapterInformation: ['new MediaMetadata({ chapterInfo: [{}] }).chapterInfo[0]'],
        Navigator: ['navigator'],
      });
      const finished = new Promise(add_completion_callback);
      idl.test();
      done();
      return (await finished).map(({ name, status, message }) => status && `${name}: ${message}`);
    }, readIDL());
    expect(results.filter(Boolean)).toEqual([]);
    expect(results.length).toBeGreaterThan(60);
  });

  test('metadata converts, resolves and freezes', async ({ page, site, open }) => {
    await open('', SCRIPT);
    const seen = await page.evaluate(() => {
      const artwork = new Set([{ src: 'a?아', sizes: 1, extra: true }]);
      const metadata = new MediaMetadata({
        title: null,
        artwork,
        chapterInfo: [{ startTime: '5', artwork }],
      });
      const [chapter] = metadata.chapterInfo;
      metadata.artist = 7;
      Reflect.set(metadata, 'chapterInfo', []);
      const session = navigator.mediaSession;
      session.metadata = metadata;
      const isSame = session.metadata === metadata;
      session.metadata = undefined;
      return {
        mistakes: [
          () => new MediaMetadata('text'),
          () => new MediaMetadata({ artwork: null }),
          () => new MediaMetadata({ artwork: [{}] }),
          () => new MediaMetadata({ chapterInfo: [{ artwork: [{ src: 'http://[' }] }] }),
          () => new MediaMetadata({ chapterInfo: [{ startTime: Number.NaN }] }),
          () => Object.assign(metadata, { artwork: [{ src: 'b' }, { src: 'http://a:b' }] }),
          () => Object.assign(session, { metadata: {} }),
        ].map(thrown),
        text: [metadata.title, metadata.artist, metadata.album, chapter.title, chapter.startTime],
        artwork: [metadata.artwork, chapter.artwork],
        frozen: [metadata.artwork, metadata.artwork[0], metadata.chapterInfo, chapter].map(
          Object.isFrozen,
        ),
        session: [isSame, session.metadata, metadata.chapterInfo.length],
      };
    });
    expect(seen).toEqual({
      mistakes: Array(7).fill('TypeError'),
      text: ['null', '7', '', '', 5],
      artwork: Array(2).fill([{ src: site.url('/a?%EC%95%84'), sizes: '1', type: '' }]),
      frozen: [true, true, true, true],
      session: [true, null, 1],
    });
  });

  test('state and position take what the standard takes, and no more', async ({ page, open }) => {
    await open('', SCRIPT);
    const seen = await page.evaluate(async () => {
      const session = navigator.mediaSession;
      const set = (state) => thrown(() => session.setPositionState(state));
      const initial = session.playbackState;
      session.playbackState = 'paused';
      session.playbackState = 'other';
      return {
        states: [initial, session.playbackState],
        good: [
          undefined,
          null,
          {},
          { duration: 0 },
          { duration: 1 / 0 },
          { duration: 9, position: 9, playbackRate: -1 },
        ].map(set),
        bad: [
          1,
          { position: 1 },
          { duration: -1 },
          { duration: 0 / 0 },
          { duration: 1, position: 2 },
          { duration: 1, position: -1 },
          { duration: 1, playbackRate: 0 },
          { duration: 1 / 0, position: 1 / 0 },
        ].map(set),
        promises: ['Microphone', 'Camera', 'Screenshare'].map(
          (device) => session[`set${device}Active`](false) instanceof Promise,
        ),
      };
    });
    expect(seen).toEqual({
      states: ['none', 'paused'],
      good: Array(6).fill('nothing'),
      bad: Array(8).fill('TypeError'),
      promises: [true, true, true],
    });
  });

  test('all 17 actions are set, run, watched and removed', async ({ page, open }) => {
    await open('', SCRIPT);
    const actions = JSON.parse(`[${/enum MediaSessionAction {([^}]*)}/.exec(readIDL())[1]}]`);
    expect(actions).toHaveLength(17);
    const seen = await page.evaluate((actions) => {
      const session = navigator.mediaSession;
      const run = (action) => PwaShim.runMediaAction(action, { seekTime: 1 });
      for (const action of actions)
        session.setActionHandler(action, (details) => log.push(details.action));
      session.setActionHandler('stop', null);
      const unhandled = actions.filter((action) => !run(action));
      PwaShim.watchMediaSession((snapshot) => Object.assign(window, { snapshot }));
      const mistakes = [
        () => session.setActionHandler('fly', null),
        () => session.setActionHandler('play'),
        () => session.setActionHandler('play', 1),
        () => run('fly'),
      ];
      return { unhandled, log, mistakes: mistakes.map(thrown) };
    }, actions);
    const others = actions.filter((action) => action !== 'stop');
    expect(seen).toEqual({
      unhandled: ['stop'],
      log: others,
      mistakes: Array(4).fill('TypeError'),
    });
    await eventually(page, () => snapshot.actions).toEqual(others);

    await page.evaluate(() =>
      Object.assign(navigator.mediaSession, { metadata: new MediaMetadata() }),
    );
    await page.evaluate(() => Object.assign(navigator.mediaSession.metadata, { title: 'Changed' }));
    await eventually(page, () => snapshot.metadata.title).toBe('Changed');
  });
}
