// Where every handle of ours sends what it has saved.
import { automation, shared } from '../../../polyfills/index.js';
import type { Lifetime } from '../../core/index.js';
import type { NoticeContent, ShowNotice } from '../../ui/plain/index.js';
import { download } from './download.js';
import type { Plan } from './held-saves.js';
import type { HeldSave } from './held-store.js';
import type { Saves } from './option.js';

/** Resolves once the file has been downloaded, or is held. */
export type Save = (content: File) => Promise<void>;

/** A file goes by an id that all its handles have. */
export interface Saver {
  noteOpened(file: string): void;
  openStream(file: string, isFirstPiece: boolean): Save;
  /** Holds a change. If it cannot, or nothing would tell the user, it downloads `content`. */
  hold(file: string, plan: Plan, content?: File): Promise<void>;
  /** The files and folders that have something held. */
  heldFiles(): Promise<Set<string>>;
}

/** A place in a folder that was picked or dropped. */
export interface FolderPlace {
  id: string;
  folder: string;
  path: string[];
}

/** The code for folders, which only the pickers bring. */
export interface FolderSupport {
  save(place: FolderPlace, content: File): Promise<void>;
  /** Downloads the changes of one folder together. */
  download(changes: HeldSave[]): Promise<void>;
  watchKeptFolders(): void;
}

export interface SaveSettings {
  saves?: Saves;
  /** `false` is for `ui: false`. */
  notice?: ShowNotice | false;
}

export interface PageSaving {
  /** Without one, as on a page that has only `attachPwa`, each save downloads. */
  saver?: Saver;
  folders?: FolderSupport;
  /** Ends the saver. */
  lifetime?: Lifetime;
  /** What each script and launcher on the page has asked for, the latest last. */
  settings: Set<SaveSettings>;
}

export const pageSaving = (): PageSaving => shared('saving', () => ({ settings: new Set() }));

export const savesMode = (): Saves =>
  [...pageSaving().settings].reduce<Saves>((mode, { saves }) => saves ?? mode, 'auto');

/** Returns whether there is a notice to show it in. One `ui: false` counts for the whole page. */
export function showNotice(change: NoticeContent): boolean {
  const notices = [...pageSaving().settings].map(({ notice }) => notice);
  const show = !notices.includes(false) && notices.find(Boolean);
  if (show) show(change);
  return !!show;
}

/** For a file that is in no folder. */
export const replaceWith =
  (content: File): Plan =>
  (outdated) => ({ outdated, added: { path: content.name, content } });

const downloadFile: Save = (content) => download(content, content.name);

/** Call it as the app opens a stream, since that is when the user has asked for the save or not. */
export function beginSave(file: string, isFirstPiece: boolean): Save {
  const save = pageSaving().saver?.openStream(file, isFirstPiece) ?? downloadFile;
  return async (content) => {
    await Promise.all([save(content), automation().onSave?.(content)]);
  };
}
