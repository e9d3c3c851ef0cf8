// What the notice of held saves is given to show.

export interface HeldSavesDetail {
  /** The files whose newest content is held. An older version has its date in its name. */
  paths: string[];
  /** What the app has removed from a folder, and the user still has. */
  removed: string[];
  /** The content of the held files, in the order of `paths`. */
  files: File[];
  /** Downloads all that is held, which then counts as sent. */
  download(): Promise<void>;
  /** Deletes what is held, and what was sent. */
  discard(): Promise<void>;
  /** What was downloaded. It stays in the browser for 7 days, in case the download did not arrive. */
  sent: {
    paths: string[];
    removed: string[];
    download(): Promise<void>;
    forget(): Promise<void>;
  };
}

/** One version of a file, or all the held or all the sent changes of a folder. */
export interface NoticeRow {
  paths: string[];
  removed: string[];
  /** Those of `paths` that have a date, since another version has the plain name. */
  apart: string[];
  /** Those of `removed` that differ only in letter case from a path that stays. */
  removedTwins: string[];
  /** What takes the place of a removed path that differs only in letter case. */
  respelled: string[];
  /** Those of `paths` that may land on a file whose path differs only in letter case. */
  twins: string[];
  /** Those of `paths` that may land on a file that the page was not given. */
  unseen: string[];
  /** Absent for a single file. */
  folder?: string;
  savedAt: number;
  isSent: boolean;
  /** The names of the ZIP files that it was sent in. */
  zips: string[];
  /** Those of `paths` that were sent as themselves. */
  unzipped: string[];
  /** The user has no such file yet. */
  isNew?: boolean;
  /** Since it was sent, another version has taken its name or given it up. */
  isStale: boolean;
  /** The user has opened it again, and the app has this version. */
  isCarried: boolean;
  /** It lasts only as long as the page. */
  isUnstored: boolean;
  /** When the copy was made that it began from, if that was on an earlier visit. */
  copiedAt?: number;
}

export interface NoticeSaves {
  detail: HeldSavesDetail;
  rows: NoticeRow[];
  /** How many rows are left out. */
  more: number;
  /** Done, for what is held too. */
  forgetAll(): Promise<void>;
}

export interface NoticeContent {
  saves?: NoticeSaves;
  /** Present while something is held. The notice of a script that knows only format 1 shows this. */
  held?: HeldSavesDetail;
  /** The names of what there was no room to copy, until the user closes the message. */
  notKept?: string[];
  /** A copy for `keepFiles` that is under way. `done` goes from 0 to 1. */
  copying?: { names: string[]; done: number };
}
