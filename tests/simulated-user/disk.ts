// The simulated user's disk. It also stands for what native handles would have written.

const isUnder = (path, outer) => `${path}/`.startsWith(`${outer}/`);

const parentsOf = (path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** Whether a file can be put there. */
export const hasRoomFor = (tree, path) =>
  !(`${path}/` in tree) && !parentsOf(path).some((parent) => parent in tree);

export const isTwin = (one, other) => one !== other && one.toLowerCase() === other.toLowerCase();

export function createDisk(start, { ignoresCase, hidesDotfiles } = {}) {
  const tree = { 'notes/': '' };
  const times = {};
  let clock = 1_000_000;

  /** As on Windows, each name on the way has the spelling that it had first. */
  function spell(path) {
    if (!ignoresCase) return path;
    const known = Object.keys(tree).map((each) => each.replace(/\/$/, ''));
    return path.split('/').reduce((parent, name) => {
      const given = `${parent}/${name}`;
      return known.find((each) => isTwin(each, given)) ?? given;
    });
  }
  function put(given, text) {
    const path = spell(given);
    for (const parent of parentsOf(path)) tree[`${parent}/`] = '';
    tree[path] = text;
    times[path] = clock += 1000;
  }
  function remove(given) {
    const path = spell(given);
    for (const each of Object.keys(tree)) if (isUnder(each, path)) delete tree[each];
  }
  function tidyUp(path) {
    const parent = parentsOf(path)[1];
    const inside = Object.keys(tree).filter((each) => parent && isUnder(each, parent));
    if (inside.length === 1) remove(parent);
  }
  for (const [path, text] of Object.entries(start)) put(path, text);

  return {
    tree,
    spell,
    put,
    remove,
    /** What a dialog gives for a file or for the folder. */
    pick: (name) =>
      Object.keys(tree)
        .filter((path) => isUnder(path, name) && !path.endsWith('/'))
        .filter((path) => !(hidesDotfiles && path.includes('/.')))
        .sort()
        .map((path) => ({ path, text: tree[path], lastModified: times[path] })),
    /** Does what the app does. */
    perform({ verb, path, to, word, appends }) {
      if (verb === 'write') return put(path, ((appends && tree[path]) || '') + word);
      if (verb === 'rename') put(to, tree[path]);
      remove(path);
      tidyUp(path);
    },
  };
}
