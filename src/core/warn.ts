import { shared } from '../../polyfills/index.js';
import { emit } from './emit.js';
import type { WarningCode } from './wording.part.js';

export interface Warning {
  code: string;
  message: string;
  /** The member at fault, such as `shortcuts[2].url`. */
  path?: string;
}

/** A warning before it is put into words. */
export type Finding = [code: WarningCode, path?: string, detail?: unknown];

declare global {
  interface WindowEventMap {
    /** Cancel it to keep the warning out of the console. */
    'pwa-warning': CustomEvent<Warning>;
  }
}

const MOST_PRINTED = 100;

/** Puts findings into words, which are downloaded only if there are any. */
export async function toWarnings(findings: Finding[]): Promise<Warning[]> {
  if (!findings.length) return [];
  const wording = await import('./wording.part.js').catch(() => undefined);
  return findings.map(
    wording?.toWarning ||
      (([code, path]) => ({ code, path, message: `See "${code}" in the docs.` })),
  );
}

/** Tells the page, and unless it objects prints the warning, once. */
export function report(warning: Warning): void {
  const printed = shared('printed', () => new Set<string>());
  const line = `pwa-shim [${warning.code}] ${warning.message}`;
  if (emit('pwa-warning', warning) && !printed.has(line) && printed.size < MOST_PRINTED) {
    printed.add(line);
    console.warn(line);
  }
}

export async function warn(...finding: Finding): Promise<void> {
  (await toWarnings([finding])).forEach(report);
}

/** The `catch` of a lazy import. */
export function warnOfPart(error: unknown): undefined {
  warn('part-failed', undefined, error);
  return undefined;
}
