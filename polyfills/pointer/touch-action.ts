type Gesture = 'pan-left' | 'pan-right' | 'pan-up' | 'pan-down' | 'pinch-zoom';

/** How far a finger moves before a browser takes it for a scroll, in pixels. */
const SLOP = 15;

/** What a finger that has moved this far is doing. Moving right pans to the left. */
export function toGesture(dx: number, dy: number, fingers: number): Gesture | undefined {
  if (Math.hypot(dx, dy) <= SLOP) return undefined;
  if (fingers > 1) return 'pinch-zoom';
  if (Math.abs(dx) > Math.abs(dy)) return dx > 0 ? 'pan-left' : 'pan-right';
  return dy > 0 ? 'pan-up' : 'pan-down';
}

/** Whether one `touch-action` value leaves a gesture to the browser. An invalid one does. */
function allows(touchAction: string, gesture: Gesture): boolean {
  if (!/none|pan-|pinch-zoom/.test(touchAction)) return true;
  const axis = /left|right/.test(gesture) ? 'pan-x' : /up|down/.test(gesture) ? 'pan-y' : gesture;
  return new RegExp(`${gesture}|${axis}`).test(touchAction);
}

/** Whether CSS and PEP's attribute, on these elements from the touched one up, leave it so. */
export function browserMayHandle(elements: Element[], gesture: Gesture): boolean {
  for (const element of elements) {
    const { touchAction = '', overflowX, overflowY } = getComputedStyle(element);
    const attribute = element.getAttribute('touch-action') ?? '';
    if (!allows(touchAction, gesture) || !allows(attribute, gesture)) return false;
    // Panning is settled at the nearest scroller; zooming only at the root.
    if (gesture !== 'pinch-zoom' && /auto|scroll/.test(overflowX + overflowY)) break;
  }
  return true;
}
