// The newest handles, in IndexedDB. Outside Chromium, `data-keep-files` is what lets them be stored.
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

// Where storage is blocked, the list lasts for this visit.
let recent = inStore('readonly', (store) => store.get('recent')).then(
  (stored) => stored ?? [],
  () => [],
);

export const recentFiles = () => recent;

/** Puts these handles first, in place of any of the same name. */
export async function addRecentFiles(handles) {
  const isNew = ({ name }) => handles.some((handle) => handle.name === name);
  recent = recent.then((before) =>
    [...handles, ...before.filter((each) => !isNew(each))].slice(0, MOST),
  );
  const storable = (await recent).filter((handle) => PwaShim.canStoreHandle(handle));
  await inStore('readwrite', (store) => store.put(storable, 'recent')).catch(console.warn);
}
