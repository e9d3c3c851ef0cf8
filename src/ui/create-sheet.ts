import type { CSSResult } from 'lit';

/** A sheet that the document of this window can adopt. */
export function createSheet(view: typeof window, { cssText }: CSSResult): CSSStyleSheet {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(cssText);
  return sheet;
}
