// Control of a page's time, so that no test races one of the library's rules. Each runs in the page.

/** Stops `performance.now()` and the time of events. `advanceClock(ms)` moves them on. */
export function holdClock() {
  let now = performance.now();
  performance.now = () => now;
  Object.defineProperty(Event.prototype, 'timeStamp', { get: () => now });
  window.advanceClock = (ms) => {
    now += ms;
  };
}

/** From now on, a timer from this length up to a minute waits for the next `runHeldTimers()`. */
export function holdTimers(shortestMs) {
  const held = new Map();
  const [set, clear] = [setTimeout, clearTimeout];
  window.setTimeout = (run, ms, ...args) => {
    // WebKit's driver sets its own limit for a script, of minutes, through the page's `setTimeout`.
    if (!(ms >= shortestMs && ms < 60_000)) return set(run, ms, ...args);
    const id = set(() => {});
    held.set(id, () => run(...args));
    return id;
  };
  window.clearTimeout = (id) => {
    held.delete(id);
    clear(id);
  };
  window.runHeldTimers = () => {
    for (const [id, run] of [...held]) if (held.delete(id)) run();
  };
}

/**
 * The media plays on, but its `currentTime` changes only with a seek or a new source.
 * A low `playbackRate` would not do: after a change of rate, WebKitGTK can undo a pause, or hang.
 */
export function holdPosition() {
  const element = $('audio, video');
  let held = 0;
  const update = () => {
    held = Reflect.get(HTMLMediaElement.prototype, 'currentTime', element);
  };
  update();
  for (const type of ['seeking', 'emptied']) element.addEventListener(type, update);
  Object.defineProperty(element, 'currentTime', {
    get: () => held,
    set(time) {
      Reflect.set(HTMLMediaElement.prototype, 'currentTime', time, element);
      update();
    },
  });
}
