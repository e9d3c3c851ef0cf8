// A save that resolves has been downloaded, or is held.
import {
  createLifetime,
  createQueue,
  type Lifetime,
  pageReaches,
  subscribe,
} from '../../core/index.js';
import { warn } from '../warnings.js';
import { download } from './download.js';
import { openHeldSaves, type Plan } from './held-saves.js';
import { createOffer } from './offer.js';
import {
  pageSaving,
  replaceWith,
  type Saver,
  type SaveSettings,
  savesMode,
} from './page-saving.js';
import { watchTurns } from './watch-turns.js';

function createSaver(lifetime: Lifetime): Saver {
  const turns = watchTurns(lifetime);
  const held = openHeldSaves(lifetime);
  const offer = createOffer(held);
  const queues = new Map<string, ReturnType<typeof createQueue>>();

  async function isHeld(file: string, plan: Plan): Promise<boolean> {
    try {
      await held.hold(file, plan);
    } catch (error) {
      warn('storage-unavailable', error);
      return false;
    }
    return offer();
  }

  /** A file's saves go one at a time, so that an older one never clears a newer. */
  function save(
    file: string,
    plan: Plan,
    content: File | undefined,
    mayHold: boolean,
  ): Promise<void> {
    const inTurn = queues.get(file) ?? createQueue();
    queues.set(file, inTurn);
    return inTurn(async () => {
      if (mayHold && !lifetime.isOver && (await isHeld(file, plan))) return;
      if (content) await download(content, content.name);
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
      return (content) => save(file, replaceWith(content), content, !downloadsNow(savesMode()));
    },
    hold: (file, plan, content) => save(file, plan, content, true),
    async heldFiles() {
      await lookAgain();
      return new Set(held.list().map(({ file }) => file));
    },
  };
}

/** Applies these settings to the whole page, for a lifetime. One saver serves all who call this. */
export function startSaving(lifetime: Lifetime, settings: SaveSettings): void {
  const page = pageSaving();
  if (!page.saver) {
    page.lifetime = createLifetime();
    page.saver = createSaver(page.lifetime);
  }
  subscribe(lifetime, page.settings, settings, () => {
    page.lifetime?.dispose();
    page.saver = undefined;
  });
}
