const STEP_MS = 200;

/**
 * A timeout that does not count the time in which the page's own thread is blocked, since no answer
 * can be heard then. However long a step takes, it counts as one. Returns what cancels it.
 */
export function setPatientTimer(callback: () => void, ms: number): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function wait(left: number): void {
    timer =
      left > STEP_MS ? setTimeout(() => wait(left - STEP_MS), STEP_MS) : setTimeout(callback, left);
  }
  wait(ms);
  return () => clearTimeout(timer);
}
