// Which input events make something, as opposed to searching, scrolling or using a control.

const SEARCH_AREA = 'search, [role=search], [role=searchbox]';
const SEARCH_WORDS = /search|filter|^(q|query)$/i;
const NAMING_ATTRIBUTES = 'type inputmode enterkeyhint name id placeholder aria-label'.split(' ');

const CONTROL = `a[href], button, input, select, label, summary, audio, video, pwa-now-playing,
  [data-pwa-player], [role=button], [role=slider], [role=scrollbar]`;
const DRAWING_CURSOR = /crosshair|cell|move|grab|url/;
/** In CSS pixels. A hand moves less than this during a click. */
const SHORTEST_DRAG = 5;

export const elementsOf = (event: Event): Element[] =>
  event.composedPath().filter((node): node is Element => node instanceof Element);

export function isSearchBox(event: Event): boolean {
  const path = elementsOf(event);
  const [field] = path;
  if (path.some((element) => element.matches(SEARCH_AREA))) return true;
  return (
    field?.localName === 'input' &&
    NAMING_ATTRIBUTES.some((name) => SEARCH_WORDS.test(field.getAttribute(name) ?? ''))
  );
}

/** A grid, or an editor that uses EditContext, changes its document without an input event. */
export function isEditingKey(event: KeyboardEvent): boolean {
  const { editContext } = (event.composedPath()[0] ?? {}) as { editContext?: unknown };
  return event.key === 'Delete' || event.key === 'Backspace' || !!editContext;
}

function isDrawingSurface(element: Element): boolean {
  const { touchAction, cursor } = getComputedStyle(element);
  return element.localName === 'svg' || touchAction === 'none' || DRAWING_CURSOR.test(cursor);
}

/**
 * `path` is that of the `pointerdown`, since a stroke can end anywhere. A click on a canvas can fill
 * or set a pixel. On other surfaces it takes a drag.
 */
export function isDrawing(path: Element[], distance: number): boolean {
  if (path.some((element) => element.matches(CONTROL))) return false;
  if (path[0]?.localName === 'canvas') return true;
  return distance >= SHORTEST_DRAG && path.some(isDrawingSurface);
}
