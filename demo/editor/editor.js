// Nothing here names the library.
const TYPES = [{ description: 'Text', accept: { 'text/plain': ['.txt', '.md'] } }];

const area = document.querySelector('textarea');
const status = document.querySelector('#status');
let current = { handle: undefined, savedText: '' };

const hasChanges = () => area.value !== current.savedText;

function showStatus() {
  status.value = `${current.handle?.name ?? 'Untitled'}${hasChanges() ? ' (not saved)' : ''}`;
}

async function load(handle) {
  area.value = await (await handle.getFile()).text();
  current = { handle, savedText: area.value };
  showStatus();
}

async function open() {
  const [handle] = await showOpenFilePicker({ types: TYPES });
  if (!hasChanges() || confirm('Discard your changes?')) await load(handle);
}

async function saveTo(handle) {
  const text = area.value;
  const stream = await handle.createWritable();
  await stream.write(text);
  await stream.close();
  current = { handle, savedText: text };
  showStatus();
}

async function saveAs() {
  await saveTo(await showSaveFilePicker({ suggestedName: current.handle?.name, types: TYPES }));
}

const save = () => (current.handle ? saveTo(current.handle) : saveAs());

function showError({ name, message }) {
  if (name !== 'AbortError') status.value = `That did not work: ${message}`;
}

// With no launch_handler in the manifest, a file gets a new window, or the user is asked first.
launchQueue.setConsumer(({ files: [handle] }) => handle && load(handle).catch(showError));

for (const [id, command] of Object.entries({ open, save, 'save-as': saveAs })) {
  document.getElementById(id).onclick = () => command().catch(showError);
}
area.oninput = showStatus;
addEventListener('beforeunload', (event) => hasChanges() && event.preventDefault());
