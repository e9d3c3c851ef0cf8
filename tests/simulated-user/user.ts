// A user with a disk, who plays a story in a browser and checks that two things hold:
// no saved text is lost without leave, and following the notice gives what native handles would.
// Where the disk ignores letter case, or the browser hides dotfiles, the app sees another folder than the
// user has. Following the notice must then give the user all that the app has, and erase nothing else.
//
// A `browser` has `open(appPath, quirks)`, `setStorage(state)`, `clearStorage()`, `waitAWeek()` and `takeDownloads()`.
// A tab has `pick(name, files)`, `perform(edit)`, `tree()`, `focus()`, `notice()`, `click(part)` and `close()`.
import { deepStrictEqual, ok } from 'node:assert';
import { createDisk, hasRoomFor, isTwin } from './disk.js';
import { OPENABLE } from './steps.js';

/** By the tab. The last is another app on the same origin. */
const APPS = ['/notes/', '/notes/', '/paint/'];

const textsOf = (tree) => Object.values(tree).filter(Boolean);
const textsIn = ({ text, entries }) => (entries ? textsOf(entries) : [text]);

/** The names that the pattern finds in the notice, as paths on the disk. */
const pathsIn = (text, pattern) =>
  [...text.matchAll(new RegExp(pattern, 'gm'))]
    .flatMap(([, names]) => names.split(', '))
    .map((name) => `notes/${name}`);

/** The first button then says Done. */
const hasOnlyRemovals = (text) => /Then choose Done\.$/m.test(text);

function canDo(tree, { verb, path, to }) {
  // A file and a folder that differ only in letter case fit on no disk that ignores it.
  const caseless = Object.fromEntries(Object.keys(tree).map((each) => [each.toLowerCase(), '']));
  const fits = (target) => hasRoomFor(caseless, target.toLowerCase());
  if (verb === 'write') return fits(path);
  // A folder that has lost every file has nothing left to be known by.
  const others = Object.keys(tree).filter((each) => /^notes\/.*[^/]$/.test(each));
  if (verb === 'remove')
    return (
      (path in tree || `${path}/` in tree) &&
      others.some((each) => !`${each}/`.startsWith(`${path}/`))
    );
  return path in tree && path !== to && fits(to);
}

