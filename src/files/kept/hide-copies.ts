// An app may take all that is in the origin private file system for its own, and show, move or delete it.
import { intercept } from '../../../polyfills/index.js';
import { FOLDER } from './private-files.js';

type Item = string | FileSystemHandle | [string, FileSystemHandle];

function nameOf(item: Item): string {
  if (typeof item === 'string') return item;
  return Array.isArray(item) ? item[0] : item.name;
}

function withoutOurFolder(items: AsyncIterator<Item>): AsyncIterator<Item> {
  const nextOfAll = items.next.bind(items);
  return Object.assign(items, {
    async next() {
      const step = await nextOfAll();
      return !step.done && nameOf(step.value) === FOLDER ? nextOfAll() : step;
    },
  });
}

/** Leaves our folder out of each listing of the root, which is the folder without a name. */
export function hideCopies(): void {
  const { prototype } = FileSystemDirectoryHandle;
  for (const name of ['entries', 'keys', 'values']) {
    intercept(prototype, name, (original, folder, args) => {
      const items = original.apply(folder, args) as AsyncIterator<Item>;
      return folder.name ? items : withoutOurFolder(items);
    });
  }
  // The browser has one function for both.
  Reflect.set(prototype, Symbol.asyncIterator, Reflect.get(prototype, 'entries'));
}
