import { expectArgument } from '../../../polyfills/index.js';
import type { ShareTarget } from '../types.js';
import type { Context } from './readers.js';
import { shareTarget } from './share-target.js';

/** Processes a `share_target` that a programmer passed by itself. Throws where a browser would drop it. */
export function readShareTarget(source: unknown, baseURL: string): ShareTarget {
  const faults: string[] = [];
  const context: Context = {
    manifestURL: baseURL,
    documentURL: baseURL,
    startURL: baseURL,
    scope: new URL('/', baseURL).href,
    dropped: new Set(),
    isColor: () => false,
    warn(code, path) {
      faults.push(`${path}: ${code}`);
    },
  };
  const target = shareTarget(source, 'shareTarget', context);
  expectArgument(target, 'shareTarget', `a valid share_target (${faults.join(', ')})`);
  return target;
}
