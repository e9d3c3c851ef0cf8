// The pointer script in a real engine without Pointer Events, against Chromium's native traces.
// QtWebKit is compared with Chromium, and so runs in its project.
// PyQt cannot give it touch, and it has no shadow DOM.
import { readFileSync } from 'node:fs';
import { hasQtWebKit, launchQtWebKit, toES5 } from './engines/qt-webkit.js';
import { MOUSE_SCENES, withMouse } from './support/pointer-scenes.js';
import { POINTER, trace } from './support/pointer-traces.js';
import { test as base, expect, html } from './support/test.js';

const test = base.extend({
  qt: [
    async ({ desktop }, use) => {
      const qt = hasQtWebKit() && launchQtWebKit(desktop);
      await use(qt);
      if (qt) await qt.close();
    },
    { scope: 'worker' },
  ],
});

test.beforeEach(({ qt, site }) => {
  test.skip(!qt, 'needs QtWebKit, which is python3-pyqt5.qtwebkit in Debian 12');
  for (const name of ['record', 'pointer-stage']) {
    site.put(`/e2e/fixtures/${name}.js`, toES5(readFileSync(`e2e/fixtures/${name}.js`, 'utf8')));
  }
});

/** That engine has no shadow DOM, so neither side gets one, and its events cannot be `composed`. */
const NO_SHADOWS = '<script>delete Element.prototype.attachShadow</script>';
/** Nor does it click the common ancestor after a drag without capture, which is no matter of Pointer Events. */
const comparable = (lines) =>
  lines.filter((line) => line !== 'click stage').map((line) => line.replace(/ composed=\w+/, ''));

for (const [name, scene] of Object.entries(MOUSE_SCENES)) {
  test(name, async ({ page, qt, site }) => {
    const native = await trace(page, site, NO_SHADOWS, withMouse(scene));
    expect(native.length).toBeGreaterThan(2);
    expect(comparable(await trace(qt, site, POINTER, withMouse(scene)))).toEqual(
      comparable(native),
    );
  });
}

test('it adds Pointer Events, and nothing else', async ({ qt, site }) => {
  const body = `<script>
    var owners = [window, navigator, Element.prototype, HTMLElement.prototype, Document.prototype, Event.prototype,
      MouseEvent.prototype, Object, Array, Array.prototype, String.prototype, Math];
    function names() {
      return [].concat.apply([], owners.map(function (owner, index) {
        return Object.getOwnPropertyNames(owner).map(function (name) { return index + ' ' + name });
      }));
    }
    var hadPointerEvents = 'PointerEvent' in window, before = names();
  </script>${POINTER}`;
  await qt.goto(site.put('/', html(body)));
  const seen = await qt.evaluate(() => ({
    hadPointerEvents,
    added: names().filter(
      (name) => before.indexOf(name) < 0 && !/pointer|maxTouchPoints|answer/i.test(name),
    ),
    styles: document.styleSheets.length,
    error: thrown(() => document.body.setPointerCapture(9)),
    errors,
  }));
  expect(seen).toEqual({
    hadPointerEvents: false,
    added: [],
    styles: 0,
    error: 'NotFoundError',
    errors: [],
  });
});
