import { html } from './test.js';

export const OLD_BROWSER = '<script src="/e2e/fixtures/old-browser.js"></script>';
export const POINTER = '<script src="/dist/pwa-shim.pointer.js"></script>';
const STAGE = '<script src="/e2e/fixtures/pointer-stage.js"></script>';

export const PLACES = {
  a: [50, 20],
  child: [50, 80],
  b: [150, 50],
  inner: [250, 50],
  c: [350, 50],
  stage: [500, 300],
};

export const frame = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** Steps: a place to move to, or `down` or `up` with an optional button. */
export async function playMouse(page, steps) {
  for (const step of steps.split(', ')) {
    const [verb, button] = step.split(' ');
    if (PLACES[verb]) await page.mouse.move(...PLACES[verb]);
    else await page.mouse[verb]({ button });
    await frame(page);
  }
}

/** Steps: a finger's number, `down`, `move`, `up` or `cancel`, and a place. */
export async function playTouch(page, steps, point = {}) {
  const session = await page.context().newCDPSession(page);
  const fingers = new Map();
  for (const step of steps.split(', ')) {
    const [id, verb, place] = step.split(' ');
    const lifted = fingers.get(id);
    if (place)
      fingers.set(id, {
        id: Number(id),
        x: PLACES[place][0],
        y: PLACES[place][1],
        force: 0.5,
        ...point,
      });
    else fingers.delete(id);
    const type = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' }[
      verb
    ];
    const touchPoints = verb === 'cancel' ? [] : verb === 'up' ? [lifted] : [...fingers.values()];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await frame(page);
  }
  await session.detach();
}

/** Plays input on the stage, in a page with these scripts in its head. Returns the events. */
export async function trace(page, site, head, { script = '', setUp = () => {}, prepare, play }) {
  await page.goto(site.put(`/stage-${site.requests.length}`, html(STAGE, head)));
  await page.evaluate(setUp);
  await prepare?.(page);
  await page.evaluate(
    (steps) => {
      log.length = 0;
      script.push(...steps);
    },
    script
      .split(', ')
      .filter(Boolean)
      .map((step) => step.split(' ')),
  );
  await play(page);
  return page.evaluate(() => [...log, ...errors]);
}
