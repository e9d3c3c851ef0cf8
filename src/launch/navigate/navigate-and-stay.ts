interface Navigation extends EventTarget {
  transition: { finished: Promise<void> } | null;
}

/**
 * Goes to a URL, and tells whether this document is still here afterwards: for a fragment, or
 * because the page's router took the navigation over or cancelled it.
 */
export async function navigateAndStay(url: string): Promise<boolean> {
  const { navigation } = window as { navigation?: Navigation };
  const before = location.href;
  let event: Event | undefined;
  const note = (heard: Event): void => {
    event ??= heard;
  };
  navigation?.addEventListener?.('navigate', note);
  location.assign(url);
  navigation?.removeEventListener?.('navigate', note);

  const transition = event && navigation?.transition;
  if (transition) await transition.finished.catch(() => {});
  // Going to the page's own URL loads it anew, unless that has a fragment.
  const hasMoved = location.href !== before || (before === url && url.includes('#'));
  return !!transition || !!event?.defaultPrevented || hasMoved;
}
