// A browser for the simulated user, without a DOM. It has the library's own handles, rules and words.
// It needs fake timers.
import { setImmediate } from 'node:timers/promises';
import { vi } from 'vitest';
import { unzip } from '../../e2e/support/unzip.js';
import { listedFolder } from '../../src/files/handles/listed-folder.js';
import { toHandles } from '../../src/files/handles/to-handles.js';
import { toFolderHandle } from '../../src/files/pickers/to-folder-handle.js';
import * as downloading from '../../src/files/saves/download.js';
import { downloadZips } from '../../src/files/saves/download-zips.js';
import { pageSaving } from '../../src/files/saves/page-saving.js';
import { isOfferedAt, scopeOf } from '../../src/files/saves/rules/scope.js';
import { createSaver } from '../../src/files/saves/saver.js';
import { sentencesOf } from '../../src/ui/plain/held-words.js';
import { fillIn, HELD_TEXT } from '../../src/ui/plain/text.js';
import { createApp } from './app.js';
import { createFakeStorage } from './fake-storage.js';
import { FileReader } from './file-reader.js';

const WORDS = {
  text: (id, values) => fillIn(HELD_TEXT[id], values),
  list: (names) => names.join(', '),
  date: String,
};

/** Browsers do not let a page make a hidden file. */
const asDownloaded = (name) => name.replace(/^\./, '');

const opened = async ({ name, bytes }) =>
  name.endsWith('.zip') ? { name, entries: await unzip(bytes) } : { name, text: String(bytes) };

const countOf = ({ paths, removed }) => paths.length + removed.length;

function toNotice(saves) {
  if (!saves) return { text: '', parts: [] };
  const { detail, rows } = saves;
  const isFinal = !detail.paths.length && !detail.sent.paths.length;
  const sentences = rows.flatMap((row) => sentencesOf(row, isFinal, WORDS));
  return {
    text: [...sentences, isFinal ? HELD_TEXT.thenDone : ''].join('\n'),
    parts: [
      ...(countOf(detail) ? ['download', 'discard'] : []),
      ...(countOf(detail.sent) ? ['download-again', 'done'] : []),
    ],
    download: isFinal ? saves.forgetAll : detail.download,
    discard: detail.discard,
    'download-again': detail.sent.download,
    done: detail.sent.forget,
  };
}

export function createFakeBrowser() {
  vi.stubGlobal('FileReader', FileReader);
  const storage = createFakeStorage();
  const downloads = [];
  vi.spyOn(downloading, 'download').mockImplementation(async (content, name) => {
    downloads.push({
      name: asDownloaded(name),
      bytes: Buffer.from(await content.slice().arrayBuffer()),
    });
  });
  let time = Date.UTC(2027, 0, 1);

  /** Waits for some work, and for what it has started. While storage is late, the library's patience runs out. */
  async function settled(work) {
    let isDone = false;
    const result = Promise.resolve(work).finally(() => {
      isDone = true;
    });
    result.catch(() => {});
    do {
      await setImmediate();
      if (storage.isLate() && !FileReader.readsUnderWay) vi.runAllTimers();
    } while (!isDone || FileReader.readsUnderWay || (storage.isLate() && vi.getTimerCount()));
    return result;
  }

  async function open(path, { hidesDotfiles }) {
    vi.stubGlobal('navigator', { vendor: hidesDotfiles ? 'Apple' : '' });
    const realm = new EventTarget();
    const inTab =
      (work) =>
      (...args) => {
        vi.stubGlobal('window', realm);
        return settled(work(...args));
      };
    const url = `https://example.com${path}`;
    const app = createApp();
    let [store, notice, isAsked] = [undefined, toNotice(), false];
    const saver = createSaver({
      openStore(onCleared) {
        store = storage.connect(onCleared);
        return store;
      },
      now: () => ++time,
      scope: () => scopeOf(url, `${url}manifest.json`),
      isOffered: ({ scope }) => isOfferedAt(path, scope),
      download: downloading.download,
      zipper: () => downloadZips,
      async onDiscarded() {},
      show(offer) {
        notice = toNotice(offer.notice);
        return true;
      },
    });
    await inTab(() => {
      const openStream = () => (change) => saver.save([change], isAsked);
      pageSaving().running = { ...saver, noteOpened() {}, openStream };
      saver.startOffering();
    })();

    async function pick(name, picked) {
      const listed = picked.map(({ path, text, lastModified }) => ({
        path: path.split('/').slice(1),
        file: new File([text], path.split('/').pop(), { lastModified }),
      }));
      if (name !== 'notes') return app.take(name, (await toHandles([listed[0].file]))[0]);
      app.take(name, await toFolderHandle(listedFolder(listed.length ? name : '', listed), 'read'));
    }

    return {
      pick: inTab(pick),
      perform: inTab((edit) => {
        isAsked = edit.isAsked;
        return app.perform(edit);
      }),
      tree: app.tree,
      focus: inTab(saver.lookAgain),
      notice: () => notice,
      click: inTab((part) => notice[part]()),
      close: () => store.close(),
    };
  }

  return {
    open,
    setStorage: (state) => settled(storage.set(state)),
    clearStorage: () => settled(storage.clear()),
    waitAWeek() {
      time += 7 * 24 * 60 * 60 * 1000;
    },
    takeDownloads: () => Promise.all(downloads.splice(0).map(opened)),
  };
}
