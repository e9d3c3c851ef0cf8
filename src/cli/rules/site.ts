import type { Warning } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import type { Found } from '../input/find-manifest.js';

/** What each rule looks at. */
export interface Site {
  found: Found;
  manifest: Manifest;
  /** The manifest as it was written. */
  source: Record<string, unknown>;
  /** What the manifest's URLs resolve against. */
  baseURL: string;
}

export const warningAt = (path: string, code: string, message: string): Warning => ({
  code,
  path,
  message: `${path}: ${message}`,
});
