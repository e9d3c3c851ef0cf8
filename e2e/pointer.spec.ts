import { only } from './support/engines.js';
import { withMouse } from './support/pointer-scenes.js';
import {
  frame,
  OLD_BROWSER,
  POINTER,
  playMouse,
  playTouch,
  trace,
} from './support/pointer-traces.js';
import { eventually, expect, FULL, html, MANUAL, SCRIPT, test } from './support/test.js';

const NO_CAPTURE = `<script>
  for (const verb of ['set', 'release', 'has']) delete Element.prototype[verb + 'PointerCapture'];
</script>`;

const SLIDER = `<div style="position: absolute; inset: 0; width: 100px; height: 100px"></div><script>
  const slider = $('div');
  slider.onpointerdown = (event) => {
    slider.setPointerCapture(event.pointerId);
    slider.onpointermove = ({ clientX }) => log.push(clientX);
  };
  slider.onpointerup = (event) => {
    slider.onpointermove = null;
    slider.releasePointerCapture(event.pointerId);
    log.push('up');
  };
</script>`;

for (const [name, head, expected] of [
  ['no Pointer Events, with the main script', OLD_BROWSER + SCRIPT, ['emulated', 'emulated']],
  ['no Pointer Events, with the full script', OLD_BROWSER + FULL, ['emulated', 'emulated']],
  ['Pointer Events but no capture', NO_CAPTURE + SCRIPT, ['native', 'emulated']],
]) {
  test(`the classic slider works with ${name}`, async ({ page, site, open }) => {
    await open(SLIDER, head);
    const { pointerEvents, pointerCapture } = await page.evaluate(() =>
      PwaShim.install().ready.then(PwaShim.support),
    );
    expect([pointerEvents, pointerCapture]).toEqual(expected);
    await playMouse(page, 'a, down, b, c, up, inner');
    expect(await page.evaluate(() => [...log, ...errors])).toEqual([150, 350, 'up']);
    expect(site.requests.includes('/dist/pwa-shim.pointer.js')).toBe(head.endsWith(SCRIPT));
  });
}

// Each is what an old browser is known to do, imitated.
for (const [quirk, code] of Object.entries({
  'an event class whose super() gives a plain MouseEvent, as in Safari before 14':
    'MouseEvent = new Proxy(MouseEvent, { construct: (Native, args) => new Native(...args) })',
  'no composedPath': 'delete Event.prototype.composedPath',
  'no DOMException constructor':
    "DOMException = function () { throw new TypeError('Illegal constructor') }",
})) {
  test(`the pointer script alone works with ${quirk}`, async ({ page, open }) => {
    await open(SLIDER, `${OLD_BROWSER}<script>${code}</script>${POINTER}`);
    await playMouse(page, 'a, down, b, up');
    const seen = await page.evaluate(() => [
      ...log,
      ...errors,
      thrown(() => slider.setPointerCapture(9)),
    ]);
    expect(seen).toEqual([150, 'up', 'NotFoundError']);
  });
}

// Not parity cases: the engines disagree with each other about the mouse events around these.
for (const [name, scene, expected] of [
  [
    'a captor that removes itself as it gets the pointer hears no more',
    { steps: 'b, down, a, up', script: 'pointerdown capture b, gotpointercapture remove b' },
    'gotpointercapture b, lostpointercapture #document, pointerover a, pointerenter a, pointermove a, pointerup a',
  ],
  [
    'a target that is moved as it is pressed is entered again',
    { steps: 'b, down, up', script: 'pointerdown reinsert b' },
    'pointerover b, pointerenter b, pointerup b',
  ],
]) {
  test(name, async ({ page, site }) => {
    const lines = await trace(page, site, OLD_BROWSER + POINTER, withMouse(scene));
    const events = lines
      .filter((line) => /^\w*pointer/.test(line))
      .map((line) => line.split(' ', 2).join(' '));
    expect(events.slice(events.indexOf('pointerdown b') + 1).join(', ')).toBe(expected);
  });
}

test('the constructor agrees with the standard on angles and lists', async ({ page, open }) => {
  await open('', OLD_BROWSER + POINTER);
  const seen = await page.evaluate(() => {
    const make = (init) => new PointerEvent('x', init);
    const angles = (init) => {
      const { tiltX, tiltY, altitudeAngle, azimuthAngle } = make(init);
      return [tiltX, tiltY, altitudeAngle / Math.PI, azimuthAngle / Math.PI].map((value) =>
        Number(value.toFixed(3)),
      );
    };
    const [coalesced, predicted] = [make(), make()];
    const event = make({ coalescedEvents: [coalesced], predictedEvents: [predicted] });
    class Own extends PointerEvent {}
    return [
      angles({ tiltX: 45 }),
      angles({ tiltY: -90 }),
      angles({ altitudeAngle: Math.PI / 4, azimuthAngle: Math.PI }),
      angles({ altitudeAngle: 0, azimuthAngle: Math.PI / 2 }),
      [event.getCoalescedEvents()[0] === coalesced, event.getPredictedEvents()[0] === predicted],
      [
        new Own('x', { pointerId: 3 }).pointerId,
        new Own('x') instanceof Own,
        thrown(() => PointerEvent('x')),
      ],
    ];
  });
  expect(seen).toEqual([
    [45, 0, 0.25, 0],
    [0, -90, 0, 1.5],
    [-45, 0, 0.25, 1],
    [0, 90, 0, 0.5],
    [true, true],
    [3, true, 'TypeError'],
  ]);
});

test('the full script has the polyfill in place when its tag ends', async ({ page, open }) => {
  const check =
    '<script>log.push(typeof PointerEvent, thrown(() => $("html").setPointerCapture(9)))</script>';
  await open('', OLD_BROWSER + FULL + check);
  expect(await page.evaluate(() => log)).toEqual(['function', 'NotFoundError']);
});

