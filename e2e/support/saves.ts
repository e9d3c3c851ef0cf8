import { click } from './input.js';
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

/** Runs in the page: the lines of the notice, without its times and the marks that isolate names. */
export const noticeText = () =>
  [...document.querySelectorAll('pwa-held-saves')]
    .flatMap(({ shadowRoot }) => [
      ...(shadowRoot?.querySelectorAll('span, .hint, [part=show]') ?? []),
    ])
    .map((each) => each.textContent || `Folded: ${each.title}`)
    .join('\n')
    .replace(/[\u2068\u2069]/g, '');

/** '' where there is no notice. */
export const heldNotice = (page) => eventually(page, noticeText);

export const clickPart = (page, part) => click(page, 'pwa-held-saves', `[part=${part}]`);

/** The last line of the notice after a download. */
export const THEN_DONE =
  'Then choose Done. If it is missing, you can download it again for 7 days.';

/** Runs in the page: "path content" of each stored save, with "(sent)" if it was. Or nothing where there is no database. */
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
  async function read({ id, path, content }) {
    const { apartAs, sent } = all.find(({ of }) => of && of === id) ?? {};
    const name = apartAs?.replace(/\d{4}-[\d -.]{14}/, 'date') ?? path;
    return `${name} ${await new Blob([content]).text()}${sent ? ' (sent)' : ''}`;
  }
  return (await Promise.all(all.filter(({ path }) => path).map(read))).sort();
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
