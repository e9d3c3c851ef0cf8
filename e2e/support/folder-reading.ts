// One set of assertions for every kind of folder handle, the browser's own included.
import { numberedFiles } from './pickers.js';

/** Chromium's `readEntries` gives 100 at a time. */
export const TREE = {
  'a.txt': 'A',
  'sub/b é.md': 'B',
  'sub/deep/c.txt': 'C',
  ...numberedFiles(250, 'many/'),
};

/** Runs in the page, on `window.folder`. */
export async function readFolder() {
  const all = async (iterable) => {
    const items = [];
    for await (const item of iterable) items.push(item);
    return items;
  };
  const errorOf = (promise) =>
    promise.then(
      () => 'none',
      ({ name }) => name,
    );
  const sub = await folder.getDirectoryHandle('sub');
  const file = await (await sub.getDirectoryHandle('deep')).getFileHandle('c.txt');
  const again = await (await sub.getDirectoryHandle('deep')).getFileHandle('c.txt');
  const many = await folder.getDirectoryHandle('many');
  const steps = sub.keys();
  return {
    itself: [folder.kind, folder.name],
    keys: (await all(folder.keys())).sort(),
    values: (await all(sub.values())).map(({ kind, name }) => `${kind} ${name}`).sort(),
    entries: (await all(folder.entries())).map(([name, handle]) => name === handle.name),
    iterated: (await all(folder)).map(([name]) => name).sort(),
    many: new Set(await all(many.keys())).size,
    atOnce: (await Promise.all([steps.next(), steps.next(), steps.next()])).map(({ done }) => done),
    texts: [
      await (await file.getFile()).text(),
      await (await (await sub.getFileHandle('b é.md')).getFile()).text(),
    ],
    resolved: [
      await folder.resolve(file),
      await sub.resolve(file),
      await folder.resolve(folder),
      await many.resolve(file),
      await sub.resolve(folder),
    ],
    same: [
      await file.isSameEntry(again),
      await file.isSameEntry(sub),
      await sub.isSameEntry(await folder.getDirectoryHandle('sub')),
      await sub.isSameEntry(folder),
    ],
    errors: await Promise.all(
      [
        folder.getFileHandle('none'),
        folder.getDirectoryHandle('none'),
        folder.getFileHandle('sub'),
        folder.getDirectoryHandle('a.txt'),
        ...['', '.', '..', 'sub/b é.md'].map((name) => folder.getFileHandle(name)),
        folder.resolve(),
        folder.isSameEntry('a.txt'),
      ].map(errorOf),
    ),
    classes: window.FileSystemHandle
      ? [
          folder instanceof FileSystemDirectoryHandle,
          file instanceof FileSystemFileHandle,
          !(file instanceof FileSystemDirectoryHandle),
        ].every(Boolean)
      : true,
    permission: await folder.queryPermission(),
  };
}

export const READING = {
  itself: ['directory', 'notes'],
  keys: ['a.txt', 'many', 'sub'],
  values: ['directory deep', 'file b é.md'],
  entries: [true, true, true],
  iterated: ['a.txt', 'many', 'sub'],
  many: 250,
  atOnce: [false, false, true],
  texts: ['C', 'B'],
  resolved: [['sub', 'deep', 'c.txt'], ['deep', 'c.txt'], [], null, null],
  same: [true, false, true, false],
  errors: [
    'NotFoundError',
    'NotFoundError',
    'TypeMismatchError',
    'TypeMismatchError',
    ...Array(6).fill('TypeError'),
  ],
  classes: true,
  permission: 'granted',
};
