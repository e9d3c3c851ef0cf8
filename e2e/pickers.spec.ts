// The file pickers. In Chromium, its own are removed first, except where they are the reference.

import { bundle } from './support/bundle.js';
import { CANNOT_KEEP, only } from './support/engines.js';
import { READING, readFolder, TREE } from './support/folder-reading.js';
import { dragPaths, dropFiles, writeFiles } from './support/input.js';
import { launches, openApp } from './support/launch-app.js';
import {
  BUTTON,
  choose,
  chooseFolder,
  fromClick,
  LOG_DOWNLOADS,
  NO_PICKERS,
  outcome,
  PICKERS,
  PICKERS_SCRIPT,
  pickersWith,
  TAKE_DROPS,
  writeFolder,
} from './support/pickers.js';
import { eventually, expect, html, MANUAL, SCRIPT, test } from './support/test.js';
import { holdClock } from './support/time.js';

const NAMES = [
  'showOpenFilePicker',
  'showSaveFilePicker',
  'showDirectoryPicker',
  'getAsFileSystemHandle',
];
const pickFolder = async () => {
  window.folder = await showDirectoryPicker({ mode: 'readwrite' });
};

test('it supplies only what is missing, and support() says so', async ({ page, open, engine }) => {
  const levels = async (head) => {
    await open('', head + SCRIPT);
    const support = await page.evaluate(() => PwaShim.support());
    return [...new Set(NAMES.map((name) => support[name])), support.fileHandles];
  };
  expect(await levels(NO_PICKERS)).toEqual(['missing', 'emulated']);
  expect(await levels(PICKERS)).toEqual(['emulated', 'emulated']);
  const level = engine === 'chromium' ? 'native' : 'emulated';
  expect(await levels(PICKERS_SCRIPT)).toEqual([level, level]);
});

test('Open honours multiple and types, and the page hears nothing of the input', async ({
  page,
  open,
}) => {
  const listen = `<script>for (const type of ['input', 'change']) document.addEventListener(type, () => log.push(type))</script>`;
  await open(BUTTON + listen, PICKERS);
  const paths = writeFiles({ 'a.txt': 'A', 'b.csv': 'B' });
  const pick = async () => {
    const types = [{ accept: { 'text/plain': ['.txt'] } }];
    const picking = showOpenFilePicker({ ...window.options, types });
    const { accept, multiple } = $('input');
    const read = async (handle) =>
      `${handle.kind} ${handle.name} ${await (await handle.getFile()).text()}`;
    return [accept, multiple, ...(await Promise.all((await picking).map(read)))];
  };
  const pickWith = async (options, chosen) => {
    await page.evaluate((options) => void Object.assign(window, { options }), options);
    return choose(page, pick, chosen);
  };
  const accept = '.txt,text/plain';
  expect(await pickWith({}, [paths[1]])).toEqual([accept, false, 'file b.csv B']);
  expect(await pickWith({ multiple: true }, paths)).toEqual([
    accept,
    true,
    'file a.txt A',
    'file b.csv B',
  ]);
  const strict = { multiple: true, excludeAcceptAllOption: true };
  expect(await pickWith(strict, paths)).toEqual([accept, true, 'file a.txt A']);
  expect(await pickWith(strict, [paths[1]])).toBe('AbortError');
  expect(await page.evaluate(() => [$('input'), ...log, ...errors])).toEqual([null]);
});

test('cancelling rejects with AbortError', async ({ page, open }) => {
  // No driver can press Cancel in all three engines, so the page sends the event that a dialog would.
  const cancel = `<script>
    HTMLInputElement.prototype.showPicker = function () { this.dispatchEvent(new Event('cancel')) };
    // A person takes a moment.
    window.prompt = () => { advanceClock(100); return null };
  </script>`;
  await open(BUTTON + cancel, PICKERS);
  await page.evaluate(holdClock);
  for (const name of NAMES.slice(0, 3)) {
    await fromClick(page, `() => ${name}()`);
    expect(await outcome(page), name).toBe('AbortError');
  }
});

