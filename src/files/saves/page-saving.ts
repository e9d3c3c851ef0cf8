// What all the scripts of a page share about saving. Look it up where a handle is made, and pass it on.
import { shared } from '../../../polyfills/index.js';
import { type Lifetime, subscribe } from '../../core/index.js';
import type { NoticeContent, ShowNotice } from '../../ui/plain/index.js';
import type { Saves } from './option.js';
import type { ReleasedSaver } from './released-saver.js';
import type { DownloadZips, Save } from './save.js';
import type { PageSaver } from './saver.js';

/** A place in a kept copy. */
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
  running?: PageSaver;
  /** What the scripts that know only format 1 save through. */
  saver?: ReleasedSaver;
  /** Ends the saver. */
  lifetime?: Lifetime;
  /** What each script and launcher on the page has asked for, the latest last. */
  settings: Set<SaveOptions>;
  /** Removes the copies that have what the user has discarded. Never rejects. */
  onDiscarded?(saves: Save[]): Promise<void>;
  /** The code for folders, which only the pickers bring. */
  folders?: {
    /** For the scripts that know only format 1. */
    save(place: FolderPlace, content: File): Promise<void>;
    download: DownloadZips;
    watchKeptFolders(): void;
  };
}

export const pageSaving = (): PageSaving => shared('saving', () => ({ settings: new Set() }));

/** Applies options to the whole page, for a lifetime. It starts no saver, but one that runs lasts as long. */
export function setSaveOptions(lifetime: Lifetime, options: SaveOptions): void {
  const saving = pageSaving();
  subscribe(lifetime, saving.settings, options, () => saving.lifetime?.dispose());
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
