import { CANNOT_KEEP, detectFeatures, only } from './support/engines.js';
import { click } from './support/input.js';
import { launches, openApp } from './support/launch-app.js';
import { LAUNCH_SCRIPT } from './support/main-job.js';
import { pickersWith } from './support/pickers.js';
import { released } from './support/released.js';
import { EDITOR, heldNotice, RECENT, saved, storedSaves, WRITE } from './support/saves.js';
import { eventually, expect, html, MANUAL, test } from './support/test.js';

const HEAD = `${RECENT}<script>
  window.options = { launch: { keepFiles: true, saves: 'download' } };
  window.downloads = [];
  HTMLAnchorElement.prototype.click = function () { downloads.push(this.download) };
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
  window.sized = (name, mebibytes) => Object.defineProperties(new File([name], name), { size: { value: mebibytes * 2 ** 20 }, stream: {} });
</script>`;

test.beforeEach(({ page, site }) =>
  openApp(page, site, 'focus-existing', { head: HEAD, script: MANUAL }),
);

/** A copy that this visit was given is never evicted, so tests of eviction need another visit. */
async function visitAgain(page) {
  await page.reload();
  await launches(page).toEqual(['/app/']);
}

/** They take 200 of the cap's 256 MiB. Their handles are in `recent`. */
async function keepTwoOnAnEarlierVisit(page) {
  await page.evaluate(async () => {
    const kept = [await keep(sized('a.txt', 100)), await keep(sized('b.txt', 100))];
    await recent((store) => store.put(kept, 1));
  });
  await visitAgain(page);
}

