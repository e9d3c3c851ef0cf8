import { attachPwa as attach } from 'pwa-shim/playwright';
import { WAIT_LIMIT_MS } from '../../tests/limits.js';

/** The helper's own 5 s is not enough on a busy machine. A test of a failure passes a short `timeout`. */
export const attachPwa = (page, options) => attach(page, { timeout: WAIT_LIMIT_MS, ...options });
