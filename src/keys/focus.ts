// Each is tried on an element's ARIA role, its input type and its tag name, one to a line.
const FIELD = /^(input|text|select|search|combo|spin)\w*$/m;
const USES_ARROWS = /^(range|slider|radio|menu|tab$|option|listbox|tree|grid|media)\w*$/m;
const USES_SPACE =
  /^(button|submit|reset|image|file|color|summary|check|switch|radio|menu|tab$|option|listbox|tree|grid|media)\w*$/m;

type Focusable = Partial<HTMLInputElement & HTMLMediaElement & HTMLAnchorElement>;

/** Whether a press belongs to a field, to the focused control, or to a subtree that opted out. */
export function isClaimed(event: KeyboardEvent, target: EventTarget, inFields?: boolean): unknown {
  const path = event.composedPath() as Focusable[];
  const [focused = {}] = path;
  const { key } = event;
  if (path.some((node) => node.getAttribute?.('data-pwa-keys') === 'off')) return true;
  const tag = focused.controls ? 'media' : focused.href ? 'link' : focused.localName;
  const kinds = `${focused.getAttribute?.('role')}\n${focused.type}\n${tag}`;
  if (
    focused.isContentEditable ||
    (FIELD.test(kinds) && !USES_ARROWS.test(kinds) && !USES_SPACE.test(kinds))
  ) {
    return !inFields;
  }
  const isUsed = /^(Arrow|Page|Home|End)/.test(key)
    ? USES_ARROWS.test(kinds)
    : (key === 'Enter' && /^link$/m.test(kinds)) ||
      (/^(Enter| )/.test(key) && USES_SPACE.test(kinds));
  return isUsed && focused !== target && !event.ctrlKey && !event.metaKey;
}
