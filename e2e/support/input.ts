import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { eventually, test } from './test.js';

/** The middle of an element. Each further selector goes into a shadow root. */
export async function centreOf(page, ...selectors) {
  await eventually(page, (all) => $(...all)?.getBoundingClientRect().width > 0, selectors).toBe(
    true,
  );
  return page.evaluate((all) => {
    $(...all).scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = $(...all).getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  }, selectors);
}

export async function click(page, ...selectors) {
  await page.mouse.click(...(await centreOf(page, ...selectors)));
}

export async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** Runs in the page. From now on, `keyTimers` has a promise for each timer that a `keyup` sets. */
function followKeyTimers() {
  if (window.keyTimers) return;
  window.keyTimers = [];
  window.setTimeout = new Proxy(setTimeout, {
    apply(setTimer, _, args) {
      const timer = setTimer(...args);
      // A longer one is no answer to the key: a player hides its controls after some seconds.
      const isAnswer = window.event?.type === 'keyup' && !(args[1] >= 1000);
      // Timers of one length fire in order, and this one fires even if the first is cleared.
      if (isAnswer) keyTimers.push(new Promise((done) => setTimer(done, args[1])));
      return timer;
    },
  });
}

/** Does `input`, and waits until the library and the page have done what they put off at its `keyup`. */
export async function settled(page, input) {
  await page.evaluate(followKeyTimers);
  await input();
  // A key that loads another page leaves nothing to wait for.
  await page.evaluate(async () => void (await Promise.all(window.keyTimers ?? [])));
}

/** Presses keys, and after each lets the keys that wait for the page have their turn. */
export async function pressAndSettle(page, keys) {
  for (const key of keys.split(' ')) await settled(page, () => page.keyboard.press(key));
}

/** Runs code that leaves the page. The browser may drop the page before it has answered. */
export const leaveBy = (page, code, argument) =>
  page.evaluate(code, argument).catch((error) => {
    if (!/context was destroyed/.test(error.message)) throw error;
  });

/** Writes `{ name: content }` into the test's own folder, and returns the paths. A file that has its content keeps its time. */
export function writeFiles(files) {
  return Object.entries(files).map(([name, content]) => {
    const path = test.info().outputPath(name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(content)))
      writeFileSync(path, content);
    return path;
  });
}

const DRAG_STEPS = ['dragEnter', 'dragOver', 'drop'];

/** In Chromium, a trusted drag of files or folders that are on disk. Pass its result as `session` to go on with it. */
export async function dragPaths(
  page,
  paths,
  { at: [x, y] = [200, 200], steps = DRAG_STEPS, session } = {},
) {
  session ??= await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of steps) await session.send('Input.dispatchDragEvent', { type, x, y, data });
  return session;
}

/**
 * Drags files over a point and, unless told to `hover`, drops them. Chromium takes a trusted drag
 * of files on disk. The others get events made in the page; desktop.spec.ts has a real drag.
 */
export async function dropFiles(page, files, { at: [x, y] = [200, 200], hover = false } = {}) {
  const steps = hover ? DRAG_STEPS.slice(0, -1) : DRAG_STEPS;
  if (test.info().project.name === 'chromium')
    return dragPaths(page, writeFiles(files), { at: [x, y], steps });
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString('base64'),
  ]);
  await page.evaluate(
    ({ encoded, steps, x, y }) => {
      const dataTransfer = new DataTransfer();
      for (const [name, content] of encoded) {
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name),
        );
      }
      for (const step of steps) {
        const init = { dataTransfer, bubbles: true, cancelable: true, composed: true };
        document.elementFromPoint(x, y).dispatchEvent(new DragEvent(step.toLowerCase(), init));
      }
    },
    { encoded, steps, x, y },
  );
}
