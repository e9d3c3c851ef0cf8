import { addRecentFiles, recentFiles } from './recent-files.js';
import { contentOf, readText, withEdit } from './text-file.js';

const TYPES = [{ description: 'Text', accept: { 'text/plain': ['.txt', '.md'] } }];

const area = document.querySelector('textarea');
const status = document.querySelector('#status');
const notice = document.querySelector('#notice');
const recent = document.querySelector('#recent');
let current = { handle: undefined, file: readText(new Uint8Array()), savedText: '' };

const hasChanges = () => area.value !== current.savedText;

function showStatus() {
  status.value = `${current.handle?.name ?? 'Untitled'}${hasChanges() ? ' (not saved)' : ''}`;
}

function showError({ name, message }) {
  if (name !== 'AbortError') notice.textContent = `That did not work: ${message}`;
}

/** Opens the first. The others wait under Recent files. */
async function load(handles) {
  const [handle] = handles;
  const file = readText(new Uint8Array(await (await handle.getFile()).arrayBuffer()));
  if (hasChanges() && !confirm(`Discard your changes, and open ${handle.name}?`)) return;
  area.value = file.text;
  current = { handle, file, savedText: file.text };
  showStatus();
  notice.textContent = '';
  if (handles.length > 1) {
    notice.append(`Opened only ${handle.name}, of ${handles.length} files. See Recent files. `);
  }
  if (file.encoding !== 'UTF-8') {
    notice.append(`${handle.name} is not UTF-8, and was read as ${file.encoding}. `);
    notice.append('Check its letters. Save will ask for a name, and write UTF-8.');
  }
  await remember(handles);
}

async function reopen(handle) {
  // After a reload, Chromium asks the user again. Where nothing asks, the method may be missing.
  if ((await handle.requestPermission?.()) !== 'denied') await load([handle]);
}

async function showRecent() {
  const items = (await recentFiles()).map((handle) => {
    const item = document.createElement('li');
    const button = item.appendChild(document.createElement('button'));
    button.textContent = handle.name;
    button.onclick = () => reopen(handle).catch(showError);
    return item;
  });
  recent.querySelector('ul').replaceChildren(...items);
  recent.hidden = !items.length;
}

const remember = (handles) => addRecentFiles(handles).then(showRecent);

/** The user may type, or open another file, while this waits. */
async function saveTo(handle) {
  const saved = current;
  saved.file = withEdit(saved.file, area.value);
  const { file } = saved;
  const stream = await handle.createWritable();
  await stream.write(contentOf(file));
  await stream.close();
  Object.assign(saved, {
    handle,
    file: { ...saved.file, encoding: 'UTF-8' },
    savedText: file.text,
  });
  if (saved === current) notice.textContent = '';
  showStatus();
  await remember([handle]);
}

const open = async () => load(await showOpenFilePicker({ types: TYPES }));

const saveAs = async () =>
  saveTo(await showSaveFilePicker({ suggestedName: current.handle?.name, types: TYPES }));

const save = () =>
  current.handle && current.file.encoding === 'UTF-8' ? saveTo(current.handle) : saveAs();

// With `focus-existing` in the manifest, each file comes to this window, and asking is our job.
launchQueue.setConsumer(({ files }) => files.length && load(files).catch(showError));

for (const [id, command] of Object.entries({ open, save, 'save-as': saveAs })) {
  document.getElementById(id).onclick = () => command().catch(showError);
}
addEventListener('keydown', (event) => {
  // On a layout without Latin letters, go by the key's place.
  const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 's' : event.code === 'KeyS';
  if (!isS || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  event.preventDefault();
  if (!event.repeat) save().catch(showError);
});
area.oninput = () => {
  current.file = withEdit(current.file, area.value);
  showStatus();
};
addEventListener('beforeunload', (event) => hasChanges() && event.preventDefault());
showRecent();
