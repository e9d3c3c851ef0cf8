// A save that resolves has been downloaded, or is held.
import { automation } from '../../../polyfills/index.js';
import { createLifetime, createQueue, type Lifetime, pageReaches } from '../../core/index.js';
import { warn } from '../warnings.js';
import { download } from './download.js';
import { openHeldSaves, type Plan, replaceWith } from './held-saves.js';
import { createOffer } from './offer.js';
import {
  type PageSaving,
  pageSaving,
  type Save,
  type Saver,
  savesMode,
  setSaveOptions,
} from './page-saving.js';
import { watchTurns } from './watch-turns.js';

const downloadFile = async (content?: File): Promise<void> =>
  content && download(content, content.name);

/** For a page whose saver has not started, or has ended. Nothing there would offer a held save. */
const DOWNLOADER: Saver = {
  noteOpened() {},
  openStream: () => downloadFile,
  hold: (_file, _plan, content) => downloadFile(content),
  heldFiles: async () => new Set(),
};

export const saverOf = ({ saver }: PageSaving): Saver => saver ?? DOWNLOADER;

/** Call it as the app opens a stream, since that is when the user has asked for the save or not. */
export function beginSave(saving: PageSaving, file: string, isFirstPiece: boolean): Save {
  const save = saverOf(saving).openStream(file, isFirstPiece);
  return async (content) => {
    await Promise.all([save(content), automation().onSave?.(content)]);
  };
}

function createSaver(saving: PageSaving, lifetime: Lifetime): Saver {
  const turns = watchTurns(lifetime);
  const held = openHeldSaves(lifetime);
  const offer = createOffer(saving, held);
  const queues = new Map<string, ReturnType<typeof createQueue>>();

  async function tryToHold(file: string, plan: Plan): Promise<boolean> {
    try {
      await held.hold(file, plan);
    } catch (error) {
      warn('storage-unavailable', error);
      return false;
    }
    return offer();
  }

  /** A file's saves go one at a time, so that an older one never clears a newer. */
  function save(file: string, plan: Plan, content?: File, downloadsNow = false): Promise<void> {
    const inOrder = queues.get(file) ?? createQueue();
    queues.set(file, inOrder);
    return inOrder(async () => {
      if (!downloadsNow && !lifetime.isOver && (await tryToHold(file, plan))) return;
      await downloadFile(content);
      const { outdated } = plan(await held.earlierOf(file));
      await held.release(outdated);
      if (outdated.length) offer();
    });
  }

  async function lookAgain(): Promise<void> {
    const before = String(held.list().map(({ id }) => id));
    await held.refresh();
    if (!lifetime.isOver && before !== String(held.list().map(({ id }) => id))) offer();
  }
  // By then the page has had its chance to listen for the event.
  pageReaches('scripts-run', lifetime).then(lookAgain);
  // Another tab may have downloaded what this one offers.
  lifetime.listen(window, 'focus', () => held.list().length && lookAgain());

  return {
    noteOpened: turns.noteOpened,
    openStream(file, isFirstPiece) {
      const downloadsNow = turns.openStream(file, isFirstPiece);
      return (content) =>
        save(file, replaceWith(content), content, downloadsNow(savesMode(saving)));
    },
    hold: save,
    async heldFiles() {
      await lookAgain();
      return new Set(held.list().map(({ file }) => file));
    },
  };
}

/** Has the page hold saves and offer them, for at least a lifetime. One saver serves all who call this. */
export function startSaving(lifetime: Lifetime): void {
  const saving = pageSaving();
  if (!saving.saver) {
    saving.lifetime = createLifetime();
    saving.saver = createSaver(saving, saving.lifetime);
  }
  // Every version ends the saver when the last entry goes.
  setSaveOptions(lifetime, {});
}
