/**
 * Undefined in Chromium before 66, which has none.
 * https://developer.mozilla.org/docs/Web/API/AbortController
 */
export const createAbortController = (): AbortController | undefined =>
  typeof AbortController === 'function' ? new AbortController() : undefined;
