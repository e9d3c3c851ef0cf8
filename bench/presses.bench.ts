// How many presses of Space a busy page loses, and how long one takes to act.
import { BUSY_PAGES, busyPage, doubleTap } from '../e2e/support/busy-pages.js';
import { eventually, expect, SCRIPT, test } from '../e2e/support/test.js';
import { median, rounded } from './statistics.js';

const PRESSES = 100;

test('presses lost of 100, and milliseconds from keyup to the action', async ({ page, open }) => {
  const table = {};
  for (const [what, script] of Object.entries(BUSY_PAGES)) {
    await open(busyPage(script), SCRIPT);
    await page.evaluate(() => $('audio').play());
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
    for (let count = 0; count < PRESSES; count += 2) await doubleTap(page);
    const delays = await page.evaluate(() => window.delays);
    table[what] = {
      lost: PRESSES - delays.length,
      'median delay': rounded(median(delays)),
      'longest delay': rounded(Math.max(...delays)),
    };
    expect.soft(table[what].lost, what).toBe(0);
  }
  console.table(table);
});