test('bad options and a missing click give the errors that Chromium gives', async ({
  page,
  open,
  engine,
}) => {
  // As the page loads, since a driver's own calls can count as a click.
  const body = `<script>
    const types = (accept) => ({ types: [{ accept }] });
    const FILE_OPTIONS = [
      7, { types: 7 }, { excludeAcceptAllOption: true }, { id: 'a b' }, { id: 'a'.repeat(33) }, { startIn: 'home' },
      types({ text: [] }), types({ 'text/plain;charset=utf-8': [] }), types({ 'text/': [] }),
      ...['txt', '.', '.txt.', '.t xt', '.a-b', '.abcdefghijklmnop'].map((each) => types({ 'text/plain': each })),
    ];
    const errorsOf = (picker, all) => Promise.all(all.map((options) => picker(options).catch(({ name }) => name)));
    const GOOD = [undefined, null, { id: 'a_1-B', startIn: 'music', ...types({ 'image/*': ['.tar.gz', '.c++'] }) }];
    // Firefox's driver activates the page even before this runs.
    const inactive = new Promise(function check(done) {
      if (navigator.userActivation.isActive) setTimeout(check, 50, done); else done();
    });
    window.results = inactive.then(() => Promise.all([
      errorsOf(showOpenFilePicker, FILE_OPTIONS), errorsOf(showSaveFilePicker, FILE_OPTIONS),
      errorsOf(showDirectoryPicker, [{ mode: 'write' }, { id: '.' }]),
      ...[showOpenFilePicker, showSaveFilePicker, showDirectoryPicker].map((picker) => errorsOf(picker, GOOD)),
    ]));
  </script>`;
  const expected = [
    ...[15, 15, 2].map((count) => Array(count).fill('TypeError')),
    ...Array(3).fill(Array(3).fill('SecurityError')),
  ];
  for (const head of engine === 'chromium' ? ['', PICKERS] : [PICKERS]) {
    await open(body, head);
    expect(await page.evaluate(() => results)).toEqual(expected);
  }
});

test('a frame of another origin gets a SecurityError', async ({ page, site, open }) => {
  const inner = `<button style="position: fixed; inset: 0" onclick="showOpenFilePicker().catch(({ message }) => top.postMessage(message, '*'))">Go</button>
    <script>top.postMessage('ready', '*')</script>`;
  site.put('/frame', html(inner, PICKERS));
  await open(
    `<script>onmessage = ({ data }) => log.push(data)</script><iframe src="/frame" sandbox="allow-scripts"></iframe>`,
  );
  await eventually(page, () => log).toEqual(['ready']);
  await page.mouse.click(60, 60);
  await eventually(page, () => log).toEqual(['ready', expect.stringContaining('another origin')]);
});

const saveTwice = async () => {
  const types = [{ accept: { 'text/markdown': ['.md'] } }];
  const handle = await showSaveFilePicker({ suggestedName: 'Draft', types });
  const before = [(await handle.getFile()).size, log.length];
  for (const text of ['one', 'two']) {
    const stream = await handle.createWritable();
    await stream.write(text);
    await stream.close();
  }
  return [handle.name, ...before, await handle.queryPermission({ mode: 'readwrite' })];
};

test('Save As asks by prompt(), and its first close() downloads', async ({
  page,
  open,
  engine,
}) => {
  test.skip(
    engine === 'webkit',
    'our WebDriver page has no dialogs; the test of askName covers the rest',
  );
  await open(BUTTON + LOG_DOWNLOADS, PICKERS);
  let offered = '';
  page.once('dialog', (dialog) => {
    offered = dialog.defaultValue();
    dialog.accept('plan.md');
  });
  await fromClick(page, saveTwice);
  expect([await outcome(page), offered]).toEqual([['plan.md', 0, 0, 'granted'], 'Draft.md']);
  await eventually(page, () => log).toEqual(['plan.md one']);
});

test('Save As uses askName, given after the tag has run', async ({ page, open }) => {
  const ask = `<script>PwaShim.installFilePickers({ saves: 'download', askName: async (suggested) => 'My ' + suggested })</script>`;
  await open(BUTTON + LOG_DOWNLOADS + ask, PICKERS);
  await fromClick(page, saveTwice);
  expect(await outcome(page)).toEqual(['My Draft.md', 0, 0, 'granted']);
  await eventually(page, () => log).toEqual(['My Draft.md one', 'My Draft.md two']);
});

