import type { Disposable, SignalOptions } from '../core/index.js';
import type { Shortcut } from '../manifest/index.js';

export type LaunchFile = File | FileSystemFileHandle;

/** A launch on its way. A `File` gets its stand-in handle on delivery, since only a `File` can be stored. */
export interface Launch {
  targetURL: string;
  files: LaunchFile[];
}

export interface LauncherOptions extends SignalOptions {
  /** Lets a router do the navigation. The launch is delivered in place once it has settled. */
  navigate?(url: string): unknown;
  /** Where files can be dropped; `null` for nowhere. Default: the window. */
  dropTarget?: EventTarget | null;
  /** Keys for the manifest's shortcuts, by their `name` or their `url`. */
  shortcutKeys?: Record<string, string>;
}

/** Each promise resolves once its launches are in the queue, or on their way to another page. */
export interface Launcher extends Disposable {
  /** `rejected` has the names of the files that no handler took. */
  openFiles(files: Iterable<File | FileSystemFileHandle>): Promise<{ rejected: string[] }>;
  /** Call it from a click or a key press. */
  pickFiles(): Promise<{ rejected: string[] }>;
  /** False where no handler takes its scheme. */
  openURL(url: string): Promise<boolean>;
  openShortcut(shortcut: Pick<Shortcut, 'url'>): Promise<void>;
  /** Offers the protocol handlers to the browser. By scheme, whether it took the offer. */
  registerProtocols(): Record<string, boolean>;
}

declare global {
  interface WindowEventMap {
    /** Cancel it to stop the launch. */
    'pwa-beforelaunch': CustomEvent<{ targetURL: string; fileNames: string[] }>;
    /** Fired again and again while files are dragged over a place where they would launch. */
    'pwa-filedrag': CustomEvent<{ extensions: string[] }>;
    'pwa-filesrejected': CustomEvent<{ rejected: string[] }>;
  }
}
