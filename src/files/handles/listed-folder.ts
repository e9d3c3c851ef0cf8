import type { Entry, Folder } from './folder-entry.js';

/** A file, or without one an empty folder. */
export interface Listed {
  /** From the top folder, which it leaves out. */
  path: string[];
  file?: File;
}

type Tree = Map<string, File | Tree>;

function toEntry(name: string, content: File | Tree): Entry {
  return content instanceof Map
    ? toFolder(name, content)
    : { kind: 'file', name, read: async () => content };
}

const toFolder = (name: string, tree: Tree): Folder => ({
  kind: 'directory',
  name,
  list() {
    const left = [...tree];
    return async () => left.splice(0).map((pair) => toEntry(...pair));
  },
  async find(wanted) {
    const content = tree.get(wanted);
    return content && toEntry(wanted, content);
  },
});

/** A folder whose whole content is known. */
export function listedFolder(name: string, listed: Listed[]): Folder {
  const top: Tree = new Map();
  for (const { path, file } of listed) {
    let tree = top;
    for (const step of file ? path.slice(0, -1) : path) {
      if (!tree.has(step)) tree.set(step, new Map());
      tree = tree.get(step) as Tree;
    }
    if (file) tree.set(path[path.length - 1] as string, file);
  }
  return toFolder(name, top);
}
