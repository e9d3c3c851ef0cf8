import type { KeepFiles } from '../kept/skip.js';
import type { Saves } from '../saves/option.js';

export interface FilePickersOptions {
  /** Gives handles that the app can store or post, to private copies of the files. Default: false. */
  keepFiles?: KeepFiles;
  /** Which saves download, and which are held. Default: `auto`. */
  saves?: Saves;
  /** Asks the user what to call a new file, in place of `prompt()`. `null` cancels. */
  askName?(suggested: string): string | null | Promise<string | null>;
}

export interface PickerOptions {
  /** Checked, and otherwise unused: the browser decides where its dialog starts. */
  id?: string | undefined;
  /** As `id`. */
  startIn?: string | FileSystemHandle | undefined;
}

export interface FileOptions extends PickerOptions {
  types?:
    | readonly {
        description?: string | undefined;
        /** Extensions, with their dot, by MIME type. */
        accept?: Record<string, string | readonly string[]> | undefined;
      }[]
    | undefined;
  excludeAcceptAllOption?: boolean | undefined;
}

export interface OpenOptions extends FileOptions {
  multiple?: boolean | undefined;
}

export interface SaveOptions extends FileOptions {
  suggestedName?: string | null | undefined;
}

export interface AccessMode {
  mode?: 'read' | 'readwrite' | undefined;
}

export interface FolderOptions extends PickerOptions, AccessMode {}
