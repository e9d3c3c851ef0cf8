// A real browser for the simulated user. Its dialogs and downloads are imitated, so that a story takes seconds.
import { createApp } from '../../tests/simulated-user/app.js';
import { pickersWith } from './pickers.js';
import { takeDownloads } from './picking-page.js';
import { heldNotice, noticeText } from './saves.js';
import { html } from './test.js';

/** Runs in each page. */
function imitate(isLikeWebKit) {
  if (isLikeWebKit) Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' });
  window.downloads = [];
  HTMLAnchorElement.prototype.click = function () {
    downloads.push([this.download, this.href]);
  };
  HTMLInputElement.prototype.showPicker = function () {
    Object.defineProperty(this, 'files', { value: window.chosen });
    this.dispatchEvent(new Event('change'));
  };
  const { now } = Date;
  Date.now = () => now() + Number(localStorage.weeks ?? 0) * 7 * 24 * 60 * 60 * 1000;
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...args) {
    if (window.isFull && this.name === 'saves') throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, args);
  };
  addEventListener('pwa-savesheld', ({ detail }) => {
    window.offered = detail;
  });
}

/** Runs in each page. `idle()` resolves once storage has nothing more to answer. */
function followStorage() {
  const underWay = new Set();
  function follow({ prototype }, method, ends) {
    const native = prototype[method];
    prototype[method] = function (...args) {
      const result = native.apply(this, args);
      const ending = new Promise((resolve) => {
        if (!ends) result.finally(resolve);
        for (const type of ends ?? []) (result ?? this).addEventListener(type, resolve);
      });
      underWay.add(ending);
      ending.then(() => underWay.delete(ending));
      return result;
    };
  }
  follow(IDBFactory, 'databases');
  follow(IDBFactory, 'open', ['success', 'error']);
  follow(IDBDatabase, 'transaction', ['complete', 'abort']);
  follow(FileReader, 'readAsArrayBuffer', ['loadend']);
  // A timer would take a second in a background tab.
  const nextTask = () =>
    new Promise((onmessage) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = onmessage;
      port2.postMessage(0);
    });
  window.idle = async () => {
    do {
      await Promise.all(underWay);
      await nextTask();
    } while (underWay.size);
  };
}

async function pick({ name, picked }) {
  window.chosen = picked.map(({ path, text, lastModified }) => {
    const file = new File([text], path.split('/').pop(), { lastModified });
    return Object.defineProperty(file, 'webkitRelativePath', { value: path });
  });
  app.take(name, name === 'notes' ? await showDirectoryPicker() : (await showOpenFilePicker())[0]);
}

async function perform(edit) {
  const isAsked = edit.isAsked && edit.path.endsWith('.txt');
  PwaShim.installFilePickers({ saves: isAsked ? 'download' : 'hold' });
  await app.perform(edit);
  PwaShim.installFilePickers({ saves: 'hold' });
}

function unfoldAndListParts() {
  $('pwa-held-saves', '[part=show]')?.click();
  const buttons = $('pwa-held-saves')?.shadowRoot.querySelectorAll('button') ?? [];
  return [...buttons].map(({ part }) => String(part));
}

/** What its button does, as a promise. */
const act = (part) =>
  ({
    download: offered.download,
    discard: offered.discard,
    'download-again': offered.sent.download,
    done: offered.sent.forget,
  })[part]();

export function createStoryBrowser(firstPage, site, attributes) {
  const spare = [firstPage];
  const inUse = new Set();
  let isFull = false;

  const inAll = (work, argument) =>
    Promise.all([...inUse].map((page) => page.evaluate(work, argument)));
  const settle = () => inAll(() => idle());

  async function open(path, { hidesDotfiles }) {
    const page = spare.pop() ?? (await firstPage.context().newPage());
    const scripts = `(${imitate})(${!!hidesDotfiles}); (${followStorage})(); app = (${createApp})(); isFull = ${isFull}`;
    const head = `<script>${scripts}</script><link rel="manifest" href="manifest.json">`;
    await page.goto(
      site.put(path, html('', head + pickersWith(`data-saves="hold" ${attributes}`))),
    );
    inUse.add(page);
    await settle();
    const run = (work, argument) => page.evaluate(work, argument).then(settle);

    return {
      async pick(name, picked) {
        // A picker needs a click, and Firefox's driver stands in for one only in a page's first 5 seconds.
        await page.mouse.click(1, 1);
        await settle();
        await run(pick, { name, picked });
      },
      perform: (edit) => run(perform, edit),
      tree: () => page.evaluate(() => app.tree()),
      focus: () => run(() => dispatchEvent(new Event('focus'))),
      notice: async () => ({
        parts: await page.evaluate(unfoldAndListParts),
        text: await page.evaluate(noticeText),
      }),
      async click(part) {
        const label = await page.evaluate(() => $('pwa-held-saves', 'button').textContent);
        if (part !== 'download' || label !== 'Done') return run(act, part);
        await page.evaluate(() => $('pwa-held-saves', 'button').click());
        await heldNotice(page).toBe('');
      },
      async close() {
        inUse.delete(page);
        await page.goto(site.put('/closed', html('')));
        spare.push(page);
      },
    };
  }

  return {
    open,
    setStorage(state) {
      isFull = state === 'full';
      return inAll((isFull) => void Object.assign(window, { isFull }), isFull);
    },
    async clearStorage() {
      await [...inUse][0].evaluate(
        () =>
          new Promise((done) => {
            indexedDB.deleteDatabase('pwa-shim-saves').onsuccess = () => done();
          }),
      );
      await settle();
    },
    waitAWeek: () =>
      [...inUse][0].evaluate(() => {
        localStorage.weeks = Number(localStorage.weeks ?? 0) + 1;
      }),
    async takeDownloads() {
      const all = [];
      for (const page of inUse) {
        for (const [name, content] of await takeDownloads(page))
          all.push(
            typeof content === 'string' ? { name, text: content } : { name, entries: content },
          );
      }
      return all;
    },
  };
}
