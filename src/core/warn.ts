import { shared } from '../../polyfills/index.js';
import { emit } from './emit.js';
import { toWarning, type Warning, type Wording } from './wording.js';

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

export type Warn<Code> = (code: Code, detail?: unknown, path?: string) => Promise<void>;

/** Reports in a microtask, so that a listener which is added after the call at fault still hears. */
export function createWarn<Code extends string>(
  wording: Record<Code, Wording[string]>,
): Warn<Code> {
  return async (code, detail, path) => {
    await undefined;
    report(toWarning(wording, { code, detail, path }));
  };
}
