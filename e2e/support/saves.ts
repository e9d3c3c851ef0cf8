import { eventually } from './test.js';

/** `write()` saves through a handle. Save As asks nothing. */
export const WRITE = `<script>
  window.write = async (handle, data, options) => {
    const stream = await handle.createWritable(options);
    await stream.write(options?.keepExistingData ? { type: 'write', position: (await handle.getFile()).size, data } : data);
    await stream.close();
  };
  window.prompt = (_, suggested) => suggested;
  window.newFile = (suggestedName) => showSaveFilePicker({ suggestedName });
</script>`;

/** An editor that saves at each key, and has a Save button. */
export const EDITOR = `
  <button id="new" onclick="newFile('note.txt').then((handle) => { window.file = handle })">New</button>
  <button id="save" onclick="save()">Save</button>
  <textarea aria-label="Note" oninput="save()"></textarea>
  <script>
    window.saved = 0;
    let saving = Promise.resolve();
    window.save = () => {
      const text = $('textarea').value;
      return (saving = saving.then(() => write(file, text)).then(() => ++saved));
    };
    addEventListener('keydown', (event) => {
      if ((event.ctrlKey || event.metaKey) && event.key === 's') { event.preventDefault(); save() }
    });
  </script>`;

export const saved = (page) => eventually(page, () => saved);

/** What the notice of held saves says, without the marks that isolate names. '' for nothing. */
export const heldNotice = (page) =>
  eventually(page, () =>
    [...document.querySelectorAll('pwa-held-saves')]
      .map(({ shadowRoot }) => shadowRoot?.querySelector('[role=alert]')?.textContent ?? '')
      .join('')
      .replace(/[\u2068\u2069]/g, ''),
  );

/** Runs in the page: "path content" of each stored save, or nothing where there is no database. */
export async function storedSaves() {
  if (
    !(await indexedDB.databases()).some(({ name, version }) => name === 'pwa-shim-saves' && version)
  )
    return null;
  const answer = (request) =>
    new Promise((resolve) => {
      request.onsuccess = () => resolve(request.result);
    });
  const database = await answer(indexedDB.open('pwa-shim-saves'));
  const all = await answer(database.transaction('saves').objectStore('saves').getAll());
  database.close();
  const read = async ({ path, content }) => `${path} ${await new Blob([content]).text()}`;
  return (await Promise.all(all.map(read))).sort();
}

/** `recent()` uses the app's own store of handles. */
export const RECENT = `<script>
  window.recent = (use) => new Promise((resolve) => {
    const request = indexedDB.open('app');
    request.onupgradeneeded = () => request.result.createObjectStore('recent');
    request.onsuccess = () => {
      const asked = use(request.result.transaction('recent', 'readwrite').objectStore('recent'));
      asked.transaction.oncomplete = () => resolve(asked.result);
    };
  });
  window.writeInWorker = (handle, text) => new Promise((onmessage) => {
    const code = 'onmessage = async ({ data: [handle, text] }) => { const stream = await handle.createWritable(); await stream.write(text); await stream.close(); postMessage(0) }';
    Object.assign(new Worker(URL.createObjectURL(new Blob([code]))), { onmessage }).postMessage([handle, text]);
  });
</script>`;
