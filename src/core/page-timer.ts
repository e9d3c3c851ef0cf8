export type Timer = ReturnType<typeof setTimeout>;

/** A timer that ends with the page. In Vitest, timers are Node's, and outlive the simulated DOM. */
export const setPageTimer = (callback: () => void, ms?: number): Timer =>
  setTimeout(() => {
    if (typeof document !== 'undefined') callback();
  }, ms);
