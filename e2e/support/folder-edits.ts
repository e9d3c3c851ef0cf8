// Random operations on a folder, and a way to run them on any kind of handle.
import fc from 'fast-check';

const name = fc.constantFrom('a', 'b', 'é');
const path = fc.array(name, { minLength: 1, maxLength: 3 });
const operation = (type, rest) => fc.record({ type: fc.constant(type), path, ...rest });

export const OPERATIONS = fc.array(
  fc.oneof(
    operation('getFileHandle', { create: fc.boolean() }),
    operation('getDirectoryHandle', { create: fc.constant(true) }),
    operation('write', { text: fc.constantFrom('', 'x', 'yy'), keepExistingData: fc.boolean() }),
    operation('removeEntry', { recursive: fc.boolean() }),
  ),
  { minLength: 25, maxLength: 25 },
);

export const START = { 'a/a': '1', 'a/b/é': '2', b: '3' };

export const FOLDER_TOOLS = `<script>
  window.parentOf = async (folder, path, options) => {
    for (const name of path.slice(0, -1)) folder = await folder.getDirectoryHandle(name, options);
    return folder;
  };
  window.perform = async (top, { type, path, text, ...options }) => {
    const folder = await parentOf(top, path);
    if (type !== 'write') return (await folder[type](path.at(-1), options))?.kind ?? 'done';
    const stream = await (await folder.getFileHandle(path.at(-1), { create: true })).createWritable(options);
    await stream.write(text);
    await stream.close();
    return 'written';
  };
  window.put = async (top, path, text) => {
    await parentOf(top, path.split('/'), { create: true });
    await perform(top, { type: 'write', path: path.split('/'), text });
  };
  window.treeOf = async (folder, prefix = '') => {
    const tree = {};
    for await (const [name, handle] of folder) {
      if (handle.kind === 'file') tree[prefix + name] = await (await handle.getFile()).text();
      else Object.assign(tree, { [prefix + name + '/']: '' }, await treeOf(handle, prefix + name + '/'));
    }
    return tree;
  };
  window.downloads = [];
  HTMLAnchorElement.prototype.click = function () { downloads.push([this.download, this.href]) };
  addEventListener('pwa-savesheld', ({ detail }) => { window.held = detail });
</script>`;
