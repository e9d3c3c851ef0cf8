// pwa-shim.files.js and pwa-shim/auto/files. jobs.spec.ts has the ways to serve the script.
import { bundle } from './support/bundle.js';
import { only } from './support/engines.js';
import { click, dragPaths, dropFiles, writeFiles } from './support/input.js';
import { FILES_SCRIPT, LAUNCH_SCRIPT, MANIFEST_LINK, MEDIA_SCRIPT } from './support/main-job.js';
import { BUTTON, NO_PICKERS, PICKERS_SCRIPT, TAKE_DROPS } from './support/pickers.js';
import { pickFile } from './support/picking-page.js';
import { released } from './support/released.js';
import { storedSaves, WRITE } from './support/saves.js';
import { eventually, expect, FULL, SCRIPT, tagWith, test } from './support/test.js';

const APP = `${BUTTON}${WRITE}<script type="module">
  launchQueue.setConsumer(({ files }) => log.push(...files));
  window.isKept = (handle) => !Object.hasOwn(handle, 'name');
</script>`;

const asModule = (tag) => tagWith(tag, 'type="module"');
const OFF = tagWith(FILES_SCRIPT, 'data-keep-files="off"');
const RELEASED = '<script src="/released.js"></script>';

/** The tags, and whether they keep files. */
const PAGES = {
  alone: [FILES_SCRIPT, true],
  'as a module': [asModule(FILES_SCRIPT), true],
  'as an import': ['<script src="/bundle.js"></script>', true],
  'turned off': [OFF, false],
  'turned off, among modules': [asModule(LAUNCH_SCRIPT) + asModule(OFF), false],
  'with a name to skip': [tagWith(FILES_SCRIPT, 'data-keep-skip=" .txt  b "'), false],
  'before all the others': [
    FILES_SCRIPT + MEDIA_SCRIPT + LAUNCH_SCRIPT + PICKERS_SCRIPT + SCRIPT + FULL,
    true,
  ],
  'after all the others': [
    FULL + SCRIPT + PICKERS_SCRIPT + LAUNCH_SCRIPT + MEDIA_SCRIPT + FILES_SCRIPT,
    true,
  ],
  'after a released launch script': [RELEASED + FILES_SCRIPT, true],
  'before a released launch script': [FILES_SCRIPT + RELEASED, true],
  'left out for the two tags': [LAUNCH_SCRIPT + PICKERS_SCRIPT, false],
};

test.beforeEach(({ site }) => {
  const file_handlers = [{ action: '/', accept: { 'text/plain': ['.txt'] } }];
  const shortcuts = [{ name: 'New', url: '/?new' }];
  site.put('/manifest.json', { name: 'Notes', start_url: '/', file_handlers, shortcuts });
  site.put('/released.js', released('pwa-shim.launch.js', 'a6d464b'));
});

for (const [name, [tags, keepsFiles]] of Object.entries(PAGES)) {
  test(`${name}: a launch and a pick each arrive once, and a save is held once`, async ({
    page,
    site,
    open,
    features,
  }) => {
    if (tags.includes('bundle')) site.put('/bundle.js', bundle("import 'pwa-shim/auto/files';"));
    await open(APP, NO_PICKERS + tags + MANIFEST_LINK);
    await dropFiles(page, { 'a.txt': 'A' });
    await eventually(page, () => log.length).toBe(1);
    expect(await pickFile(page, 'b.txt', 'B')).toBe('B');
    expect(await page.evaluate(() => isKept(file))).toBe(keepsFiles && features.canKeepFiles);

    await page.keyboard.press('x');
    await page.evaluate(() => write(file, 'new'));
    await eventually(page, () => $('pwa-held-saves', '[part=message]').textContent).toContain(
      'b.txt',
    );
    expect(await page.evaluate(storedSaves)).toEqual(['b.txt new']);
    expect(await page.evaluate(() => [log.length, ...errors, ...warnings])).toEqual([1]);
  });
}

test('a launched file is kept too', async ({ page, open, features }) => {
  await open(APP, FILES_SCRIPT + MANIFEST_LINK);
  await page.evaluate(async () => {
    const { launcher } = await PwaShim.install().ready;
    await launcher.openFiles([new File(['A'], 'a.txt')]);
  });
  await eventually(page, () => log.map(PwaShim.canStoreHandle)).toEqual([features.canKeepFiles]);
});

test(
  "with no copy, the browser's own handles are read with no look at the private files",
  only('chromium', 'only Chromium has pickers of its own'),
  async ({ page, open }) => {
    await open(TAKE_DROPS, FILES_SCRIPT);
    await dragPaths(page, writeFiles({ 'a.txt': 'A' }));
    const read = async () => {
      let looks = 0;
      navigator.storage.getDirectory = () => Promise.reject(looks++);
      return [await (await dropped.getFile()).text(), looks];
    };
    await eventually(page, read).toEqual(['A', 0]);
  },
);

test('it fetches the elements from beside itself', async ({ page, open }) => {
  await open('<pwa-shortcuts></pwa-shortcuts>', FILES_SCRIPT + MANIFEST_LINK);
  await click(page, 'pwa-shortcuts', 'button');
  await eventually(page, () => $('pwa-shortcuts').shadowRoot.textContent).toContain('New');
});

test('with data-manual, the page starts each half', async ({ page, open }) => {
  await open('', NO_PICKERS + tagWith(FILES_SCRIPT, 'data-manual') + MANIFEST_LINK);
  const seen = await page.evaluate(() => {
    const started = () => [
      !!customElements.get('pwa-drop-overlay'),
      'showOpenFilePicker' in window,
    ];
    const before = started();
    PwaShim.install();
    PwaShim.installFilePickers();
    return [...before, ...started()];
  });
  expect(seen).toEqual([false, false, true, true]);
});
