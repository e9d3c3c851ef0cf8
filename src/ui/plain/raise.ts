/** Lifts an element above all else on the page, in the browsers that have popovers. */
export function raise(element: HTMLElement | null | undefined): void {
  if (!element?.isConnected || !element.popover || !element.showPopover) return;
  if (!element.matches(':popover-open')) element.showPopover();
}
