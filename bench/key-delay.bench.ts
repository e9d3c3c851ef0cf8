// How long a media key takes to act, beside media-chrome's.
import { bundle } from '../e2e/support/bundle.js';
import { eventually, expect, SCRIPT, test } from '../e2e/support/test.js';
import { median, rounded } from './statistics.js';

const PRESSES = 41;
/** About as long as a finger holds a key. */
const HELD_MS = 80;
const MOST_BEHIND_MS = 5;

const AUDIO = '<audio slot="media" src="/demo/media/dawn.wav" loop controls></audio>';
const TIMER = `<script>
  window.delays = [];
  let downAt;
  addEventListener('keydown', ({ timeStamp }) => { downAt = timeStamp }, true);
  $('audio').onplay = $('audio').onpause = () => downAt && delays.push(performance.now() - downAt);
</script>`;

const PAGES = {
  "the page's own keydown listener": [
    `${AUDIO}<script>onkeydown = () => $('audio')[$('audio').paused ? 'play' : 'pause']()</script>`,
  ],
  default: [AUDIO, SCRIPT],
  immediate: [`${AUDIO}<script>document.body.dataset.pwaKeys = 'immediate'</script>`, SCRIPT],
  'media-chrome': [
    `<media-controller audio>${AUDIO}</media-controller>`,
    '<script src="/media-chrome.js"></script>',
  ],
};

test('milliseconds from keydown to the action', async ({ page, site, open }) => {
  site.put('/media-chrome.js', bundle("import 'media-chrome'"));
  const table = {};
  for (const [name, [body, head]] of Object.entries(PAGES)) {
    await open(body + TIMER, head);
    await page.evaluate(() => $('media-controller')?.focus() ?? $('audio').play());
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
    for (const [column, delay] of [
      ['held', HELD_MS],
      ['released at once', 0],
    ]) {
      for (let count = 1; count <= PRESSES; count++) {
        await page.keyboard.press('k', { delay });
        await eventually(page, () => delays.length).toBe(count);
      }
      const delays = await page.evaluate(() => window.delays.splice(0));
      table[name] = { ...table[name], [column]: rounded(median(delays), 1) };
    }
  }
  console.table(table);
  for (const [column, delay] of Object.entries(table.immediate)) {
    expect.soft(delay, column).toBeLessThan(table['media-chrome'][column] + MOST_BEHIND_MS);
  }
});
