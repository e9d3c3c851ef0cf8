// Pages whose routine activity is no answer to a key. Each plays its <audio>.
import { settled } from './input.js';

const HANDLER_MS = 30;
const writeURL = "history.replaceState(null, '', '?t=' + $('audio').currentTime + Math.random())";
const setMetadata =
  "navigator.mediaSession.metadata = new MediaMetadata({ title: 'A', artwork: [{ src: '/demo/media/icon-512.png' }] })";

export const BUSY_PAGES = {
  'does nothing': '',
  'writes its position into the URL on timeupdate': `$('audio').ontimeupdate = () => ${writeURL}`,
  'writes its position into the URL from a timer': `setInterval(() => ${writeURL}, 110)`,
  'writes the URL on pause and play': `$('audio').onpause = $('audio').onplay = () => ${writeURL}`,
  'sets equal metadata again and again': `setInterval(() => { ${setMetadata} }, 60)`,
  'sets equal metadata at each key': `${setMetadata}; addEventListener('keydown', () => { ${setMetadata} })`,
  'sets its text to what it is at each key': `addEventListener('keydown', () => {
    $('p').textContent = 'Text';
    $('b').firstChild.data = 'Bold';
    $('div').innerHTML = '<i>Markup</i>';
  })`,
  'carries out our last press late': `for (const action of ['play', 'pause']) {
    navigator.mediaSession.setActionHandler(action, () => setTimeout(() => $('audio')[action](), ${HANDLER_MS}));
  }`,
};

/** Logs each `play` and `pause` after the first start, and keeps the delay since its `keyup` in `delays`. */
export const busyPage = (script) => `
  <audio src="/demo/media/dawn.wav" preload="auto" loop controls></audio>
  <p>Text</p><b>Bold</b><div><i>Markup</i></div>
  <script>
    ${script};
    window.delays = [];
    const releases = [];
    addEventListener('keyup', () => releases.push(performance.now()));
    for (const type of ['play', 'pause']) {
      $('audio').addEventListener(type, () => {
        if (!releases.length) return;
        delays.push(performance.now() - releases[log.push(type) - 1]);
      });
    }
  </script>`;

/** Two presses of Space. The second starts before the first has acted, and ends after it has. */
export async function doubleTap(page) {
  // A page's timers fire in order, so this comes after that of a late handler.
  const afterHandler = () =>
    page.evaluate((ms) => new Promise((done) => setTimeout(done, ms)), HANDLER_MS);
  await settled(page, async () => {
    await page.keyboard.press('Space');
    await page.keyboard.down('Space');
  });
  await afterHandler();
  await settled(page, () => page.keyboard.up('Space'));
  await afterHandler();
}