export async function play({ isCalm, quirks = {}, start, steps }, browser) {
  const [disk, native] = [createDisk(start, quirks), createDisk(start)];
  const isLikeNative = isCalm && !quirks.ignoresCase && !quirks.hidesDotfiles;
  /** The texts that the app has overwritten or removed, and those that the user has moved out of the way. */
  const [givenUp, putAside] = [new Set(), new Set()];
  /** By its text, each version that the app has saved and that may not be lost. */
  const owed = new Map();
  const downloads = [];
  const tabs = [];
  const discardedIn = new Set();
  let current = 0;
  let storage = 'well';
  let hasCancelled = false;
  let words = 0;

  const tab = () => tabs[current];
  function excuse(isExcused) {
    for (const [text, version] of owed) if (isExcused(version, text)) owed.delete(text);
  }

  async function collectDownloads(cancels = false) {
    for (const each of await browser.takeDownloads()) {
      for (const text of textsIn(each)) if (owed.has(text)) owed.get(text).wasSent = true;
      if (cancels) hasCancelled = true;
      else downloads.push(each);
    }
  }

  /** Discard removes a kept copy that has the discarded text, also from under another tab. */
  async function pickAgainAfter(error) {
    if (!discardedIn.has(APPS[current]) || !/NotFoundError/.test(error)) throw error;
    for (const name of OPENABLE) await tab().pick(name, disk.pick(name));
    return tab().tree();
  }

  async function look() {
    const tree = await tab().tree().catch(pickAgainAfter);
    for (const text of textsOf(tree)) owed.get(text)?.tabs.add(tab());
    if (isLikeNative) deepStrictEqual(tree, native.tree, 'The app reads what native handles would');
    return tree;
  }

  async function setStorage(state) {
    if (storage === state) return;
    storage = state;
    await browser.setStorage(state);
    if (state !== 'well') return;
    for (const each of tabs) await each?.focus();
    for (const version of owed.values()) version.isOnlyInMemory = false;
  }

  async function pick(names) {
    // A pick waits only so long for storage. After that the work forks, though nothing is lost.
    if (isCalm && storage === 'late') await setStorage('well');
    for (const name of names) await tab().pick(name, disk.pick(name));
    await look();
  }

  async function close(index) {
    const closed = tabs[index];
    await closed.close();
    tabs[index] = undefined;
    // Storage has refused or lost it, the notice has said so, and the user has left all the same.
    excuse((version) => version.isOnlyInMemory && version.tabs.has(closed));
    for (const version of owed.values()) version.tabs.delete(closed);
  }

  async function openTab() {
    tabs[current] = await browser.open(APPS[current], quirks);
    await pick(OPENABLE);
  }

  async function click(part, cancels) {
    if (!(await tab().notice()).parts.includes(part)) return;
    await tab().click(part);
    await collectDownloads(cancels);
  }

  async function download(cancels) {
    if (!hasOnlyRemovals((await tab().notice()).text)) await click('download', cancels);
  }

  function unpack(entries, notice) {
    const [twins, unseen] = ['whose name', 'that the app'].map((words) =>
      pathsIn(notice, `^(.*) may replace a file ${words}`),
    );
    for (const [name, text] of Object.entries(entries)) {
      const path = `notes/${name}`;
      const place = disk.spell(path);
      if (unseen.includes(path) || (twins.includes(path) && quirks.ignoresCase))
        putAside.add(disk.tree[place]);
      const fits = hasRoomFor(disk.tree, place);
      ok(fits || !isLikeNative, `${path} can be unpacked`);
      if (fits) disk.put(path, text);
      else putAside.add(text);
    }
  }

  function obey(sentence, notice) {
    const latest = (name) => downloads.findLast((each) => each.name === name);
    for (const path of pathsIn(sentence, '^(?:First d|D)elete from .*?: (.*)')) disk.remove(path);
    for (const path of pathsIn(sentence, '^Delete (.*) only if')) {
      const names = Object.keys(disk.tree).map((each) => each.replace(/\/$/, ''));
      if (names.includes(path) && names.some((each) => isTwin(each, path))) disk.remove(path);
    }
    const [, file] = /^(.*) is in your downloads\. Replace/.exec(sentence) ?? [];
    if (file) disk.put(file, latest(file).text);
    const [, lone] = /^Move (.*) from your downloads/.exec(sentence) ?? [];
    if (lone) unpack({ [lone]: latest(lone).text }, notice);
    const [, zip] = /^(.*) is in your downloads\. Unpack/.exec(sentence) ?? [];
    if (zip) unpack(latest(zip).entries, notice);
    for (const path of pathsIn(sentence, '^(.*) has a new spelling')) {
      const ending = path in disk.tree ? '' : '/';
      const old = Object.keys(disk.tree).find((each) => isTwin(each, path + ending));
      if (old && path + ending in disk.tree) disk.remove(old.slice(0, path.length));
    }
  }

  function expectOnDisk(texts, complaint) {
    const has = (text) => putAside.has(text) || textsOf(disk.tree).includes(text);
    deepStrictEqual(
      texts.filter((text) => !has(text)),
      [],
      complaint,
    );
  }

  async function sayDone(part = 'done') {
    if ((await tab().notice()).parts.includes(part))
      excuse(({ app, wasSent }) => wasSent && app === APPS[current]);
    await click(part);
  }

  async function follow(saysDone) {
    const { text } = await tab().notice();
    await download();
    if (hasCancelled || /Don’t use it/.test(text)) await click('download-again');
    hasCancelled &&= !isCalm;
    const [had, notice] = [textsOf(disk.tree), (await tab().notice()).text];
    for (const sentence of notice.split('\n')) obey(sentence, notice);
    if (isCalm)
      expectOnDisk(
        had.filter((each) => !givenUp.has(each)),
        'Nothing is erased unannounced',
      );
    if (saysDone && hasOnlyRemovals(text)) await sayDone('download');
    if (saysDone) await sayDone();
  }

  async function edit(step) {
    const before = await look();
    if (!canDo(before, step)) return;
    const change = { ...step, word: `word ${++words};` };
    await tab().perform(change);
    if (isLikeNative) native.perform(change);
    const after = textsOf(await look());
    // The app has read these, and overwritten them.
    // In Chromium too, it would have removed the file that it could not see here.
    if (step.verb !== 'write' && step.path.includes('/.')) givenUp.add(disk.tree[step.path]);
    for (const text of textsOf(before)) if (!after.includes(text)) givenUp.add(text);
    excuse((_, text) => textsOf(before).includes(text) && !after.includes(text));
    for (const text of after.filter((each) => each.endsWith(change.word)))
      owed.set(text, { app: APPS[current], tabs: new Set([tab()]) });
    if (storage !== 'well')
      for (const text of after) if (owed.has(text)) owed.get(text).isOnlyInMemory = true;

    // A save that downloads at once, of a file with nothing stored, has no notice and no second chance.
    const isUnannounced = !(await tab().notice()).text.includes(step.path);
    await collectDownloads(step.cancels && !isUnannounced);
    if (step.isAsked && step.path.endsWith('.txt') && isUnannounced)
      disk.put(step.path, downloads.at(-1).text);
  }

  const verbs = {
    write: edit,
    remove: edit,
    rename: edit,
    pick: ({ name }) => pick([name]),
    async reload() {
      if (isCalm && storage === 'late') await setStorage('well');
      if (isCalm && storage === 'full') await follow(true);
      await close(current);
      await openTab();
    },
    async switch({ tab: index, hasFocus }) {
      current = index;
      if (!tab()) await openTab();
      else if (hasFocus) await tab().focus();
    },
    download: ({ cancels }) => download(cancels),
    follow: ({ saysDone }) => follow(saysDone),
    done: () => sayDone(),
    async discard() {
      if (!(await tab().notice()).parts.includes('discard')) return;
      excuse(({ app }) => app === APPS[current]);
      discardedIn.add(APPS[current]);
      await click('discard');
    },
    editOutside({ path }) {
      if (hasRoomFor(disk.tree, path))
        disk.put(path, `${disk.tree[path] ?? ''}outside ${++words};`);
    },
    storage: ({ state }) => setStorage(state),
    async clear() {
      if (storage === 'late') await setStorage('well');
      await browser.clearStorage();
      excuse((version) => !version.tabs.size);
      for (const version of owed.values()) version.isOnlyInMemory ||= storage !== 'well';
    },
    async waitAWeek() {
      await browser.waitAWeek();
      excuse(({ wasSent }) => wasSent);
    },
  };

  await openTab();
  for (const step of steps) await verbs[step.verb](step);
  await setStorage('well');

  if (isCalm) {
    await follow(true);
    const texts = textsOf(await tab().tree()).filter((text) => !givenUp.has(text));
    expectOnDisk(texts, 'The disk has all that the app has');
  }
  if (isLikeNative)
    deepStrictEqual(disk.tree, native.tree, 'The disk has what native handles would have written');
  for (const index of tabs.keys()) if (tabs[index]) await close(index);
  for (current of [0, 2]) {
    tabs[current] = await browser.open(APPS[current], quirks);
    await click('download-again');
    await click('download');
    await close(current);
  }
  const had = new Set(downloads.flatMap(textsIn));
  deepStrictEqual(
    [...owed.keys()].filter((text) => !had.has(text)),
    [],
    'No saved text is lost',
  );
}
