// What the menus have in common.
import { css } from 'lit';

export const menuStyles = css`
  [role='menu'] {
    position: fixed;
    z-index: 2147483647;
    inset: auto;
    width: max-content;
    min-width: 180px;
    max-width: min(320px, 100vw - 16px);
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: 6px;
    overflow: auto;
  }
  [role='menu'] button {
    display: flex;
    width: 100%;
    gap: 12px;
    outline-offset: -2px;
  }
`;

const MARGIN = 8;
const GAP = 4;

/** Puts a menu under its button, or above it where there is no room, and inside the viewport. */
export function placeMenu(menu: HTMLElement, button: HTMLElement): void {
  const { ownerDocument } = button;
  const { innerHeight } = ownerDocument.defaultView ?? window;
  const anchor = button.getBoundingClientRect();
  const { width, height } = menu.getBoundingClientRect();
  const start = getComputedStyle(button).direction === 'rtl' ? anchor.right - width : anchor.left;
  const fitsBelow = anchor.bottom + GAP + height <= innerHeight - MARGIN;
  const top = fitsBelow ? anchor.bottom + GAP : anchor.top - GAP - height;
  const rightmost = ownerDocument.documentElement.clientWidth - width - MARGIN;
  menu.style.left = `${Math.max(MARGIN, Math.min(start, rightmost))}px`;
  menu.style.top = `${Math.max(MARGIN, top)}px`;
}

/** The item that a key moves to in a WAI-ARIA menu, or undefined if the key is not for moving. */
function itemAfterKey(key: string, labels: string[], current: number): number | undefined {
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

export const itemsOf = (menu: Element | null): HTMLElement[] => [
  ...(menu?.querySelectorAll<HTMLElement>('[role^=menuitem]') ?? []),
];

/** A menu's `keydown` listener. `close` must put the focus on the menu's button. */
export function onMenuKey(event: KeyboardEvent, close: () => void): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const items = itemsOf(event.currentTarget as Element);
  const labels = items.map((item) => item.textContent?.trim() ?? '');
  const next = itemAfterKey(event.key, labels, items.indexOf(event.target as HTMLElement));
  if (next !== undefined) items[next]?.focus();
  if (event.key === 'Escape' || event.key === 'Tab') close();
  if (event.key === 'Escape' || next !== undefined) event.preventDefault();
}
