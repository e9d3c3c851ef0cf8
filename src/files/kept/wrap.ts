// A handle that comes back from IndexedDB is a new object, so we wrap the methods of the prototypes.
import { intercept, shared } from '../../../polyfills/index.js';
import { type PageSaving, pageSaving } from '../saves/page-saving.js';

/** Other versions read these under the names that they were released with. */
export interface Wrappers {
  isSupported: boolean;
  areFoldersWatched?: boolean;
  areCopiesHidden?: boolean;
  /** A version that knows no folders has wrapped the methods of files. It would miss their saves. */
  ignoresFolders?: boolean;
  filling: WeakSet<FileSystemHandle>;
}

const IS_WRAPPED = {
  files: 'isSupported',
  folders: 'areFoldersWatched',
  listings: 'areCopiesHidden',
} as const;

export const wrappers = (): Wrappers =>
  shared('kept-files', () => ({ isSupported: false, filling: new WeakSet() }));

/** The handles that we are calling ourselves. */
const ownCalls = (): WeakSet<FileSystemHandle> => wrappers().filling;

/** True for the first copy of the library that asks, since each method must be wrapped only once. */
export function isFirstToWrap(methodsOf: keyof typeof IS_WRAPPED): boolean {
  const isFirst = !wrappers()[IS_WRAPPED[methodsOf]];
  wrappers()[IS_WRAPPED[methodsOf]] = true;
  return isFirst;
}

/** One of the app's calls. `native` is the browser's own method, on the same handle. */
export interface Call<Handle = FileSystemHandle> {
  saving: PageSaving;
  handle: Handle;
  args: unknown[];
  native(...args: unknown[]): Promise<unknown>;
}

export function wrap<Handle extends FileSystemHandle>(
  prototype: Handle,
  name: string,
  around: (call: Call<Handle>) => Promise<unknown>,
): void {
  const saving = pageSaving();
  intercept(prototype, name, (original, handle, args) => {
    const native: Call['native'] = (...given) => original.apply(handle, given) as Promise<unknown>;
    return ownCalls().has(handle) ? native(...args) : around({ saving, handle, args, native });
  });
}

/** Makes a call that the wrappers must not take for the app's. */
export function unwrapped<Result>(handle: FileSystemHandle, call: () => Result): Result {
  ownCalls().add(handle);
  try {
    return call();
  } finally {
    ownCalls().delete(handle);
  }
}
