// Answers the pickers for the test: the library's own through its hook, and Chromium's by wrapping them.
import { automation, type Dialog, intercept, isNative } from '../../../polyfills/index.js';
import { report } from '../../core/index.js';
import { listedFolder, PICKERS } from '../../files/index.js';
import type { DialogAnswer } from '../protocol.js';
import { filesOf, tellNode } from './state.js';

/** How the library's picker tells its wrapper that the test has no answer. */
const UNANSWERED = new Error('The test has no answer for this picker');

function toResult(answer: Exclude<DialogAnswer, { kind: 'none' }>): unknown {
  if (answer.kind === 'cancel') return null;
  if (answer.kind === 'name') return answer.name;
  if (answer.kind === 'files') return filesOf(answer.id);
  if (answer.kind === 'mistake') {
    // The app may swallow the error.
    report({ code: 'wrong-picker-answer', message: answer.cause });
    throw new Error(answer.cause);
  }
  const files = filesOf(answer.id).values();
  const listed = answer.items.map(({ path, isFile }) => ({
    path,
    file: isFile ? files.next().value : undefined,
  }));
  return listedFolder(answer.name, listed);
}

export function answerPickers(): void {
  let standsForNative = false;

  automation().answer = async (dialog: Dialog, show) => {
    const hasNative = standsForNative;
    const answer = await tellNode<DialogAnswer>({ kind: 'dialog', dialog });
    if (answer.kind !== 'none') return toResult(answer);
    if (hasNative) throw UNANSWERED;
    return show();
  };

  for (const [name, picker] of Object.entries(PICKERS)) {
    if (!isNative(window, name)) continue;
    intercept(window, name, (native, self, args) => {
      // The library's picker asks for an answer before it returns.
      standsForNative = true;
      const picking: Promise<unknown> = picker(args[0]);
      standsForNative = false;
      // What ours refuses, the browser's own may take, or refuses in its own words.
      return picking.catch((error) => {
        const isForNative = error === UNANSWERED || /^(Type|Security)Error$/.test(error?.name);
        return isForNative ? native.apply(self, args) : Promise.reject(error);
      });
    });
  }
}
