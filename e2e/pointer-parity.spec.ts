// The same trusted input on native Pointer Events and on the polyfill, in an imitated old browser.
// The two must give the same events, with the same targets, order and fields. With a mouse, each engine's
// polyfill must equal Chromium's events, and that engine's own input and capture events. Touch and pen
// run only in Chromium.
import fc from 'fast-check';
import { launch } from './engines/launch.js';
import { only } from './support/engines.js';
import { MOUSE_SCENES, prepare, withMouse } from './support/pointer-scenes.js';
import {
  frame,
  OLD_BROWSER,
  PLACES,
  POINTER,
  playMouse,
  playTouch,
  trace,
} from './support/pointer-traces.js';
import { test as base, expect } from './support/test.js';

// The engines' own events differ in details, and the polyfill follows Chromium's.
const test = base.extend({
  reference: [
    async ({ desktop, engine }, use) => {
      const browser = engine !== 'chromium' && (await launch('chromium', desktop));
      await use(browser && (await browser.newPage()));
      if (browser) await browser.close();
    },
    { scope: 'worker' },
  ],
});

const TOUCH = {
  'a tap': { steps: '0 down b, 0 up' },
  'a tap whose pointerdown is cancelled': { steps: '0 down b, 0 up', script: 'pointerdown cancel' },
  'implicit capture': { steps: '0 down child, 0 move b, 0 move inner, 0 up' },
  'a release of implicit capture': {
    steps: '0 down a, 0 move b, 0 move inner, 0 up',
    script: 'pointerdown release a',
  },
  'two fingers, the second lifted first': {
    steps: '0 down a, 1 down inner, 0 move b, 1 move c, 1 up, 0 move child, 0 up',
  },
  'a removed target': {
    steps: '0 down b, 0 move a, 0 move c, 0 up',
    script: 'pointermove remove b',
  },
  'a cancelled touch': { steps: '0 down a, 0 move b, 0 cancel' },

  'a firm press': { steps: '0 down a, 0 move b, 0 up', point: { force: 0.75 } },
  ...Object.fromEntries(
    ['auto', 'manipulation', 'pan-x', 'pan-y', 'pinch-zoom'].map((value) => [
      `touch-action: ${value}`,
      {
        steps: '0 down child, 0 move a, 0 move b, 0 up',
        setUp: `boxes.stage.style.touchAction = '${value}'`,
      },
    ]),
  ),
};

/** Deliberate: a touch that turns into a scroll ends where it was, as the spec says. Chromium says 0, 0. */
const withoutCancelPlace = (trace) =>
  trace.map((line, index) =>
    trace.slice(0, index + 1).some((each) => each.startsWith('pointercancel'))
      ? line.replace(/client.=\d+/g, '')
      : line,
  );

function expectEqual(both) {
  const [native, polyfill] = both.map(withoutCancelPlace);
  expect(native.length).toBeGreaterThan(2);
  expect(polyfill).toEqual(native);
}

const traces = async (page, site, { head = '', ...scene }) => [
  await trace(page, site, '', scene),
  await trace(page, site, OLD_BROWSER + head + POINTER, scene),
];

const withTouch = (scene) => ({
  ...scene,
  play: (page) => playTouch(page, scene.steps, scene.point),
});

