import { bytesOf, differsFrom } from './bytes.js';
import { describeFailure } from './failures.js';
import { addRecentFiles, onOtherTabsChange, recentFiles } from './recent-files.js';
import { contentOf, readText, withEdit } from './text-file.js';

const TYPES = [{ description: 'Text', accept: { 'text/plain': ['.txt', '.md'] } }];

const area = document.querySelector('textarea');
const status = document.querySelector('#status');
const notice = document.querySelector('#notice');
const recent = document.querySelector('#recent');
/** `bytes` are what the file had when it was last read or saved. */
let current = {
  handle: undefined,
  bytes: undefined,
  file: readText(new Uint8Array()),
  savedText: '',
};
let lastSave = Promise.resolve();

const hasChanges = () => area.value !== current.savedText;

function showStatus() {
  status.value = `${current.handle?.name ?? 'Untitled'}${hasChanges() ? ' (not saved)' : ''}`;
}

const showFailure = (action, handle) => (error) => {
  console.warn(error);
  notice.textContent = describeFailure(action, handle?.name ?? 'The file', error);
};

/** After a reload, and before the first save, Chromium asks the user. */
async function needPermission(handle, mode) {
  if ((await handle.requestPermission({ mode })) !== 'granted')
    throw new DOMException('The user did not allow it', 'NotAllowedError');
}

/** Opens the first. The others wait under Recent files. */
async function load(handles) {
  const [handle] = handles;
  await needPermission(handle, 'read');
  const bytes = await bytesOf(handle);
  const file = readText(bytes);
  if (hasChanges() && !confirm(`Discard your changes, and open ${handle.name}?`)) return;
  area.value = file.text;
  current = { handle, bytes, file, savedText: file.text };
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

const openHandles = (handles) => load(handles).catch(showFailure('open', handles[0]));

async function showRecent() {
  const entries = await recentFiles();
  const items = entries.map(({ handle, usedAt }) => {
    const item = document.createElement('li');
    const button = item.appendChild(document.createElement('button'));
    button.textContent = handle.name;
    // A page cannot see paths, so the time tells two files of one name apart.
    if (usedAt && entries.filter((entry) => entry.handle.name === handle.name).length > 1)
      button.append(` (${new Date(usedAt).toLocaleString()})`);
    button.onclick = () => openHandles([handle]);
    return item;
  });
  recent.querySelector('ul').replaceChildren(...items);
  recent.hidden = !items.length;
}

const remember = (handles) => addRecentFiles(handles).then(showRecent);

/** Writes `file` for the document `edited`. The user may type, or open another file, while this waits. */
async function write(edited, file, handle) {
  const bytes = new TextEncoder().encode(contentOf(file));
  const stream = await handle.createWritable();
  await stream.write(bytes);
  await stream.close();
  Object.assign(edited, {
    handle,
    bytes,
    file: { ...edited.file, encoding: 'UTF-8' },
    savedText: file.text,
  });
  if (edited === current) notice.textContent = '';
  showStatus();
  await remember([handle]);
}

async function overwrite(edited, file) {
  const { handle } = edited;
  // First, since the browser asks only just after a click.
  await needPermission(handle, 'readwrite');
  const question = `${handle.name} was changed by another program or tab. Replace it with your text?`;
  if (!(await differsFrom(handle, edited.bytes)) || confirm(question))
    await write(edited, file, handle);
  else notice.textContent = `${handle.name} was not saved. To keep both versions, use Save As.`;
}

/** One at a time, so that a save does not take the one before it for another program's. */
function queueSave(handle, run) {
  const edited = current;
  const file = withEdit(edited.file, area.value);
  lastSave = lastSave.then(() => run(edited, file)).catch(showFailure('save', handle));
}

const unlessCancelled = (action) => (error) => {
  if (error.name !== 'AbortError') showFailure(action)(error);
};

function open() {
  showOpenFilePicker({ types: TYPES }).then(openHandles, unlessCancelled('open'));
}

function saveAs() {
  showSaveFilePicker({ suggestedName: current.handle?.name, types: TYPES }).then(
    (handle) => queueSave(handle, (edited, file) => write(edited, file, handle)),
    unlessCancelled('save'),
  );
}

function save() {
  if (current.handle && current.file.encoding === 'UTF-8') queueSave(current.handle, overwrite);
  else saveAs();
}

// With `focus-existing` in the manifest, each file comes to this window, and asking is our job.
launchQueue.setConsumer(({ files }) => files.length && openHandles(files));

for (const [id, command] of Object.entries({ open, save, 'save-as': saveAs })) {
  document.getElementById(id).onclick = command;
}
addEventListener('keydown', (event) => {
  // On a layout without Latin letters, go by the key's place.
  const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 's' : event.code === 'KeyS';
  if (!isS || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  event.preventDefault();
  if (!event.repeat) save();
});
area.oninput = () => {
  current.file = withEdit(current.file, area.value);
  showStatus();
};
addEventListener('beforeunload', (event) => hasChanges() && event.preventDefault());
onOtherTabsChange(showRecent);
showRecent();
