import { launches, openApp } from './support/launch-app.js';
import { eventually, expect, MANUAL, test } from './support/test.js';

const HEAD = `<script>
  window.options = { launch: { keepFiles: true } };
  window.downloads = [];
  HTMLAnchorElement.prototype.click = function () { downloads.push(this.download) };
  window.recent = (use) => new Promise((resolve) => {
    const request = indexedDB.open('app');
    request.onupgradeneeded = () => request.result.createObjectStore('recent');
    request.onsuccess = () => {
      const asked = use(request.result.transaction('recent', 'readwrite').objectStore('recent'));
      asked.transaction.oncomplete = () => resolve(asked.result);
    };
  });
  window.read = (handle) => handle.getFile().then((file) => file.text(), ({ name }) => name);
  window.keep = (file) => new Promise((resolve) => {
    launchQueue.setConsumer(({ files }) => resolve(files[0]));
    launcher.openFiles([file]);
  });
  window.isStandIn = (handle) => Object.hasOwn(handle, 'name');
  // The cap goes by size, so nothing this large has to be written.
  window.sized = (name, mebibytes) => Object.defineProperty(new File([name], name), 'size', { value: mebibytes * 2 ** 20 });
</script>`;

test.beforeEach(({ page, site }) =>
  openApp(page, site, 'focus-existing', { head: HEAD, script: MANUAL }),
);

const needsPrivateFiles = async (page) =>
  test.skip(
    !(await page.evaluate(() => !!navigator.storage?.getDirectory)),
    'this engine has no origin-private file system',
  );

test('a kept handle can be stored and posted, and saving it downloads', async ({ page }) => {
  await needsPrivateFiles(page);
  await page.evaluate(async () => {
    const handle = await keep(new File(['old'], 'a.txt'));
    await recent((store) => store.put(handle, 1));
  });
  await page.reload();
  await launches(page).toEqual(['/app/']);
  const seen = await page.evaluate(async () => {
    const handle = await recent((store) => store.get(1));
    const before = [
      handle.name,
      await handle.requestPermission({ mode: 'readwrite' }),
      await read(handle),
    ];
    const edit = await handle.createWritable({ keepExistingData: true });
    await edit.write('b');
    await edit.close();
    const edited = await read(handle);
    await new Blob(['piped']).stream().pipeTo(await handle.createWritable());

    const code = 'onmessage = async ({ data }) => postMessage(await (await data.getFile()).text())';
    const worker = new Worker(URL.createObjectURL(new Blob([code])));
    worker.postMessage(handle);
    const { data } = await new Promise((onmessage) => Object.assign(worker, { onmessage }));
    return [...before, edited, data, downloads];
  });
  expect(seen).toEqual(['a.txt', 'granted', 'old', 'bld', 'piped', ['a.txt', 'a.txt']]);
});

test("the app's own private files are as they were", async ({ page }) => {
  await needsPrivateFiles(page);
  const seen = await page.evaluate(async () => {
    const own = await (await navigator.storage.getDirectory()).getFileHandle('a.txt', {
      create: true,
    });
    const edit = await own.createWritable();
    await edit.write('mine');
    await edit.close();
    await keep(new File(['launched'], 'a.txt'));
    return [edit instanceof FileSystemWritableFileStream, await read(own), downloads];
  });
  expect(seen).toEqual([true, 'mine', []]);
});

test('the least recently opened go first, and a file over the cap gets a stand-in', async ({
  page,
}) => {
  await needsPrivateFiles(page);
  const seen = await page.evaluate(async () => {
    const [a, b] = [await keep(sized('a.txt', 100)), await keep(sized('b.txt', 100))];
    const c = await keep(sized('c.txt', 100));
    const huge = await keep(sized('huge.txt', 257));
    return [await read(a), await read(b), await read(c), isStandIn(huge)];
  });
  expect(seen).toEqual(['NotFoundError', 'b.txt', 'c.txt', true]);
  await eventually(page, () => warnings.map(({ code }) => code)).toEqual(['file-not-kept']);
});

test('reading a kept file counts as opening it', async ({ page }) => {
  await needsPrivateFiles(page);
  const order = () =>
    new Promise((resolve) => {
      indexedDB.open('pwa-shim-files').onsuccess = ({ target }) => {
        const request = target.result.transaction('files').objectStore('files').get('index');
        request.onsuccess = () =>
          resolve([request.result.version, ...request.result.files.map(({ size }) => size)]);
      };
    });
  await page.evaluate(async () => {
    window.first = await keep(new File(['1'], 'a.txt'));
    await keep(new File(['22'], 'b.txt'));
  });
  await eventually(page, order).toEqual([1, 1, 2]);
  await page.evaluate(() => read(first));
  await eventually(page, order).toEqual([1, 2, 1]);
});

test('full storage gives a stand-in and a warning, and none at all only the stand-in', async ({
  page,
}) => {
  const [hasStorage, ...seen] = await page.evaluate(async () => {
    const hasStorage = !!navigator.storage?.getDirectory;
    if (hasStorage)
      FileSystemFileHandle.prototype.createWritable = () =>
        Promise.reject(new DOMException('', 'QuotaExceededError'));
    const handle = await keep(new File(['text'], 'a.txt'));
    return [hasStorage, isStandIn(handle), await read(handle)];
  });
  expect(seen).toEqual([true, 'text']);
  await eventually(page, () => warnings.map(({ code }) => code)).toEqual(
    hasStorage ? ['file-not-kept'] : [],
  );
});
