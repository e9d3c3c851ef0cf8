// A few of the stories of tests/simulated-user.test.ts, with the built script and the browser's own storage.
import fc from 'fast-check';
import { stories } from '../tests/simulated-user/steps.js';
import { play } from '../tests/simulated-user/user.js';
import { only } from './support/engines.js';
import { createStoryBrowser } from './support/story-browser.js';
import { test } from './support/test.js';

const SAMPLE = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.STORIES ?? 1) };

// Each wait for late storage would take 4 seconds.
const isQuick = ({ state }) => state !== 'late';

for (const attributes of ['', 'data-keep-files']) {
  for (const isCalm of [true, false]) {
    const sample = fc.sample(stories(isCalm, { minLength: 25, maxLength: 25 }), {
      ...SAMPLE,
      seed: SAMPLE.seed + attributes.length,
    });
    for (const [index, story] of sample.entries()) {
      const promise = isCalm ? 'ends with what native handles would write' : 'loses no text';
      test(
        `the user of story ${index + 1} ${promise} ${attributes}`,
        only(['chromium', 'firefox'], 'WebKitGTK runs the same rules, and cannot keep files'),
        async ({ page, site }) => {
          const steps = story.steps.filter(isQuick);
          await play({ ...story, steps }, createStoryBrowser(page, site, attributes));
        },
      );
    }
  }
}
