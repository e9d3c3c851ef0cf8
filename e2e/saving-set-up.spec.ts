// Saving is one service for the page, whichever scripts and imports start it, and in whatever order.
import { bundle } from './support/bundle.js';
import { CANNOT_KEEP } from './support/engines.js';
import { FOLDER_TOOLS } from './support/folder-edits.js';
import { dropFiles } from './support/input.js';
import { LAUNCH_SCRIPT, MANIFEST_LINK } from './support/main-job.js';
import {
  BUTTON,
  chooseFolder,
  LOG_DOWNLOADS,
  NO_PICKERS,
  PICKERS_SCRIPT,
} from './support/pickers.js';
import { released } from './support/released.js';
import { heldNotice, RECENT, storedSaves, WRITE } from './support/saves.js';
import { eventually, expect, tagWith, test } from './support/test.js';

const HELD = 'Your changes to a.txt are in this browser, and not yet in your file.';
const CONSUMER = `<script>launchQueue.setConsumer(({ files }) => { window.file = files[0] })</script>`;

test.beforeEach(({ site }) => {
  const file_handlers = [{ action: '/', accept: { 'text/plain': ['.txt'] } }];
  site.put('/manifest.json', { name: 'Notes', start_url: '/', file_handlers });
});

async function launchFile(page) {
  await dropFiles(page, { 'a.txt': 'old' });
  await eventually(page, () => window.file?.name).toBe('a.txt');
}

test('data-saves waits for install(), which then shows what is held', async ({ page, open }) => {
  const head = NO_PICKERS + tagWith(LAUNCH_SCRIPT, 'data-saves="hold"') + MANIFEST_LINK;
  await open(WRITE + CONSUMER, head);
  await launchFile(page);
  await page.evaluate(() => write(file, 'new'));

  await open('', head.replace('data-saves', 'data-manual data-saves'));
  // This read comes after any that the load has started.
  expect(await page.evaluate(storedSaves)).toEqual(['a.txt new']);
  await page.evaluate(() => void PwaShim.install());
  await heldNotice(page).toBe(HELD);
});

test('a handle downloads while the page has no saver, and holds again with the next', async ({
  page,
  open,
}) => {
  const install = `<script>
    window.install = () => { window.shim = PwaShim.install({ launch: { saves: 'hold' } }) };
    install();
  </script>`;
  const head = NO_PICKERS + tagWith(LAUNCH_SCRIPT, 'data-manual') + MANIFEST_LINK;
  await open(WRITE + LOG_DOWNLOADS + install + CONSUMER, head);
  await launchFile(page);
  await page.evaluate(async () => {
    shim.dispose();
    await write(file, 'first');
    install();
    await write(file, 'second');
  });
  await eventually(page, () => log).toEqual(['a.txt first']);
  expect(await page.evaluate(storedSaves)).toEqual(['a.txt second']);
});

test.describe('kept files', () => {
  test.skip(({ features }) => !features.canKeepFiles, CANNOT_KEEP);

  test("with no saver, forgetKeptFiles downloads a worker's save before it removes the copy", async ({
    page,
    open,
  }) => {
    const head = NO_PICKERS + tagWith(LAUNCH_SCRIPT, 'data-keep-files') + MANIFEST_LINK;
    await open(RECENT + CONSUMER, head);
    await launchFile(page);
    await page.evaluate(() => recent((store) => store.put(file, 1)));

    await open(RECENT + LOG_DOWNLOADS, tagWith(LAUNCH_SCRIPT, 'data-manual'));
    await page.evaluate(async () => {
      await writeInWorker(await recent((store) => store.get(1)), 'worker');
      await PwaShim.forgetKeptFiles();
    });
    await eventually(page, () => log).toEqual(['a.txt worker']);
  });

  const KEEP = `import { installFilePickers } from 'pwa-shim/polyfills';
    installFilePickers({ keepFiles: true, saves: 'hold' });`;
  const APPS = {
    'the pickers keep files for pwa-shim/auto': `import 'pwa-shim/auto'; ${KEEP}`,
    'the pickers keep files for pwa-shim/auto/launch': `import 'pwa-shim/auto/launch'; ${KEEP}`,
    'installLaunch keeps files': `import { installLaunch } from 'pwa-shim/launch';
      installLaunch({ launch: { keepFiles: true, saves: 'hold' } });`,
    'install keeps files': `import { install } from 'pwa-shim';
      install({ launch: { keepFiles: true, saves: 'hold' } });`,
  };
  for (const [name, source] of Object.entries(APPS)) {
    test(name, async ({ page, site, open }) => {
      site.put('/app.js', bundle(source));
      const head = `${NO_PICKERS}<script src="/app.js"></script>${MANIFEST_LINK}`;
      await open(RECENT + WRITE + CONSUMER, head);
      await launchFile(page);
      await page.evaluate(() => recent((store) => store.put(file, 1)));
      await page.reload();
      await page.evaluate(async () =>
        write(await recent((store) => store.get(1)), '!', { keepExistingData: true }),
      );
      expect(await page.evaluate(storedSaves)).toEqual(['a.txt old!']);
    });
  }

  const RELEASED = '<script src="/released.js"></script>';
  const MIXES = {
    'a released launch script, then the pickers': ['launch', RELEASED, PICKERS_SCRIPT],
    'the pickers, then a released launch script': ['launch', PICKERS_SCRIPT, RELEASED],
    'released pickers, then the launch script': ['pickers', RELEASED, LAUNCH_SCRIPT],
    'the launch script, then released pickers': ['pickers', LAUNCH_SCRIPT, RELEASED],
    'the launch script, then the pickers': ['launch', LAUNCH_SCRIPT, PICKERS_SCRIPT],
  };
  for (const [name, [script, ...tags]] of Object.entries(MIXES)) {
    test(`${name}: each save is held once, and downloads once`, async ({ page, site, open }) => {
      site.put('/released.js', released(`pwa-shim.${script}.js`, 'a6d464b'));
      const both = tags.map((tag) => tagWith(tag, 'data-keep-files data-saves="hold"')).join('');
      await open(BUTTON + FOLDER_TOOLS + WRITE + CONSUMER, NO_PICKERS + both + MANIFEST_LINK);
      await launchFile(page);
      const pick = async () => void Object.assign(window, { folder: await showDirectoryPicker() });
      await chooseFolder(page, pick, 'notes', { 'b.txt': 'B' });
      const seen = await page.evaluate(async () => {
        await write(file, 'new');
        await put(folder, 'sub/c.txt', 'C');
        await folder.removeEntry('b.txt');
        return [[file, folder].map(PwaShim.canStoreHandle), held.paths, held.removed];
      });
      expect(seen).toEqual([[true, true], ['a.txt', 'sub/c.txt'], ['b.txt']]);
      await page.evaluate(() => held.download());
      expect(await page.evaluate(() => [...downloads.map(([name]) => name), ...errors])).toEqual([
        'a.txt',
        'notes.zip',
      ]);
    });
  }
});
