// The newest handles, in IndexedDB. Outside Chromium they are handles to the library's copies.
import { areEqual, bytesOf } from './bytes.js';

const MOST = 10;

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function inStore(mode, use) {
  const opening = indexedDB.open('ripple-editor');
  opening.onupgradeneeded = () => opening.result.createObjectStore('lists');
  const database = await resultOf(opening);
  const request = use(database.transaction('lists', mode).objectStore('lists'));
  return resultOf(request).finally(() => database.close());
}

/** A handle alone is an entry with no time. */
const readStored = async () =>
  ((await inStore('readonly', (store) => store.get('recent'))) ?? []).map((entry) =>
    entry.handle ? entry : { handle: entry, usedAt: 0 },
  );

/** Entries that could not be stored. They last for this visit. */
let unstored = [];
const otherTabs = new BroadcastChannel('ripple-editor');

/** Outside Chromium each pick gives a new copy, so the same name and bytes are all there is to go by. */
const picksGiveCopies = !String(showOpenFilePicker).includes('[native code]');

async function isSameFile(one, other) {
  if (one.name !== other.name) return false;
  if (await one.isSameEntry(other)) return true;
  return picksGiveCopies && areEqual(await bytesOf(one), await bytesOf(other));
}

/** Puts the new entries first. An older one goes only if it is surely the same file, or the list is full. */
async function merge(added, before) {
  const kept = [];
  for (const entry of before) {
    const matches = added.map(({ handle }) => isSameFile(handle, entry.handle).catch(() => false));
    if (!(await Promise.all(matches)).includes(true)) kept.push(entry);
  }
  return [...added, ...kept].slice(0, MOST);
}

/** The lock keeps another tab from writing between this read and this write. */
const addToStore = async (added) =>
  navigator.locks.request('ripple-editor-recent', async () => {
    const entries = await merge(added, await readStored());
    await inStore('readwrite', (store) => store.put(entries, 'recent'));
    otherTabs.postMessage('changed');
  });

/** Each is `{ handle, usedAt }`, and the newest is first. */
export async function recentFiles() {
  const stored = await readStored().catch(() => []);
  return [...unstored, ...stored].sort((one, other) => other.usedAt - one.usedAt).slice(0, MOST);
}

export async function addRecentFiles(handles) {
  const usedAt = Date.now();
  const added = handles.map((handle) => ({ handle, usedAt }));
  const storable = added.filter(({ handle }) => PwaShim.canStoreHandle(handle));
  const stored = await addToStore(storable).then(
    () => storable,
    () => [],
  );
  const others = added.filter((entry) => !stored.includes(entry));
  unstored = await merge(others, unstored);
}

export const onOtherTabsChange = (listener) => otherTabs.addEventListener('message', listener);
