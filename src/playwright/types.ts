import type { MediaAction, MediaActionDetails } from '../../polyfills/index.js';
import type { Warning } from '../core/index.js';
import type { KeepFiles, Saves } from '../files/index.js';
import type { MediaSessionSnapshot } from '../media/index.js';

export interface AttachOptions {
  /** A page of the app, whose manifest serves a launch before any `goto`. Default: the context's `baseURL`. */
  url?: string;
  /** What `matchMedia` says of `display-mode`. Style sheets do not follow it. */
  displayMode?:
    | 'browser'
    | 'minimal-ui'
    | 'standalone'
    | 'fullscreen'
    | 'window-controls-overlay'
    | 'tabbed'
    | 'picture-in-picture';
  /** Launched and picked files get handles that the app can store. Default: as the app has it. */
  keepFiles?: KeepFiles;
  /** Which saves download, and which are held. Default: as the app has it, or without the library `download`. */
  saves?: Saves;
  /** Milliseconds for each wait: for a manifest, a service worker, a page or a consumer. Default: 5000. */
  timeout?: number;
}

/** A path, or a file that is made in the test, as for Playwright's `setInputFiles`. */
export type FileToOpen = string | { name: string; buffer: Uint8Array; mimeType?: string };

/** `null` cancels the picker. */
export type PickerAnswer =
  { files: readonly FileToOpen[] } | { folder: string } | { saveAs: string } | null;

/** What cannot be done rejects with the cause. */
export interface PwaApp {
  /** Resolves once the consumer has them. `rejected` has the names of the files that no handler took. */
  openFiles(files: readonly FileToOpen[]): Promise<{ rejected: string[] }>;
  /** Resolves once the consumer has it or, where the app has none, the page has loaded. */
  openURL(link: string): Promise<void>;
  /** Resolves as `openURL` does. */
  openShortcut(nameOrURL: string): Promise<void>;
  /** Navigates to the manifest's `share_target`, and resolves once the page that this leads to has loaded. */
  share(data: {
    title?: string;
    text?: string;
    url?: string;
    files?: readonly FileToOpen[];
  }): Promise<void>;
  /** Call it before the click that opens the picker. */
  answerPicker(answer: PickerAnswer): Promise<void>;
  /** What the app has written through launched or picked handles, oldest first. */
  savedFiles(): Promise<{ name: string; buffer: Buffer }[]>;
  /** False where nothing handles it. */
  mediaAction(action: MediaAction, details?: Omit<MediaActionDetails, 'action'>): Promise<boolean>;
  mediaSession(): Promise<MediaSessionSnapshot>;
  /** Those of the page that is open now, with its manifest's. */
  warnings(): Promise<Warning[]>;
}