test('where dialogs are blocked, Save As takes the suggested name, but not in a test', async ({
  page,
  open,
}) => {
  // The sandbox blocks them, as the user's tick box does.
  await open(BUTTON, PICKERS, {
    'Content-Security-Policy': 'sandbox allow-scripts allow-same-origin',
  });
  await page.evaluate(holdClock);
  const saveAs = async () => {
    const types = [{ accept: { 'application/x-sketch': ['.sketch'] } }];
    return (await showSaveFilePicker({ suggestedName: 'Plan v1.2', types })).name;
  };
  await fromClick(page, saveAs);
  // A test that dismisses the prompt is as quick.
  expect(await outcome(page)).toBe('AbortError');
  await page.evaluate(() => void Object.defineProperty(navigator, 'webdriver', { value: false }));
  await fromClick(page, saveAs);
  expect(await outcome(page)).toBe('Plan v1.2.sketch');
});

test('a pick counts as a click for 5 seconds', async ({ page, open }) => {
  await open(BUTTON, PICKERS);
  await page.evaluate(holdClock);
  const pick = async () => {
    await showOpenFilePicker();
    // As after a long look through the dialog.
    Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } });
    window.prompt = () => 'b.txt';
    const saveAs = () =>
      showSaveFilePicker()
        .catch((error) => error)
        .then(({ name }) => name);
    const atOnce = await saveAs();
    advanceClock(5001);
    return [atOnce, await saveAs()];
  };
  expect(await choose(page, pick, writeFiles({ 'a.txt': '' }))).toEqual(['b.txt', 'SecurityError']);
});

test("with an iPhone's user agent, the input accepts all, and the result is filtered", async ({
  page,
  open,
}) => {
  const iPhone = `<script>Object.defineProperty(navigator, 'userAgent', { value: 'Mozilla/5.0 (iPhone)' })</script>`;
  await open(BUTTON, iPhone + PICKERS);
  const pick = async () => {
    const types = [{ accept: { 'application/x-sketch': ['.sketch'] } }];
    const picking = showOpenFilePicker({ multiple: true, types });
    return [$('input').accept, ...(await picking).map(({ name }) => name)];
  };
  expect(await choose(page, pick, writeFiles({ 'a.sketch': '', 'b.txt': '' }))).toEqual([
    '',
    'a.sketch',
  ]);
});

test(
  "the reference: Chromium's own handles read as expected",
  only('chromium', 'Chromium has the handles that are imitated'),
  async ({ page, open }) => {
    await open('');
    await page.evaluate(async (tree) => {
      const make = { create: true };
      window.folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(
        'notes',
        make,
      );
      for (const [path, text] of Object.entries(tree)) {
        const steps = path.split('/');
        let parent = folder;
        for (const step of steps.slice(0, -1)) parent = await parent.getDirectoryHandle(step, make);
        const stream = await (await parent.getFileHandle(steps.at(-1), make)).createWritable();
        await stream.write(text);
        await stream.close();
      }
    }, TREE);
    expect(await page.evaluate(readFolder)).toEqual(READING);
  },
);

test('a picked folder reads the same, and with saves: download refuses every write', async ({
  page,
  open,
}) => {
  await open(BUTTON + LOG_DOWNLOADS, pickersWith('data-saves="download"'));
  await chooseFolder(page, pickFolder, 'notes', TREE);
  expect(await page.evaluate(readFolder)).toEqual(READING);

  const seen = await page.evaluate(async () => {
    const file = await folder.getFileHandle('a.txt');
    const mode = 'readwrite';
    const attempts = [
      folder.getFileHandle('new.txt', { create: true }),
      folder.getDirectoryHandle('new', { create: true }),
      folder.removeEntry('a.txt'),
      file.createWritable(),
      file.move('b.txt'),
      file.remove(),
      folder.queryPermission({ mode }),
      file.requestPermission({ mode }),
    ];
    return [...(await Promise.all(attempts.map((each) => each.catch(({ name }) => name)))), ...log];
  });
  expect(seen).toEqual([...Array(6).fill('NotAllowedError'), 'denied', 'denied']);
});

