// A Web Lock lasts exactly as long as its page, so it tells an open page from one that crashed.

/** Insecure origins and older browsers have none. */
export const hasLocks = (): boolean => !!navigator.locks;

/** Returns the function that releases it. */
export function takeLock(name: string): () => void {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  navigator.locks?.request(name, () => released).catch(() => {});
  return release;
}

/** Their names, in all the pages of this origin. */
export async function heldLocks(): Promise<string[]> {
  const state = await navigator.locks?.query().catch(() => undefined);
  return state?.held?.map(({ name }) => name as string) ?? [];
}

export const isLocked = async (name: string): Promise<boolean> =>
  (await heldLocks()).includes(name);
