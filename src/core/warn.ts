import { shared } from '../../polyfills/index.js';
import { emit } from './emit.js';
import { type Finding, toWarning, type Warning } from './wording.js';

declare global {
  interface WindowEventMap {
    /** Cancel it to keep the warning out of the console. */
    'pwa-warning': CustomEvent<Warning>;
  }
}

const MOST_PRINTED = 100;

/** Tells the page, and unless it objects prints the warning, once. */
export function report(warning: Warning): void {
  const printed = shared('printed', () => new Set<string>());
  const line = `pwa-shim [${warning.code}] ${warning.message}`;
  if (emit('pwa-warning', warning) && !printed.has(line) && printed.size < MOST_PRINTED) {
    printed.add(line);
    console.warn(line);
  }
}

/** Reports in a microtask, so that a listener which is added after the call at fault still hears. */
export async function warn(code: Finding['code'], detail?: unknown, path?: string): Promise<void> {
  await undefined;
  report(toWarning({ code, detail, path }));
}
