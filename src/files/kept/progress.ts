import { type PageSaving, showNotice } from '../saves/page-saving.js';

/** A copy that is done within this time shows nothing. */
const QUIET_MS = 1000;

/** Shows how far `work` is, once it has taken a while. `work` reports what it has done of `total`. */
export async function withProgress<Result>(
  saving: PageSaving,
  names: string[],
  total: number,
  work: (advance: (amount: number) => void) => Promise<Result>,
): Promise<Result> {
  let done = 0;
  let isShown = false;
  const show = (): unknown => showNotice(saving, { copying: { names, done: done / total } });
  const timer = setTimeout(() => {
    isShown = true;
    show();
  }, QUIET_MS);
  try {
    return await work((amount) => {
      done += amount;
      if (isShown) show();
    });
  } finally {
    clearTimeout(timer);
    if (isShown) showNotice(saving, { copying: undefined });
    isShown = false;
  }
}
