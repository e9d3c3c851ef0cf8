import { frame, OLD_BROWSER, playMouse, playTouch } from './support/pointer-traces.js';
import { eventually, expect, FULL, MANUAL, onlyIn, SCRIPT, test } from './support/test.js';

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

test.describe('touch', () => {
  onlyIn(['chromium'], 'only Chromium can be given trusted touch input');
  test.use({ contextWith: { hasTouch: true } });

  test('a screen without a force sensor gives a pressure of 0.5', async ({ page, open }) => {
    await open(
      '<script>onpointerdown = onpointerup = ({ pressure }) => log.push(pressure)</script>',
      OLD_BROWSER + FULL,
    );
    await playTouch(page, '0 down a, 0 up', { force: 0 });
    await eventually(page, () => log).toEqual([0.5, 0]);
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