test('where all is native, nothing is added, patched or downloaded', async ({ page, open }) => {
  await open('', MANUAL);
  const changes = await page.evaluate(async () => {
    const before = [
      PointerEvent,
      Element.prototype.setPointerCapture,
      document.querySelectorAll('*').length,
    ];
    EventTarget.prototype.addEventListener = (type) => log.push(type);
    PwaShim.installPointerCapture();
    await PwaShim.installPointerEvents();
    const after = [
      PointerEvent,
      Element.prototype.setPointerCapture,
      document.querySelectorAll('*').length,
    ];
    return [...log, ...after.filter((value, index) => value !== before[index])];
  });
  expect(changes).toEqual([]);
});

test("an old Firefox's InvalidPointerId becomes NotFoundError", async ({ page, open }) => {
  const head = `<script>
    Element.prototype.setPointerCapture = Element.prototype.releasePointerCapture = () => {
      throw new DOMException('Invalid pointer id.', 'InvalidPointerId');
    };
  </script>`;
  await open('', head + FULL);
  expect(await page.evaluate(() => thrown(() => document.body.setPointerCapture(9)))).toBe(
    'NotFoundError',
  );
});

test('events have the rest of the interface, and capture refuses under pointer lock', async ({
  page,
  open,
}) => {
  await open(
    '<div style="position: absolute; left: 110px; top: 0; width: 99px; height: 99px"></div>',
    OLD_BROWSER + FULL,
  );
  await page.evaluate(() => {
    Object.defineProperty(document, 'pointerLockElement', { value: $('div') });
    $('div').onpointerdown = (event) =>
      log.push(
        event.offsetX,
        event.getModifierState('Shift'),
        event.altitudeAngle,
        event.getCoalescedEvents(),
        thrown(() => $('div').setPointerCapture(event.pointerId)),
      );
  });
  await playMouse(page, 'b, down, up');
  expect(await page.evaluate(() => log)).toEqual([40, false, Math.PI / 2, [], 'InvalidStateError']);
});

test("Safari's force and Firefox's pen marker reach the event", async ({ page, open }) => {
  await open('', OLD_BROWSER + FULL);
  // No device here has either, so the mouse events are made in the page.
  const seen = await page.evaluate(() => {
    MouseEvent.WEBKIT_FORCE_AT_MOUSE_DOWN ??= 1;
    document.onpointerdown = ({ pressure, pointerType }) => log.push(`${pointerType} ${pressure}`);
    for (const [name, value] of [
      ['webkitForce', 1.25],
      ['webkitForce', 3],
      ['webkitForce', 0],
      ['mozInputSource', 2],
    ]) {
      for (const [type, buttons] of Object.entries({ mousedown: 1, mouseup: 0 })) {
        const event = new MouseEvent(type, { buttons, bubbles: true, clientX: 90, clientY: 90 });
        document.body.dispatchEvent(Object.defineProperty(event, name, { value }));
      }
    }
    return log;
  });
  expect(seen).toEqual(['mouse 0.25', 'mouse 1', 'mouse 0.5', 'pen 0.5']);
});

test('a move has the movement of the mouse event that it came from', async ({ page, open }) => {
  await open('', OLD_BROWSER + FULL);
  await playMouse(page, 'a');
  await page.evaluate(() => {
    document.onpointermove = document.onmousemove = ({ movementX }) => log.push(movementX);
  });
  await playMouse(page, 'b');
  expect(await page.evaluate(() => log.slice(-2))).toEqual([100, 100]);
});

test.describe('touch', only('chromium', 'only Chromium can be given trusted touch input'), () => {
  test.use({ contextWith: { hasTouch: true } });

  test('a screen without a force sensor gives a pressure of 0.5', async ({ page, open }) => {
    await open(
      '<script>onpointerdown = onpointerup = ({ pressure }) => log.push(pressure)</script>',
      OLD_BROWSER + FULL,
    );
    await playTouch(page, '0 down a, 0 up', { force: 0 });
    await eventually(page, () => log).toEqual([0.5, 0]);
  });

  test('a finger that leaves a frame goes on moving until it is lifted', async ({
    page,
    site,
    open,
  }) => {
    const body = `<p style="position: fixed; inset: 0; margin: 0; touch-action: none"></p>
      <script>onpointermove = onpointerup = onpointercancel = ({ type }) => parent.log.push(type)</script>`;
    const src = site.put('/frame', html(body, OLD_BROWSER + POINTER));
    await open(
      `<iframe src="${src}" style="position: fixed; inset: 0; width: 100px; height: 100px"></iframe>`,
    );
    await playTouch(page, '0 down a, 0 move b, 0 move c, 0 up');
    await eventually(page, () => log).toEqual(['pointermove', 'pointermove', 'pointerup']);
  });

  for (const [attribute, scrolls] of [
    ['', true],
    ['touch-action="pan-y"', true],
    ['touch-action="none"', false],
  ]) {
    test(`a page with "${attribute}" ${scrolls ? 'scrolls' : 'keeps the touch'}`, async ({
      page,
      open,
    }) => {
      await open(`<div ${attribute} style="height: 3000px"></div>`, OLD_BROWSER + FULL);
      await page.evaluate(() => {
        document.onpointerup = document.onpointercancel = ({ type }) => log.push(type);
      });
      await playTouch(page, '0 down stage, 0 move c, 0 move a, 0 up');
      await frame(page);
      await eventually(page, () => [scrollY > 0, log, navigator.maxTouchPoints]).toEqual([
        scrolls,
        [scrolls ? 'pointercancel' : 'pointerup'],
        1,
      ]);
    });
  }
});
