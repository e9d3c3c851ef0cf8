// A bound player on a network that breaks, and a list with broken tracks.
import { wav } from '../scripts/synthesize.js';
import { press } from './support/input.js';
import { MP3_FRAME } from './support/mp3.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';

const FILE = wav(600);
const BYTES_A_SECOND = 32_000;
const WAV = { 'Content-Type': 'audio/wav', 'Cache-Control': 'no-store' };

/** Sends the first seconds, and the rest only once the network has been cut and mended. */
function serveOverBadNetwork(site, isLive) {
  const network = { state: 'slow', open: new Set() };
  site.route('/media', ({ headers }, response) => {
    if (network.state === 'down') return response.writeHead(503).end();
    network.open.add(response);
    if (isLive) {
      response.writeHead(200, { ...WAV, 'Content-Type': 'audio/mpeg' });
      return response.write(
        Buffer.concat(Array(network.state === 'up' ? 3000 : 400).fill(MP3_FRAME)),
      );
    }
    const from = Number(/\d+/.exec(headers.range ?? '0')[0]);
    response.writeHead(headers.range ? 206 : 200, {
      ...WAV,
      'Accept-Ranges': 'bytes',
      'Content-Length': FILE.length - from,
      'Content-Range': `bytes ${from}-${FILE.length - 1}/${FILE.length}`,
    });
    if (network.state === 'up') response.end(FILE.subarray(from));
    else response.write(FILE.subarray(from, from + 12 * BYTES_A_SECOND));
  });
  network.cut = () => {
    network.state = 'down';
    for (const response of network.open) response.destroy();
  };
  return network;
}

const state = (page) => eventually(page, () => navigator.mediaSession.playbackState);
const codes = (page) => eventually(page, () => warnings.map(({ code }) => code));

for (const isLive of [false, true]) {
  test(`play resumes a ${isLive ? 'live stream from now' : 'file where it was'} after a cut`, async ({
    page,
    site,
    open,
    engine,
  }) => {
    test.skip(engine === 'webkit' && isLive, 'WebKitGTK fires no event when a live stream is cut');
    const network = serveOverBadNetwork(site, isLive);
    await open('<audio></audio>', SCRIPT);
    await page.evaluate(() => {
      PwaShim.bindMedia(Object.assign($('audio'), { src: '/media', playbackRate: 3 }));
      $('audio').onstalled = () => log.push('stalled');
    });
    await press(page, 'k');
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(2);
    network.cut();
    if (engine === 'webkit') {
      // It gives no error, so it is the user who pauses.
      await eventually(page, () => log.length > 0 && $('audio').readyState < 3).toBe(true);
      await press(page, 'k');
    }
    await state(page).toBe('paused');
    const stoppedAt = await page.evaluate(() => $('audio').currentTime);

    await press(page, 'k');
    await codes(page).toEqual(['track-failed']);
    await state(page).toBe('paused');
    expect(await page.evaluate(() => $('audio').paused)).toBe(true);

    network.state = 'up';
    await page.evaluate(() => {
      $('audio').addEventListener('loadedmetadata', () => {
        window.resumedAt = $('audio').currentTime;
      });
      PwaShim.runMediaAction('play');
    });
    // Beyond all that came before the cut.
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(13);
    await state(page).toBe('playing');
    const [resumedAt, rate] = await page.evaluate(() => [resumedAt, $('audio').playbackRate]);
    if (isLive) expect(resumedAt).toBeLessThan(1);
    else expect(resumedAt).toBeGreaterThanOrEqual(stoppedAt - 0.5);
    expect(rate).toBe(3);
  });
}

test("a MediaSource that fails is left to the app's own player", async ({ page, open }) => {
  await open('<audio></audio>', SCRIPT);
  const loads = await page.evaluate(async () => {
    const source = new MediaSource();
    source.onsourceopen = () => source.endOfStream('network');
    PwaShim.bindMedia($('audio'));
    await new Promise((onerror) =>
      Object.assign($('audio'), { onerror, src: URL.createObjectURL(source) }),
    );
    $('audio').load = () => log.push('load');
    PwaShim.runMediaAction('play');
    return log;
  });
  expect(loads).toEqual([]);
});

test.describe('a list with a track that does not load', () => {
  async function playList({ page, site, open }, names, options) {
    site.put('/short', wav(0.2), WAV);
    site.put('/long', wav(30), WAV);
    await open('<audio></audio>', SCRIPT);
    await page.evaluate(
      ([names, options]) => {
        window.player = PwaShim.bindMedia($('audio'), {
          ...options,
          tracks: names.split(' ').map((name) => ({ src: `/${name}` })),
          onTrackError: (_, { code }) => log.push(`${player.index}: ${code}`),
        });
        player.playTrack(0);
      },
      [names, options],
    );
  }
  const progress = (page) =>
    eventually(page, () => [player.index, navigator.mediaSession.playbackState, ...log]);

  test('stops there', async ({ page, site, open }) => {
    await playList({ page, site, open }, 'short none long');
    await progress(page).toEqual([1, 'paused', '1: 4']);
  });

  test('with skipBroken, goes on in the direction of travel', async ({ page, site, open }) => {
    await playList({ page, site, open }, 'short none long', { skipBroken: true });
    await progress(page).toEqual([2, 'playing', '1: 4']);
    await page.evaluate(() => {
      $('audio').currentTime = 0;
      PwaShim.runMediaAction('previoustrack');
    });
    // Back to the first, which ends, and then forward again.
    await progress(page).toEqual([2, 'playing', '1: 4', '1: 4', '1: 4']);
  });

  test('with skipBroken and loop, goes round once', async ({ page, site, open }) => {
    await playList({ page, site, open }, 'a b c', { skipBroken: true, loop: true });
    await progress(page).toEqual([2, 'paused', '0: 4', '1: 4', '2: 4']);
  });
});
