import { setPageTimer } from './page-timer.js';

/** A task that needs no timer. jsdom has no channels. */
function postAsMessage(task: () => void): void {
  if (!window.MessageChannel) return;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    task();
  };
  port2.postMessage(null);
}

/**
 * Runs `task` now, unless the page is still loading. Then it gets a task of its own, so as not to
 * hold up the parser, which also runs the deferred scripts.
 */
export function outsideParser(task: () => void): void {
  let isDone = false;
  function run(): void {
    if (isDone) return;
    isDone = true;
    task();
  }
  if (document.readyState === 'complete') {
    run();
  } else {
    setPageTimer(run);
    // A timer is the cheaper way, but a background tab delays it, and a test's fake clock stops it.
    document.addEventListener('readystatechange', () => isDone || postAsMessage(run), {
      once: true,
    });
  }
}

/** The same, as a promise. */
export const parserYielded = (): Promise<void> => new Promise(outsideParser);
