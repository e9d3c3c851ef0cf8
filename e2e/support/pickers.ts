import { join } from 'node:path';
import { click, writeFiles } from './input.js';
import { eventually, tagWith, test } from './test.js';

/** Makes Chromium lack what the other two lack. */
export const NO_PICKERS = `<script>
  delete window.showOpenFilePicker; delete window.showSaveFilePicker; delete window.showDirectoryPicker;
  delete DataTransferItem.prototype.getAsFileSystemHandle;
</script>`;
export const PICKERS_SCRIPT = '<script src="/dist/pwa-shim.pickers.js"></script>';
export const PICKERS = NO_PICKERS + PICKERS_SCRIPT;

export const pickersWith = (attributes) => NO_PICKERS + tagWith(PICKERS_SCRIPT, attributes);

/**
 * A button that calls `window.action`. What that gives, or the name of its error, goes to the action's
 * own `outcome`, so that one which ends late is not taken for the next.
 */
export const BUTTON = `<button onclick="const asked = window.action; asked.outcome = undefined; asked().then(
  (value) => { asked.outcome = { value } }, (error) => { asked.outcome = { value: error.name } })">Go</button>`;

/** Runs a function in the page from a real click. */
export async function fromClick(page, action) {
  await page.evaluate(`void (window.action = ${action})`);
  await click(page, 'button');
}

export async function outcome(page) {
  await eventually(page, () => !!window.action.outcome).toBe(true);
  return page.evaluate(() => window.action.outcome.value);
}

/** Calls `show`, which has the page show an input's dialog, and chooses these paths in it. */
export async function answerInput(page, show, paths) {
  if (test.info().project.name === 'webkit') {
    // WebDriver cannot answer a dialog, but it can fill the input behind one that is not shown.
    await page.evaluate(() => {
      HTMLInputElement.prototype.showPicker = () => {};
    });
    await show();
    await eventually(page, () => !!$('input[type=file]')).toBe(true);
    await page.setInputFiles('input[type=file]', [paths].flat());
  } else {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), show()]);
    await chooser.setFiles(paths);
  }
}

/** Runs an action that shows an input's dialog, and chooses these paths in it. Returns the outcome. */
export async function choose(page, action, paths) {
  await answerInput(page, () => fromClick(page, action), paths);
  return outcome(page);
}

/**
 * As `choose`, for a folder of `{ 'a/b.txt': content }`. Only Chromium's driver can choose a folder.
 * The others choose its files, and the page gives each the path that a dialog would.
 */
export async function chooseFolder(page, action, name, files) {
  const folder = writeFolder(name, files);
  if (test.info().project.name === 'chromium') return choose(page, action, folder);
  const paths = Object.keys(files);
  await page.evaluate(
    (relative) => {
      const addPaths = ({ target }) => {
        for (const [index, file] of [...target.files].entries())
          Object.defineProperty(file, 'webkitRelativePath', {
            value: relative[index],
            configurable: true,
          });
      };
      addEventListener('change', addPaths, { capture: true, once: true });
      Object.defineProperty(HTMLInputElement.prototype, 'webkitdirectory', { set() {} });
    },
    paths.map((path) => `${name}/${path}`),
  );
  return choose(
    page,
    action,
    paths.map((path) => join(folder, path)),
  );
}

/** Writes `{ 'a/b.txt': content }` into a folder, and returns its path. */
export function writeFolder(name, files) {
  const inFolder = Object.entries(files).map(([path, content]) => [join(name, path), content]);
  writeFiles(Object.fromEntries(inFolder));
  return test.info().outputPath(name);
}

export const numberedFiles = (count, prefix = '') =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${prefix}${n}.txt`, String(n)]));

/** Logs each download as "name content", in place of saving it. */
export const LOG_DOWNLOADS = `<script>
  HTMLAnchorElement.prototype.click = function () {
    const index = log.push('…') - 1;
    fetch(this.href).then(async (response) => { log[index] = this.download + ' ' + (await response.text()) });
  };
</script>`;

/** Puts the handle of what is dropped in `dropped`. */
export const TAKE_DROPS = `<script>
  window.moves = 0;
  addEventListener('dragover', (event) => { event.preventDefault(); moves++ });
  addEventListener('drop', async (event) => {
    event.preventDefault();
    window.dropped = await event.dataTransfer.items[0].getAsFileSystemHandle();
  });
</script>`;
