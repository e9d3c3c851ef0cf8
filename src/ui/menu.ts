const MARGIN = 8;
const GAP = 4;

/** Puts a menu under its button, or above it where there is no room, and inside the viewport. */
export function placeMenu(menu: HTMLElement, button: HTMLElement): void {
  const anchor = button.getBoundingClientRect();
  const { width, height } = menu.getBoundingClientRect();
  const start = getComputedStyle(button).direction === 'rtl' ? anchor.right - width : anchor.left;
  const fitsBelow = anchor.bottom + GAP + height <= innerHeight - MARGIN;
  const top = fitsBelow ? anchor.bottom + GAP : anchor.top - GAP - height;
  const rightmost = document.documentElement.clientWidth - width - MARGIN;
  menu.style.left = `${Math.max(MARGIN, Math.min(start, rightmost))}px`;
  menu.style.top = `${Math.max(MARGIN, top)}px`;
}

/** The item that a key moves to in a WAI-ARIA menu, or undefined if the key is not for moving. */
export function itemAfterKey(key: string, labels: string[], current: number): number | undefined {
  const count = labels.length;
  const moves: Record<string, number> = {
    ArrowDown: (current + 1) % count,
    ArrowUp: (current + count - 1) % count,
    Home: 0,
    End: count - 1,
  };
  if (key.length > 1 || key === ' ') return moves[key];
  return labels
    .map((_, step) => (current + step + 1) % count)
    .find((index) => labels[index]?.toLowerCase().startsWith(key.toLowerCase()));
}
