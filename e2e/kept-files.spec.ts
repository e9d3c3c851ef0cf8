import { launches, openApp } from './support/launch-app.js';
import { eventually, expect, MANUAL, onlyIn, test } from './support/test.js';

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
  window.save = async (handle, text, options) => {
    const edit = await handle.createWritable(options);
    await edit.write(text);
    await edit.close();
  };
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

for (const [what, loseCopy] of Object.entries({
  'was evicted': async () => {
    await keep(sized('b.txt', 130));
    await keep(sized('c.txt', 130));
  },
  'went with its database': async () => {
    await new Promise((onsuccess) =>
      Object.assign(indexedDB.deleteDatabase('pwa-shim-files'), { onsuccess }),
    );
    await keep(new File([], 'b.txt'));
  },
})) {
  test(`a save downloads after the copy ${what}, and makes it again`, async ({ page }) => {
    await needsPrivateFiles(page);
    await page.evaluate(async () => {
      window.notes = await keep(new File(['old'], 'notes.txt'));
    });
    await page.evaluate(loseCopy);
    const seen = await page.evaluate(async () => {
      const before = await read(notes);
      await save(notes, 'b', { keepExistingData: true });
      return [before, downloads, await read(structuredClone(notes))];
    });
    expect(seen).toEqual(['NotFoundError', ['notes.txt'], 'bld']);
  });
}

test('a stored handle whose copy was evicted still saves, and a deleted file of the app does not', async ({
  page,
}) => {
  await needsPrivateFiles(page);
  await page.evaluate(async () => {
    const handle = await keep(new File(['old'], 'notes.txt'));
    await recent((store) => store.put(handle, 1));
    await keep(sized('b.txt', 256));
  });
  await page.reload();
  const seen = await page.evaluate(async () => {
    await save(await recent((store) => store.get(1)), 'new');
    const root = await navigator.storage.getDirectory();
    const own = await root.getFileHandle('own.txt', { create: true });
    await root.removeEntry('own.txt');
    await save(own, 'x').catch(() => {});
    return downloads;
  });
  expect(seen).toEqual(['notes.txt']);
});

test.describe('under a real quota of 10 MiB', () => {
  onlyIn(['chromium'], 'only Chromium can be given a quota while it runs');
  test.beforeEach(async ({ page, site }) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Storage.overrideQuotaForOrigin', {
      origin: site.origin,
      quotaSize: 10 * 2 ** 20,
    });
  });

  test('a save of 6 MiB downloads, and the handle gives what was saved', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const handle = await keep(new File([new Uint8Array(6 * 2 ** 20)], 'a.txt'));
      await save(handle, 'b'.repeat(6 * 2 ** 20));
      return [isStandIn(handle), downloads, (await read(handle))[0]];
    });
    expect(seen).toEqual([false, ['a.txt'], 'b']);
  });

  test('a file that the quota refuses evicts nothing', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const [a, b] = [await keep(sized('a.txt', 100)), await keep(sized('b.txt', 100))];
      const large = new File([new Uint8Array(12 * 2 ** 20)], 'c.txt');
      const refused = await keep(Object.defineProperty(large, 'size', { value: 240 * 2 ** 20 }));
      return [isStandIn(refused), await read(a), await read(b)];
    });
    expect(seen).toEqual([true, 'a.txt', 'b.txt']);
  });
});

test('1,000 files that evict 1,000 others all get real handles', async ({ page, engine }) => {
  test.skip(engine === 'firefox', 'it takes Firefox a minute, so the benchmark checks it there');
  await needsPrivateFiles(page);
  test.setTimeout(180_000);
  const keepBatch = async () => {
    await launcher.openFiles(Array.from({ length: 1000 }, (_, n) => new File(['x'], `${n}.txt`)));
    await Promise.all(handles.map(read));
    return handles.filter((handle) => !isStandIn(handle)).length;
  };
  expect([await page.evaluate(keepBatch), await page.evaluate(keepBatch)]).toEqual([1000, 1000]);
});
