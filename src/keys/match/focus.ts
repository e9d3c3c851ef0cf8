import { isField } from '../../core/index.js';
import { isCharacter } from './chord.js';

type KeyGroup = 'arrows' | 'space' | 'enter' | 'characters';

/** The keys that each kind of control keeps, by its ARIA roles, input types and tags. */
const CONTROLS: Record<string, KeyGroup[]> = {
  link: ['enter'],
  'button submit reset image file color summary checkbox switch': ['space', 'enter'],
  'range slider': ['arrows'],
  'radio radiogroup tab grid gridcell media': ['arrows', 'space', 'enter'],
  // These move to the item that starts with what is typed.
  'select combobox listbox option menu menubar menuitem menuitemcheckbox menuitemradio tree treegrid treeitem':
    ['arrows', 'space', 'enter', 'characters'],
};

const KEPT_KEYS = new Map<string | null | undefined, KeyGroup[]>();
for (const [kinds, groups] of Object.entries(CONTROLS)) {
  for (const kind of kinds.split(' ')) KEPT_KEYS.set(kind, groups);
}

/** The start of an event's path, which can also be the document or the window. */
type Focused = Partial<
  Pick<HTMLElement, 'localName' | 'getAttribute'> &
    Record<'type' | 'href', string> &
    Record<'controls', unknown>
>;

function nativeKindOf({ localName, type, href, controls }: Focused): string | undefined {
  if (localName === 'input') return type;
  if (controls) return 'media';
  return href ? 'link' : localName;
}

function groupOf({ key, altKey }: KeyboardEvent): KeyGroup | undefined {
  if (/^(Arrow|Page|Home|End)/.test(key)) return 'arrows';
  if (key === ' ') return 'space';
  if (key === 'Enter') return 'enter';
  return isCharacter(key) && !altKey ? 'characters' : undefined;
}

function isOptedOut(path: EventTarget[]): boolean {
  for (const node of path) {
    // Asking the document or the window for a name that it lacks is slow.
    if (node === document) break;
    if ((node as Focused).getAttribute?.('data-pwa-keys') === 'off') return true;
  }
  return false;
}

/** `composedPath()` is a third of what a press costs, and most come while nothing has focus. */
function pathOf(event: Event): EventTarget[] {
  const { body, documentElement } = document;
  return event.target === body && !body.shadowRoot ? [body, documentElement] : event.composedPath();
}

/** Whether a press belongs to a field, to the focused control, or to a subtree that opted out. */
export function isClaimed(event: KeyboardEvent, target: EventTarget, inFields?: boolean): boolean {
  const path = pathOf(event);
  if (isOptedOut(path)) return true;
  if (isField(path[0])) return !inFields;

  // A binding on the control itself is how that control gets its keys.
  const group = path[0] !== target && !event.ctrlKey && !event.metaKey && groupOf(event);
  if (!group) return false;
  const focused = (path[0] ?? {}) as Focused;
  const kinds = [focused.getAttribute?.('role'), nativeKindOf(focused)];
  const isTyping = group === 'characters' || kinds.includes('select') || kinds.includes('combobox');
  if (isTyping && inFields) return false;
  return kinds.some((kind) => KEPT_KEYS.get(kind)?.includes(group));
}
