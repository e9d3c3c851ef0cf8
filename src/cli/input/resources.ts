export interface Resource {
  /** Up to one byte over the limit, or for a response a little more. */
  bytes: Uint8Array;
  /** After redirects. */
  url: string;
  /** What to call it in a message. */
  name: string;
  /** Absent for a file. */
  headers?: Headers;
}

/** Rejects with the cause. Resolves to nothing for a URL that is beyond this source. */
export type Read = (url: string, limit: number) => Promise<Resource | undefined>;