test('a kept handle can be stored and posted, and saving it downloads', async ({
  page,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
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

test("the app's own private files are as they were", async ({ page, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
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
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await keepTwoOnAnEarlierVisit(page);
  const seen = await page.evaluate(async () => {
    const [a, b] = await recent((store) => store.get(1));
    const c = await keep(sized('c.txt', 100));
    const huge = await keep(sized('huge.txt', 257));
    return [await read(a), await read(b), await read(c), isStandIn(huge)];
  });
  expect(seen).toEqual(['NotFoundError', 'b.txt', 'c.txt', true]);
  await eventually(page, () => warnings.map(({ code }) => code)).toEqual(['file-not-kept']);
});

test('reading a kept file counts as opening it', async ({ page, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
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
    // By another page, as while this one is in the back/forward cache.
    dispatchEvent(new Event('beforeunload'));
    const frame = Object.assign(document.createElement('iframe'), { src: '/app/' });
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
    await frame.contentWindow.ready;
    await frame.contentWindow.eval("keep(sized('b.txt', 256))");
  },
  'went with its database': async () => {
    await new Promise((onsuccess) =>
      Object.assign(indexedDB.deleteDatabase('pwa-shim-files'), { onsuccess }),
    );
    await keep(new File([], 'b.txt'));
  },
})) {
  test(`a save downloads after the copy ${what}, and makes it again`, async ({
    page,
    features,
  }) => {
    test.skip(!features.canKeepFiles, CANNOT_KEEP);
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
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.evaluate(async () => {
    const handle = await keep(new File(['old'], 'notes.txt'));
    await recent((store) => store.put(handle, 1));
  });
  await visitAgain(page);
  await page.evaluate(async () => void (await keep(sized('b.txt', 256))));
  await visitAgain(page);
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

test.describe(
  'under a real quota of 10 MiB',
  only('chromium', 'only Chromium can be given a quota while it runs'),
  () => {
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
      await keepTwoOnAnEarlierVisit(page);
      const seen = await page.evaluate(async () => {
        const [a, b] = await recent((store) => store.get(1));
        const large = new File([new Uint8Array(12 * 2 ** 20)], 'c.txt');
        const refused = await keep(Object.defineProperty(large, 'size', { value: 240 * 2 ** 20 }));
        return [isStandIn(refused), await read(a), await read(b)];
      });
      expect(seen).toEqual([true, 'a.txt', 'b.txt']);
    });
  },
);

test('1,000 files that evict 1,000 others all get real handles', async ({
  page,
  engine,
  features,
}) => {
  test.skip(engine === 'firefox', 'it takes Firefox a minute, so the benchmark checks it there');
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  test.slow();
  const keepBatch = async () => {
    await launcher.openFiles(Array.from({ length: 1000 }, (_, n) => new File(['x'], `${n}.txt`)));
    await Promise.all(handles.map(read));
    return handles.filter((handle) => !isStandIn(handle)).length;
  };
  expect(await page.evaluate(keepBatch)).toBe(1000);
  await visitAgain(page);
  expect(await page.evaluate(keepBatch)).toBe(1000);
});

test('a copy that this visit was given stays, and the next file gets a stand-in', async ({
  page,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  const seen = await page.evaluate(async () => {
    const kept = [await keep(sized('a.txt', 200)), await keep(sized('b.txt', 200))];
    return [
      await read(kept[0]),
      ...kept.map(PwaShim.canStoreHandle),
      ...warnings.map(({ code }) => code),
    ];
  });
  expect(seen).toEqual(['a.txt', true, false, 'file-not-kept']);
});

test("a worker's save is held on focus and at start-up, and its copy stays", async ({
  page,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.evaluate(async () => {
    window.handle = await keep(sized('a.txt', 200));
    await recent((store) => store.put(handle, 1));
    await writeInWorker(handle, 'one');
    dispatchEvent(new Event('focus'));
  });
  await eventually(page, storedSaves).toEqual(['a.txt one']);
  await page.evaluate(() => writeInWorker(handle, 'two').then(() => {}));
  await visitAgain(page);
  await eventually(page, storedSaves).toEqual(['a.txt two']);
  await heldNotice(page).toContain('a.txt');
  const seen = await page.evaluate(async () => {
    const other = await keep(sized('b.txt', 256));
    return [isStandIn(other), await read(await recent((store) => store.get(1)))];
  });
  expect(seen).toEqual([true, 'two']);
});

test("the page's own save is not taken for a worker's", async ({ page, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.evaluate(async () => save(await keep(new File(['old'], 'a.txt')), 'new'));
  await visitAgain(page);
  // It looks for changes first.
  await page.evaluate(() => PwaShim.forgetKeptFiles());
  expect(await page.evaluate(storedSaves)).toBe(null);
});

test("forgetKeptFiles removes the copies, but no held save and no file of the app's", async ({
  page,
  features,
}) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  const seen = await page.evaluate(async () => {
    const own = await (await navigator.storage.getDirectory()).getFileHandle('own.txt', {
      create: true,
    });
    await save(own, 'mine');
    const handle = await keep(new File(['old'], 'a.txt'));
    await writeInWorker(handle, 'new');
    await PwaShim.forgetKeptFiles();
    return [await read(handle), await read(own), downloads];
  });
  expect(seen).toEqual(['NotFoundError', 'mine', []]);
  expect(await page.evaluate(storedSaves)).toEqual(['a.txt new']);
});

test('a file that a release kept opens and saves', async ({ page, site, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  site.put('/released.js', released('pwa-shim.js'));
  await openApp(page, site, 'focus-existing', {
    head: HEAD,
    script: '<script src="/released.js" data-manual></script>',
  });
  await page.evaluate(async () => {
    const handle = await keep(new File(['old'], 'a.txt'));
    await recent((store) => store.put(handle, 1));
  });
  await openApp(page, site, 'focus-existing', { head: HEAD, script: MANUAL });
  const seen = await page.evaluate(async () => {
    const handle = await recent((store) => store.get(1));
    await keep(new File([], 'b.txt'));
    await save(handle, 'b', { keepExistingData: true });
    return [await read(handle), downloads];
  });
  expect(seen).toEqual(['bld', ['a.txt']]);
  expect(await page.evaluate(storedSaves)).toBe(null);
});

test('a slow copy shows its progress, and is written in parts', async ({ page, features }) => {
  test.skip(!features.canKeepFiles, CANNOT_KEEP);
  await page.evaluate(() => {
    const { write } = FileSystemWritableFileStream.prototype;
    const allowed = new Promise((allow) => Object.assign(window, { allow }));
    let parts = 0;
    FileSystemWritableFileStream.prototype.write = async function (data) {
      if (parts++) await allowed;
      return write.call(this, data);
    };
    window.keeping = keep(new File([new Uint8Array(12e6)], 'film.txt'));
  });
  await heldNotice(page).toBe('Copying film.txt into this browser…');
  await eventually(page, () => $('pwa-held-saves', 'progress').value).toBeCloseTo(0.33, 1);
  await page.evaluate(() => allow());
  expect(await page.evaluate(async () => [isStandIn(await keeping), $('pwa-held-saves')])).toEqual([
    false,
    null,
  ]);
});

test('storing a stand-in warns once, and using one does not', async ({ page, site }) => {
  await openApp(page, site, 'focus-existing', { head: RECENT, script: LAUNCH_SCRIPT });
  const codes = () =>
    eventually(page, () =>
      warnings.map(({ code, message }) => `${code} ${message.includes('keepFiles')}`),
    );
  const seen = await page.evaluate(async () => {
    await launcher.openFiles([new File([], 'a.txt')]);
    return [
      PwaShim.canStoreHandle(handles[0]),
      JSON.stringify(handles[0]),
      typeof PwaShim.forgetKeptFiles,
    ];
  });
  expect(seen).toEqual([false, '{"kind":"file","name":"a.txt"}', 'function']);
  await codes().toEqual([]);
  await page.evaluate(async () => {
    await recent((store) => store.put(handles[0], 1));
    postMessage(handles[0]);
  });
  await codes().toEqual(['handle-not-kept true']);
});

for (const [like, enabled] of Object.entries({
  'Safari 18': ['FileSystem', 'StorageAPI', 'AccessHandle'],
  'Safari 26': ['FileSystem', 'StorageAPI', 'AccessHandle', 'FileSystemWritableStream'],
})) {
  test(
    `WebKitGTK with the file features of ${like} gives a stand-in, and warns`,
    only('webkit', 'these are features of WebKit'),
    async ({ unautomated, site }) => {
      const page = await unautomated({ features: enabled });
      await openApp(page, site, 'auto', { head: HEAD, script: MANUAL });
      const can = () => [
        !!navigator.storage.getDirectory,
        'createWritable' in FileSystemFileHandle.prototype,
      ];
      expect((await page.evaluate(detectFeatures)).canKeepFiles).toBe(false);
      expect(await page.evaluate(can)).toEqual([true, like === 'Safari 26']);
      await page.evaluate(
        () => void setTimeout(() => launcher.openFiles([new File(['A'], 'a.txt')])),
      );
      await launches(page).toEqual(['/app/text', '/app/text: a.txt=A']);
      const seen = () => [
        isStandIn(handles[0]),
        PwaShim.canStoreHandle(handles[0]),
        ...warnings.map(({ code }) => code),
      ];
      expect(await page.evaluate(seen)).toEqual([true, false, 'file-not-kept']);
    },
  );

  test(
    `WebKitGTK with the file features of ${like} downloads a save, and holds an autosave`,
    only('webkit', 'these are features of WebKit'),
    async ({ unautomated, site }) => {
      const page = await unautomated({ features: enabled });
      await page.goto(site.put('/', html(EDITOR, pickersWith('data-keep-files') + WRITE)));
      await click(page, '#new');
      await eventually(page, () => window.file?.name).toBe('note.txt');
      await click(page, 'textarea');
      await page.keyboard.type('ab');
      await heldNotice(page).toContain('note.txt');
      await saved(page).toBe(2);
      await click(page, '#save');
      await expect.poll(page.downloads).toEqual({ 'note.txt': 'ab' });
    },
  );
}
