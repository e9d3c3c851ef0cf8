import { intercept, shared } from '../../../polyfills/index.js';
import { warn } from '../warnings.js';
import { keepers } from './keepers.js';

/** A stand-in, or what is left of one that was stored. The browser's handles have no members of their own. */
export const isStandIn = (handle: unknown): boolean => Object.keys(Object(handle)).includes('kind');

/** Whether it will still be a handle when it comes back from IndexedDB, or from a message. */
export function canStoreHandle(handle: FileSystemHandle): boolean {
  if (
    typeof FileSystemHandle !== 'function' ||
    !(handle instanceof FileSystemHandle) ||
    isStandIn(handle)
  )
    return false;
  try {
    // WebKit has handles that it cannot clone. The browsers that lack this function can clone theirs.
    window.structuredClone?.(handle);
    return true;
  } catch {
    return false;
  }
}

/** Has the browser's own handles answer "no" about a stand-in, where they would throw. */
export function tolerateStandIns(): void {
  const page = shared('stand-ins', () => ({}));
  if (page.areTolerated || !window.FileSystemHandle) return;
  page.areTolerated = true;
  const answer = (owner: object, name: string, no: unknown): unknown =>
    intercept(owner, name, (original, self, args) =>
      isStandIn(args[0]) ? Promise.resolve(no) : original.apply(self, args),
    );
  answer(FileSystemHandle.prototype, 'isSameEntry', false);
  answer(FileSystemDirectoryHandle.prototype, 'resolve', null);
}

/** So that logging a handle is not taken for a clone. */
function toJSON(this: FileSystemHandle): object {
  return { kind: this.kind, name: this.name };
}

async function refuse(): Promise<never> {
  throw new DOMException("This browser cannot move or remove the user's file", 'NotAllowedError');
}

/** No hook tells of a structured clone. But it reads each own member, and an app has no use for this one. */
function noteClone(): undefined {
  const page = shared('stand-ins', () => ({}));
  if (!page.hasWarned) warn('handle-not-kept', keepers().size > 0);
  page.hasWarned = true;
}

/** An object that passes for one of the browser's handles, also to `instanceof`. */
export function createStandIn<Handle extends FileSystemHandle>(
  kind: Handle['kind'],
  name: string,
  methods: object,
): Handle {
  tolerateStandIns();
  const native = kind === 'file' ? window.FileSystemFileHandle : window.FileSystemDirectoryHandle;
  // The methods are inherited, so an app that stores its handles gets no DataCloneError.
  // Vue wraps an object in a proxy, unless it has a tag.
  const inherited = Object.create(
    native?.prototype ?? { [Symbol.toStringTag]: 'FileSystemHandle' },
  );
  for (const method of ['move', 'remove']) if (method in inherited) inherited[method] = refuse;
  return Object.create(Object.assign(inherited, { toJSON }, methods), {
    kind: { value: kind, enumerable: true },
    name: { value: name, enumerable: true, configurable: true },
    standIn: { get: noteClone, enumerable: true },
  });
}
