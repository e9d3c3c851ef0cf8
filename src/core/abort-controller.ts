/** Undefined in Chromium before 66, which has none. */
export const createAbortController = (): AbortController | undefined =>
  typeof AbortController === 'function' ? new AbortController() : undefined;
