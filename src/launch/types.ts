import type { PwaDisposable, SignalOptions } from '../core/index.js';
import type { KeepFiles, Saves } from '../files/index.js';
import type { Shortcut } from '../manifest/index.js';

export type LaunchFile = File | FileSystemFileHandle;

export const isHandle = (file: LaunchFile): file is FileSystemFileHandle => 'getFile' in file;

/** A launch on its way. A `File` gets its stand-in handle on delivery, since only a `File` can be stored. */
export interface Launch {
  targetURL: string;
  files: LaunchFile[];
}

export const filesOf = (launches: Launch[]): LaunchFile[] =>
  launches.reduce<LaunchFile[]>((all, { files }) => all.concat(files), []);

/** Those that have no handle yet. */
export const looseFilesOf = (launches: Launch[]): File[] =>
  filesOf(launches).filter((file): file is File => !isHandle(file));

export const fileNamesOf = (launches: Launch[]): string[] =>
  filesOf(launches).map(({ name }) => name);

export interface LauncherOptions extends SignalOptions {
  /** Lets a router do the navigation. The launch is delivered once the target's page has had its chance to set a consumer. */
  navigate?(url: string): unknown;
  /** Where files can be dropped; `null` for nowhere. Default: the window. */
  dropTarget?: EventTarget | null;
  /** Keys for the manifest's shortcuts, by their `name` or their `url`. */
  shortcutKeys?: Record<string, string>;
  /** Files that are pasted outside a field launch as dropped ones do. Default: false. */
  paste?: boolean;
  /**
   * Where there is no native handle, launches one to a private copy, which the app can store or
   * post to a worker. It applies to the whole page. Default: false.
   */
  keepFiles?: KeepFiles;
  /** Which saves download, and which are held, where a handle is not the browser's own. Default: `auto`. */
  saves?: Saves;
}

/** Each promise resolves once its launches are in the queue, or on their way to another page. */
export interface Launcher extends PwaDisposable {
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
    /**
     * Files wait, because opening them in this page could replace the user's work. To ask the user
     * yourself, cancel it. Then call `open` from a click for a new tab, or `openHere`, or neither.
     * `hasTabFailed` says that `open` was tried, and the files could not be passed to a new tab.
     */
    'pwa-launchblocked': CustomEvent<{
      fileNames: string[];
      hasTabFailed: boolean;
      open(): void;
      openHere(): void;
    }>;
    /** A share, or a launch from another page, did not arrive. Cancel it to tell the user yourself. */
    'pwa-launchfailed': CustomEvent<{ reason: 'too-large' | 'lost' }>;
    /** `limit` is there where they were refused for being more than that many. */
    'pwa-filesrejected': CustomEvent<{ rejected: string[]; limit?: number }>;
  }
}