/** What all engines agree on: the order and the targets of input and capture events. */
const outline = (lines) =>
  lines
    .filter((line) => /^(pointer(down|move|up)|\w+capture)/.test(line))
    .map((line) => line.replace(/ #\d.* held/, ' held'));

async function expectMouseParity({ page, site, reference }, scene) {
  const [native, polyfill] = await traces(page, site, withMouse(scene));
  expect(outline(polyfill)).toEqual(outline(native));
  expectEqual([reference ? await trace(reference, site, '', withMouse(scene)) : native, polyfill]);
}

const place = fc.constantFrom(...Object.keys(PLACES));
const captureCalls = fc
  .array(
    fc.tuple(
      fc.constantFrom('pointerdown', 'pointermove', 'pointermove'),
      fc.constantFrom('capture', 'capture', 'release', 'wait'),
      place,
    ),
    { minLength: 2, maxLength: 5 },
  )
  .map((calls) =>
    calls
      .sort(([a], [b]) => a.localeCompare(b))
      .map((call) => call.join(' '))
      .join(', '),
  );
const gestures = (seed) =>
  fc.sample(
    fc.record({
      script: captureCalls,
      path: fc.uniqueArray(
        place.filter((name) => name !== 'stage'),
        { minLength: 5, maxLength: 5 },
      ),
    }),
    { seed, numRuns: 6 },
  );

test.describe('mouse', () => {
  for (const [name, scene] of Object.entries(MOUSE_SCENES)) {
    test(name, ({ page, site, reference }) => expectMouseParity({ page, site, reference }, scene));
  }

  test('chorded buttons', async ({ page, site, engine }) => {
    test.skip(engine === 'webkit', 'its driver never releases a second mouse button');
    const both = await traces(
      page,
      site,
      withMouse({ steps: 'b, down, down right, up right, up' }),
    );
    // Chromium's driver sends no force with a release, though the other button is still down.
    expectEqual(both.map((lines) => lines.map((line) => line.replace(/pressure=\S+/, ''))));
  });

  for (const {
    script,
    path: [first, ...rest],
  } of gestures(7)) {
    const steps = [first, 'down', ...rest, 'up', 'stage'].join(', ');
    test(`random: ${steps}`, ({ page, site, reference }) =>
      expectMouseParity({ page, site, reference }, { steps, script }));
  }
});

test.describe(
  'touch and pen',
  only('chromium', 'only Chromium can be given trusted touch and pen input'),
  () => {
    test.use({ contextWith: { hasTouch: true } });

    for (const [name, scene] of Object.entries(TOUCH)) {
      test(name, async ({ page, site }) => expectEqual(await traces(page, site, withTouch(scene))));
    }

    for (const {
      script,
      path: [a, b, c, d, e],
    } of gestures(8)) {
      const steps = `0 down ${a}, 0 move ${b}, 1 down ${c}, 1 move ${d}, 0 up, 1 move ${e}, 1 up`;
      test(`random: ${steps}`, async ({ page, site }) =>
        expectEqual(await traces(page, site, withTouch({ steps, script }))));
    }

    test('a touch move has its movement, and no toElement or fromElement', async ({
      page,
      site,
    }) => {
      const setUp = () => {
        window.onpointermove = (event) =>
          log.push(
            `moved ${[event.movementX, event.movementY, event.toElement, event.fromElement].map(String)}`,
          );
      };
      const both = await traces(
        page,
        site,
        withTouch({ setUp, steps: '0 down a, 0 move b, 0 move c, 0 up' }),
      );
      expect(both[1]).toContain('moved 200,0,null,null');
      expectEqual(both);
    });

    test('a mouse straight after a touch at the same place', async ({ page, site }) => {
      const play = async () => {
        await playTouch(page, '0 down b, 0 move a, 0 move b, 0 up');
        await playMouse(page, 'b, down, up');
      };
      expectEqual(await traces(page, site, { prepare, play }));
    });

    test('a pen that the browser reports as a mouse differs only in its type', async ({
      page,
      site,
    }) => {
      const play = async () => {
        const session = await page.context().newCDPSession(page);
        for (const [type, at, buttons] of [
          ['mouseMoved', 'a', 0],
          ['mousePressed', 'a', 1],
          ['mouseMoved', 'c', 1],
          ['mouseReleased', 'c', 0],
          ['mouseMoved', 'b', 0],
        ]) {
          const [x, y] = PLACES[at];
          const button = buttons || type === 'mouseReleased' ? 'left' : 'none';
          await session.send('Input.dispatchMouseEvent', {
            type,
            x,
            y,
            buttons,
            button,
            clickCount: 1,
            force: buttons / 2,
            pointerType: 'pen',
          });
          await frame(page);
        }
      };
      const [native, polyfill] = await traces(page, site, {
        script: 'pointerdown capture a',
        play,
      });
      expectEqual([native.map((line) => line.replace('=pen', '=mouse')), polyfill]);
    });

    test('a touch that is marked as a stylus, as on iOS, is a pen', async ({ page, site }) => {
      const head = '<script>Touch.prototype.touchType = "stylus"</script>';
      const [native, polyfill] = await traces(
        page,
        site,
        withTouch({ head, steps: '0 down a, 0 move b, 0 up' }),
      );
      expectEqual([native.map((line) => line.replace('=touch', '=pen')), polyfill]);
    });
  },
);
