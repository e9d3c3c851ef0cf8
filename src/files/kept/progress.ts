import { type PageSaving, showNotice } from '../saves/page-saving.js';

type Progress = { advance(amount: number): void; end(): void };

/** A copy that is done within this time shows nothing. */
const QUIET_MS = 1000;

/** Shows how much of `total` is done, once that has taken a while. */
export function startProgress(saving: PageSaving, names: string[], total: number): Progress {
  let done = 0;
  let isShown = false;
  function advance(amount: number): void {
    done += amount;
    if (isShown) showNotice(saving, { copying: { names, done: done / total } });
  }
  const timer = setTimeout(() => {
    isShown = true;
    advance(0);
  }, QUIET_MS);
  function end(): void {
    clearTimeout(timer);
    if (isShown) showNotice(saving, { copying: undefined });
    isShown = false;
  }
  return { advance, end };
}
