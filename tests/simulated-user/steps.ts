// What the simulated user, and the browser's storage, may do next.
import fc from 'fast-check';

export const OPENABLE = ['a.txt', 'b.txt', 'notes'];

const inFolder = fc.constantFrom(
  'notes/a',
  'notes/b',
  'notes/d',
  'notes/d/a',
  'notes/d/b',
  'notes/a/a',
  'notes/A',
  'notes/D/a',
  'notes/.e',
);
const anyFile = fc.oneof(fc.constantFrom('a.txt', 'b.txt'), inFolder);

const step = (weight, verb, rest = {}) => ({
  weight,
  arbitrary: fc.record({ verb: fc.constant(verb), ...rest }),
});

/** With one tab and no outside edit. The user ends each download by following the notice. */
const CALM = [
  step(12, 'write', {
    path: anyFile,
    appends: fc.boolean(),
    isAsked: fc.constantFrom(false, false, true),
    cancels: fc.boolean(),
  }),
  step(3, 'remove', { path: inFolder }),
  step(3, 'rename', { path: inFolder, to: inFolder }),
  step(2, 'pick', { name: fc.constantFrom(...OPENABLE) }),
  step(4, 'reload'),
  step(3, 'download', { cancels: fc.boolean() }),
  step(4, 'follow', { saysDone: fc.boolean() }),
  step(1, 'storage', { state: fc.constantFrom('full', 'late') }),
  step(2, 'storage', { state: fc.constant('well') }),
  step(1, 'clear'),
];

const WILD = [
  ...CALM,
  step(5, 'switch', { tab: fc.nat(2), hasFocus: fc.boolean() }),
  step(2, 'editOutside', { path: anyFile }),
  step(1, 'done'),
  step(1, 'discard'),
  step(1, 'waitAWeek'),
];

const START = fc
  .constantFrom(
    { 'notes/a': 'old a;', 'notes/d/a': 'old d/a;', 'notes/d/b': 'old d/b;', 'notes/z': 'old z;' },
    { 'notes/a': 'old a;', 'notes/d/a': 'old d/a;', 'notes/.e': 'old .e;' },
    { 'notes/a': 'old a;', 'notes/d/a': 'old d/a;' },
    { 'notes/a': 'old a;' },
    {},
  )
  .map((folder) => ({ 'a.txt': 'old a.txt;', 'b.txt': 'old b.txt;', ...folder }));

const QUIRKS = fc.oneof(
  fc.constant({}),
  fc.record({ ignoresCase: fc.boolean(), hidesDotfiles: fc.boolean() }),
);

export const stories = (isCalm, length) =>
  fc.record({
    isCalm: fc.constant(isCalm),
    quirks: QUIRKS,
    start: START,
    steps: fc.array(fc.oneof(...(isCalm ? CALM : WILD)), { ...length, size: 'max' }),
  });
