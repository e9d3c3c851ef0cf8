// What is not work. All other input is, since a missed question costs the user's document.
import { isField } from '../../core/index.js';

const IGNORED = `audio, video, [data-pwa-player], [type=file], search, [role^=search], [type=search],
  pwa-now-playing, pwa-shortcuts, pwa-key-help, pwa-drop-overlay, pwa-held-saves`;
const SEARCH_NAMES = ['name', 'id', 'placeholder', 'aria-label', 'inputmode', 'enterkeyhint'];
const BUTTON = `a[href], button:not([role]), summary, select, [type=submit],
  [role=button], [role=link], [role=menuitem], [role=tab]`;
const SLIDER = '[type=range], [role=slider]';
/** These move about, scroll or select, unless the page makes a command of them. */
const QUIET_KEY = /^(Shift|Control|Alt.*|Meta|CapsLock|Tab|Escape|Arrow.*|Page.*|Home|End|F\d+)$/;

/** The event's element and those around it, through shadow roots. The rules take this. */
export const pathOf = (event: Event): Element[] =>
  event.composedPath().filter((node): node is Element => node instanceof Element);

const has = (path: Element[], selector: string): boolean =>
  path.some((each) => each.matches(selector));

/** A player, a search box, or one of our elements. */
export function isIgnored(path: Element[]): boolean {
  const isSearch = (name: string): boolean =>
    /^(search\b|q$|query$)/i.test(path[0]?.getAttribute(name) ?? '');
  return has(path, IGNORED) || (path[0]?.localName === 'input' && SEARCH_NAMES.some(isSearch));
}

export function isQuietKey(event: KeyboardEvent, [target]: Element[]): boolean {
  const pressesOrScrolls = /^( |Enter)$/.test(event.key) && !isField(target);
  const isQuiet = QUIET_KEY.test(event.key) || event.ctrlKey || event.metaKey || pressesOrScrolls;
  return isQuiet && !event.defaultPrevented;
}

/** It scrolls, puts the caret somewhere, or is a plain click on a button or a link. */
export function isQuietPress({ offsetX }: PointerEvent, path: Element[], isDrag: boolean): boolean {
  const [target] = path;
  if (!target) return true;
  const scrolls = target.scrollHeight > target.clientHeight && offsetX > target.clientWidth;
  if (scrolls || isField(target) || target.matches('html, body, [role=scrollbar]')) return true;
  return !isDrag && (has(path, BUTTON) || target.matches('p, h1, h2, h3, h4, h5, h6'));
}

/** Such input was a player's control, if media has answered it. */
export function mayControlMedia(path: Element[], isDrag = false): boolean {
  if (isDrag) return has(path, SLIDER) || !!path[0]?.querySelector(SLIDER);
  return !isField(path[0]) && path[0]?.localName !== 'canvas';
}
