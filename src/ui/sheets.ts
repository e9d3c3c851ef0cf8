import type { CSSResult } from 'lit';
import type { Lifetime } from '../core/index.js';

/** A sheet that the document of this window can adopt. */
export function createSheet(view: typeof window, { cssText }: CSSResult): CSSStyleSheet {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(cssText);
  return sheet;
}

/** Styles one of the page's own elements for a lifetime, in a browser that can adopt a sheet. */
export function addPageStyles(element: Element, styles: CSSResult, lifetime: Lifetime): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets) return;
  const sheet = createSheet(window, styles);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  lifetime.add(() => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}
