import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planChange } from './plan-change.js';

const CHANGES = {
  write: (text) => ({ type: 'write', content: { written: text } }),
  touch: () => ({ type: 'create', kind: 'file' }),
  mkdir: () => ({ type: 'create', kind: 'directory' }),
  rm: () => ({ type: 'remove', kind: 'file' }),
  rmdir: () => ({ type: 'remove', kind: 'directory' }),
};

/** What is held after steps such as `write a.md text`, the oldest first. */
const heldAfter = (steps) =>
  steps.reduce((held, step) => {
    const [verb, path, text] = step.split(' ');
    const { outdated, added } = planChange('notes', path, CHANGES[verb](text))(held);
    return [...held.filter((save) => !outdated.includes(save)), ...(added ? [added] : [])];
  }, []);

const textOf = ({ written = '' }) => written;

const describeSave = ({ isNew, kind = 'file', path, content }) =>
  [isNew && 'new', kind, path, textOf(content)].filter(Boolean).join(' ');

// Whatever a first step writes or removes without making it, the user has.
test.each([
  ['write a 1', 'file a 1'],
  ['write a 1, write a 2', 'file a 2'],
  ['write a 1, write b 2', 'file a 1, file b 2'],
  ['touch a', 'new file a'],
  ['touch a, write a 1, write a 2', 'new file a 2'],
  ['mkdir d', 'new directory d'],
  ['rm a', 'removed-file a'],
  ['write a 1, rm a', 'removed-file a'],
  ['touch a, write a 1, rm a', ''],
  ['mkdir d, touch d/a, rmdir d', ''],
  ['write d/a 1, rm d/b, mkdir d/e, rmdir d', 'removed-directory d'],
  ['write d2/a 1, write d.md 2, rmdir d', 'file d2/a 1, file d.md 2, removed-directory d'],
  ['rm a, touch a', 'file a'],
  ['rm a, touch a, rm a', 'removed-file a'],
  ['rmdir d, mkdir d', 'removed-directory d, new directory d'],
  ['rmdir d, mkdir d, rmdir d', 'removed-directory d'],
  ['rm a, mkdir a', 'removed-file a, new directory a'],
  ['rm a, mkdir a, rmdir a', 'removed-file a'],
  ['rmdir d, touch d, write d 1', 'removed-directory d, new file d 1'],
  ['rmdir d, touch d, rm d', 'removed-directory d'],
])('%s leaves "%s"', (steps, expected) => {
  const held = heldAfter(steps.split(', '));
  expect(held.map(describeSave).join(', ')).toBe(expected);
  for (const save of held) expect(save.folder).toBe('notes');
});

const FOLDER = Symbol('folder');
const ON_DISK = { a: FOLDER, 'a/a': 'old', 'a/b': FOLDER, 'a/b/a': 'old', b: 'old' };

function remove(tree, path) {
  for (const each in tree) if (`${each}/`.startsWith(`${path}/`)) delete tree[each];
}

/** Changes `tree` as an app would, and gives the steps that this takes. */
function perform(tree, { verb, names, text }) {
  const path = names.join('/');
  if (names.length > 1 && tree[names.slice(0, -1).join('/')] !== FOLDER) return [];
  const before = tree[path];
  if (verb === 'remove') {
    remove(tree, path);
    return before === undefined ? [] : [`${before === FOLDER ? 'rmdir' : 'rm'} ${path}`];
  }
  if (before === FOLDER || (before !== undefined && verb !== 'write')) return [];
  tree[path] = { mkdir: FOLDER, touch: '', write: text }[verb];
  if (verb !== 'write') return [`${verb} ${path}`];
  return [...(before === undefined ? [`touch ${path}`] : []), `write ${path} ${text}`];
}

test("a user who deletes what was removed, and then unpacks the rest, has the app's folder", () => {
  const action = fc.record({
    verb: fc.constantFrom('write', 'touch', 'mkdir', 'remove'),
    names: fc.array(fc.constantFrom('a', 'b', 'ab'), { minLength: 1, maxLength: 3 }),
    text: fc.constantFrom('x', 'y'),
  });
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
      const [app, disk] = [{ ...ON_DISK }, { ...ON_DISK }];
      const held = heldAfter(actions.flatMap((each) => perform(app, each)));
      const removals = held.filter(({ kind }) => kind?.startsWith('removed'));
      for (const { path, kind } of removals) {
        expect(disk).toHaveProperty([path]);
        expect(kind).toBe(disk[path] === FOLDER ? 'removed-directory' : 'removed-file');
        remove(disk, path);
      }
      for (const { path, kind, content, isNew } of held.filter(
        (save) => !removals.includes(save),
      )) {
        expect(isNew).toBe(!(path in disk));
        disk[path] = kind ? FOLDER : textOf(content);
      }
      expect(disk).toEqual(app);
    }),
    { seed: 7, numRuns: 1000 },
  );
});
