// The app that the simulated user works in. It is one function, so that a browser's page can run it too.

/** A path is that of a single file, or `notes/…`. A tree is `{ path: text }`, and a folder's path ends in a slash. */
export function createApp() {
  const opened = {};

  async function parentOf(path, create) {
    let folder = opened.notes;
    for (const name of path.split('/').slice(1, -1))
      folder = await folder.getDirectoryHandle(name, { create });
    return folder;
  }
  const nameOf = (path) => path.split('/').pop();
  const fileAt = async (path, create) =>
    opened[path] ?? (await parentOf(path, create)).getFileHandle(nameOf(path), { create });
  const textOf = async (handle) => (await handle.getFile()).text();

  /** A dialog lists no empty folder, so the app leaves none. */
  async function tidyUp(path) {
    const [, parent, child] = path.split('/');
    if (child) await opened.notes.removeEntry(parent).catch(() => {});
  }

  const verbs = {
    async write({ path, word, appends }) {
      const file = await fileAt(path, true);
      const text = (appends ? await textOf(file) : '') + word;
      const stream = await file.createWritable();
      await stream.write(text);
      await stream.close();
    },
    async remove({ path }) {
      await (await parentOf(path)).removeEntry(nameOf(path), { recursive: true });
      await tidyUp(path);
    },
    async rename({ path, to }) {
      await (await fileAt(path)).move(await parentOf(to, true), nameOf(to));
      await tidyUp(path);
    },
  };

  async function addTo(tree, path, handle) {
    if (handle.kind === 'file') tree[path] = await textOf(handle);
    else {
      tree[`${path}/`] = '';
      for await (const [name, child] of handle) await addTo(tree, `${path}/${name}`, child);
    }
  }

  return {
    take(name, handle) {
      opened[name] = handle;
    },
    perform: (edit) => verbs[edit.verb](edit),
    /** Reads all that is open. */
    async tree() {
      const tree = {};
      for (const [name, handle] of Object.entries(opened)) await addTo(tree, name, handle);
      return tree;
    },
  };
}
