import type { Epoch } from './rules/lost.js';
import type { Save } from './save.js';

/** A save, and what only this page knows of it. */
export interface Listed extends Save {
  page: {
    /** Absent until storage has it. */
    storedIn?: Epoch;
    /** Storage has refused it, or lost it. */
    isUnstored?: boolean;
    /** The ids of what it replaces, which stays in storage until this is there. */
    replaces: string[];
    notedAt: number;
    /** Its content does not depend on storage. */
    isDetached?: boolean;
    /** A download of it has begun. */
    hasLeft?: boolean;
    /** The user has opened its file, and got this. */
    isCarried?: boolean;
  };
}
