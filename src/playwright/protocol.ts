// What passes between the helper in Node and its agent in the page. All of it is plain data.
import type { MediaAction, MediaActionDetails } from '../../polyfills/index.js';
import type { Warning } from '../core/index.js';
import type { MediaSessionSnapshot } from '../media/index.js';

export const AGENT_KEY = 'pwa-shim.test-agent';

export interface SentFile {
  name: string;
  type: string;
  base64: string;
}

export type Request = { names: string[] } | { link: string } | { shortcut: string };

export interface PlannedLaunch {
  targetURL: string;
  /** Places in the list of files. */
  files: number[];
}

export interface Plan {
  launches: PlannedLaunch[];
  rejected: string[];
  /** Where the tab must go first, if this document will not do. */
  goTo?: string;
}

export interface Delivery {
  id: string;
  launches: PlannedLaunch[];
  files: SentFile[];
}

/** A manifest that Node has fetched, for a page whose CSP allows no request for it. */
export interface FetchedManifest {
  url: string;
  text: string;
}

export interface Agent {
  /** Whether the page has a manifest now. Otherwise why not, and the link that Node might still reach. */
  findManifest(fetched?: FetchedManifest): Promise<{ cause?: string; blockedURL?: string }>;
  plan(request: Request): Promise<Plan | { cause: string }>;
  /** Queues the launches, unless this tab has had them. Returns whether a consumer has taken them. */
  deliver(delivery: Delivery): boolean;
  hasDelivery(id: string): boolean;
  withdraw(id: string): void;
  mediaAction(call: { action: MediaAction; details?: Omit<MediaActionDetails, 'action'> }): boolean;
  mediaSession(): MediaSessionSnapshot;
  warnings(): Promise<Warning[]>;
}
