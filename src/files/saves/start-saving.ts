// Gives a saver the browser, and gives the page that saver.
import { automation } from '../../../polyfills/index.js';
import {
  createLifetime,
  emit,
  type Lifetime,
  manifestLink,
  pageReaches,
} from '../../core/index.js';
import { download, prepareForDownloads } from './download.js';
import { openHeldStore } from './held-store.js';
import {
  type PageSaving,
  pageSaving,
  savesMode,
  setSaveOptions,
  showNotice,
} from './page-saving.js';
import { toReleasedSaver } from './released-saver.js';
import { isOfferedAt, scopeOf, WHOLE_ORIGIN } from './rules/scope.js';
import { baseNameOf, type Change, isWritten } from './save.js';
import { createSaver, type PageSaver, type SaveFile } from './saver.js';
import type { Offer } from './to-offer.js';
import { watchTurns } from './watch-turns.js';

function showOffer(saving: PageSaving, { detail, notice }: Offer): boolean {
  const isCancelled = !emit('pwa-savesheld', detail);
  const saves = isCancelled ? undefined : notice;
  const held = saves && detail.paths.length + detail.removed.length ? detail : undefined;
  return showNotice(saving, { saves, held }) || isCancelled;
}

function createPageSaver(saving: PageSaving, lifetime: Lifetime): PageSaver {
  let appScope: string | undefined;
  let lastTime = 0;

  /** Found once, since a relative link changes its meaning as a router changes the URL. */
  function scope(): string {
    const link = manifestLink();
    appScope ??= link ? scopeOf(location.href, link.href) : undefined;
    return appScope ?? WHOLE_ORIGIN;
  }
  function now(): number {
    lastTime = Math.max(Date.now(), lastTime + 0.01);
    return lastTime;
  }
  const saver = createSaver({
    openStore: (onCleared) => openHeldStore(() => lifetime.isOver || onCleared()),
    now,
    scope,
    isOffered: (save) => isOfferedAt(location.pathname, save.scope),
    download,
    zipper: () => saving.folders?.download,
    onDiscarded: async (saves) => saving.onDiscarded?.(saves),
    show: (offer) => !lifetime.isOver && showOffer(saving, offer),
  });
  const turns = watchTurns(lifetime);
  prepareForDownloads(lifetime);
  // By then the page has had its chance to listen for the event.
  pageReaches('scripts-run', lifetime).then(() => {
    scope();
    saver.startOffering();
  });
  lifetime.listen(window, 'focus', saver.lookAgain);

  return {
    ...saver,
    noteOpened: turns.noteOpened,
    openStream(file, isFirstPiece) {
      const downloadsNow = turns.openStream(file, isFirstPiece);
      return (change) =>
        saver.save([change], downloadsNow(savesMode(saving), !change.content.size));
    },
  };
}

/** It takes over from a saver that knows only format 1. */
function runSaver(saving: PageSaving): void {
  saving.lifetime?.dispose();
  saving.lifetime = createLifetime();
  saving.running = createPageSaver(saving, saving.lifetime);
  saving.saver = toReleasedSaver(saving.running);
  saving.lifetime.add(() => Object.assign(saving, { running: undefined, saver: undefined }));
}

/** Absent on a page whose saver has not started, or has ended. Each save then downloads. */
export function saverOf(saving: PageSaving): PageSaver | undefined {
  if (saving.saver && !saving.running) runSaver(saving);
  return saving.running;
}

const downloadChange: SaveFile = async (change) =>
  isWritten(change) ? download(change.content, baseNameOf(change.path)) : undefined;

/** Holds the changes of one file or folder. */
export async function holdChanges(saving: PageSaving, changes: Change[]): Promise<void> {
  await (saverOf(saving)?.save(changes) ?? Promise.all(changes.map(downloadChange)));
}

/** Has a test hear of a save. */
export const reportSave = ({ content, path }: Change): unknown =>
  automation().onSave?.(new File([content], baseNameOf(path), { type: content.type }), path);

/** Call it as the app opens a stream, since that is when the user has asked for the save or not. */
export function beginSave(saving: PageSaving, file: string, isFirstPiece: boolean): SaveFile {
  const saver = saverOf(saving);
  const save = saver?.openStream(file, isFirstPiece) ?? downloadChange;
  return async (change) => {
    const stillRuns = saver === saving.running;
    await Promise.all([(stillRuns ? save : downloadChange)(change), reportSave(change)]);
  };
}

/** Has the page hold saves and offer them, for at least a lifetime. One saver serves all who call this. */
export function startSaving(lifetime: Lifetime): void {
  const saving = pageSaving();
  if (!saving.running) runSaver(saving);
  // Every version ends the saver when the last entry goes.
  setSaveOptions(lifetime, {});
}
