// What all the scripts of a page share about saving. Look it up where a handle is made, and pass it on.
import { shared } from '../../../polyfills/index.js';
import { type Lifetime, subscribe } from '../../core/index.js';
import type { NoticeContent, ShowNotice } from '../../ui/plain/index.js';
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

interface SaveOptions {
  saves?: Saves;
  /** `false` is for `ui: false`. */
  notice?: ShowNotice | false;
}

export interface PageSaving {
  /** Use it through `saverOf`. It may start after a handle was made, and end before the handle does. */
  saver?: Saver;
  /** Ends the saver. */
  lifetime?: Lifetime;
  /** What each script and launcher on the page has asked for, the latest last. */
  settings: Set<SaveOptions>;
  /** The code for folders, which only the pickers bring. */
  folders?: {
    save(place: FolderPlace, content: File): Promise<void>;
    /** Downloads the changes of one folder together. */
    download(changes: HeldSave[]): Promise<void>;
    watchKeptFolders(): void;
  };
}

export const pageSaving = (): PageSaving => shared('saving', () => ({ settings: new Set() }));

/** Applies options to the whole page, for a lifetime. It starts no saver, but one that runs lasts as long. */
export function setSaveOptions(lifetime: Lifetime, options: SaveOptions): void {
  const saving = pageSaving();
  subscribe(lifetime, saving.settings, options, () => {
    saving.lifetime?.dispose();
    saving.saver = undefined;
  });
}

export const savesMode = ({ settings }: PageSaving): Saves =>
  [...settings].reduce<Saves>((mode, { saves }) => saves ?? mode, 'auto');

/** Returns whether there is a notice to show it in. One `ui: false` counts for the whole page. */
export function showNotice({ settings }: PageSaving, change: NoticeContent): boolean {
  const notices = [...settings].map(({ notice }) => notice);
  const show = !notices.includes(false) && notices.find(Boolean);
  if (show) show(change);
  return !!show;
}
