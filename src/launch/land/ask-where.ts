import { emit } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import { sendToNewTab } from '../hand-over/send.js';
import { fileNamesOf, type Launch } from '../types.js';

interface Answers {
  openHere(): unknown;
  /** There is no overlay, and the app has no listener that asks. */
  cannotAsk(): unknown;
}

/** Lets the user choose between this page and a new tab. Until they do, nothing opens. */
export async function askWhere(
  launches: Launch[],
  manifest: Manifest,
  answers: Answers,
  hasTabFailed = false,
): Promise<void> {
  let isAnswered = false;
  const once = (answer: () => unknown) => async (): Promise<void> => {
    if (isAnswered) return;
    isAnswered = true;
    await answer();
  };
  async function open(): Promise<void> {
    if (!(await sendToNewTab(launches, manifest)))
      await askWhere(launches, manifest, answers, true);
  }
  const question = {
    fileNames: fileNamesOf(launches),
    hasTabFailed,
    open: once(open),
    openHere: once(answers.openHere),
  };
  if (emit('pwa-launchblocked', question)) await once(answers.cannotAsk)();
}