test(
  'a dropped folder reads the same, and only when asked',
  only('chromium', 'only Chromium lets a driver drag; desktop.spec.ts has a real drag'),
  async ({ page, open }) => {
    await open(TAKE_DROPS, PICKERS);
    await dragPaths(page, [writeFolder('notes', { 'a.txt': 'old' })]);
    await eventually(page, () => window.dropped?.kind).toBe('directory');
    writeFolder('notes', TREE);
    await page.evaluate(() => void Object.assign(window, { folder: dropped }));
    expect(await page.evaluate(readFolder)).toEqual(READING);
  },
);

test('a dropped file has a handle, and dropped text has none', async ({ page, open }) => {
  await open(TAKE_DROPS, PICKERS);
  await dropFiles(page, { 'a.txt': 'A' });
  await eventually(page, async () => (await dropped.getFile()).text()).toBe('A');
  const ofText = () => new DataTransfer().items.add('text', 'text/plain').getAsFileSystemHandle();
  expect(await page.evaluate(ofText)).toBe(null);
});

test('picked handles can be given to openFiles, and drops still launch', async ({ page, site }) => {
  await openApp(page, site, 'focus-existing', { head: PICKERS, body: BUTTON });
  const pick = async () => {
    const picked = await showOpenFilePicker();
    await launcher.openFiles(picked);
    return [
      picked[0] === handles[0],
      !window.FileSystemFileHandle || picked[0] instanceof FileSystemFileHandle,
    ];
  };
  expect(await choose(page, pick, writeFiles({ 'a.txt': 'A' }))).toEqual([true, true]);
  await dropFiles(page, { 'b.txt': 'B' });
  await launches(page).toEqual(['/app/', '/app/text: a.txt=A', '/app/text: b.txt=B']);
});

test('with keepFiles, opened and new files can be stored, and saving downloads', async ({
  page,
  site,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  const head = `${PICKERS}${LOG_DOWNLOADS}<script>window.options = { launch: { keepFiles: true } };
    PwaShim.installFilePickers({ askName: () => 'new.txt' })</script>`;
  await openApp(page, site, 'focus-existing', { head, body: BUTTON, script: MANUAL });
  const reopen = async () =>
    (await structuredClone((await showOpenFilePicker())[0]).getFile()).text();
  expect(await choose(page, reopen, writeFiles({ 'a.txt': 'A' }))).toBe('A');
  await fromClick(page, async () => {
    const stored = structuredClone(await showSaveFilePicker());
    await new Blob(['N']).stream().pipeTo(await stored.createWritable());
    return (await stored.getFile()).text();
  });
  expect(await outcome(page)).toBe('N');
  await eventually(page, () => log).toEqual(['new.txt N']);
});

test('browser-fs-access takes its modern path, and opens and saves', async ({
  page,
  site,
  open,
}) => {
  const app = `import { installFilePickers } from 'pwa-shim/polyfills';
    installFilePickers({ askName: (suggested) => suggested });
    import('browser-fs-access').then((access) => Object.assign(window, { access }));`;
  site.put('/app.js', bundle(app));
  await open(`${BUTTON}${LOG_DOWNLOADS}<script src="/app.js"></script>`, NO_PICKERS);
  await eventually(page, () => window.access?.supported).toBe(true);

  const edit = async () => {
    const file = await access.fileOpen({ extensions: ['.txt'] });
    await access.fileSave(new Blob([await file.text(), '!']), {}, file.handle);
  };
  await choose(page, edit, writeFiles({ 'a.txt': 'A' }));
  await fromClick(page, () =>
    access.fileSave(new Blob(['B']), { fileName: 'b', extensions: ['.txt'] }),
  );
  await eventually(page, () => log).toEqual(['a.txt A!', 'b.txt B']);

  const list = async () =>
    (await access.directoryOpen({ recursive: true })).map((file) => file.webkitRelativePath).sort();
  const files = { 'a.txt': '', 'sub/b.txt': '' };
  expect(await chooseFolder(page, list, 'notes', files)).toEqual([
    'notes/a.txt',
    'notes/sub/b.txt',
  ]);
});
