// What passes between the helper in Node and its agent in the page. All of it is plain data.

import type { Dialog, MediaAction, MediaActionDetails } from '../../polyfills/index.js';
import type { Warning } from '../core/index.js';
import type { KeepFiles, Saves } from '../files/index.js';
import type { MediaSessionSnapshot } from '../media/index.js';

export const AGENT_KEY = 'pwa-shim.test-agent';

export interface Settings {
  /** The name of the global function that takes a `Message` to Node. */
  binding: string;
  displayMode?: string;
  keepFiles?: KeepFiles;
  saves?: Saves;
  /** The launch that the tab's first page is opened for. */
  coldStart?: { id: string; origin: string };
}

/** A file, apart from its bytes, which the browser reads from disk. Without `type`, the browser chooses one. */
export interface FileInfo {
  name: string;
  type?: string;
  lastModified: number;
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
  /** False where being at the target's URL is all that the app needs. */
  needsConsumer: boolean;
}

export interface Delivery {
  /** Also names its files. */
  id: string;
  launches: PlannedLaunch[];
}

/** A manifest that Node has fetched: for a cold start, or where the page's CSP allows no request for it. */
export interface FetchedManifest {
  url: string;
  text: string;
  /** Default: the page that is open. */
  documentURL?: string;
}

export type ShareTexts = Partial<Record<'title' | 'text' | 'url', string>>;

/** The navigation that a share is. */
export interface ShareForm {
  action: string;
  method: 'GET' | 'POST';
  enctype: string;
  fields: [name: string, value: string][];
  /** The field of each file. */
  fileFields: string[];
}

export type Message =
  | { kind: 'dialog'; dialog: Dialog }
  | { kind: 'save'; name: string; base64: string; isFirst: boolean; isLast: boolean };

/** A file's place in a folder, or that of a folder inside it. */
export interface FolderItem {
  path: string[];
  isFile: boolean;
}

export type DialogAnswer =
  | { kind: 'none' }
  | { kind: 'cancel' }
  | { kind: 'mistake'; cause: string }
  | { kind: 'name'; name: string }
  | { kind: 'files'; id: string }
  | { kind: 'folder'; id: string; name: string; items: FolderItem[] };

export interface Agent {
  configure(settings: Settings): void;
  receiveFiles(sent: { id: string; input: HTMLInputElement; infos: FileInfo[] }): void;
  /** Whether the page has a manifest now. Otherwise why not, and the link that Node might still reach. */
  findManifest(fetched?: FetchedManifest): Promise<{ cause?: string; blockedURL?: string }>;
  /** The manifest's URL in the markup of a page that has not run. */
  linkIn(page: { url: string; text: string }): string | undefined;
  plan(request: Request): Promise<Plan | { cause: string }>;
  /** Queues the launches, unless this tab has had them. Returns whether a consumer has taken them. */
  deliver(delivery: Delivery): boolean;
  hasDelivery(id: string): boolean;
  /** Stops waiting for a consumer. With `withdraw`, a later one does not get the launch either. */
  endDelivery(end: { id: string; withdraw: boolean }): void;
  planShare(share: { id: string; texts: ShareTexts }): ShareForm | { cause: string };
  /** Whether no service worker for this URL is still starting. */
  isWorkerSettled(url: string): Promise<boolean>;
  submitShare(share: { id: string; form: ShareForm }): void;
  shareState(id: string): 'waiting' | 'blocked' | 'arrived' | { cause: string };
  /** Resolves once Node has every file that was saved so far. */
  flushSaves(): Promise<void>;
  mediaAction(call: { action: MediaAction; details?: Omit<MediaActionDetails, 'action'> }): boolean;
  mediaSession(): MediaSessionSnapshot;
  warnings(): Promise<Warning[]>;
}

export const refusedShare = (status: number): string =>
  `it got HTTP ${status}. A service worker or the server must take it`;
