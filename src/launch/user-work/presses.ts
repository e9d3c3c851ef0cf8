// Follows the main button or a finger from down to up, to tell a click from a drag or a selection.
import type { Lifetime } from '../../core/index.js';
import { pathOf } from './work-rules.js';

interface Press {
  down: PointerEvent;
  path: Element[];
  isDrag: boolean;
  hasSelected: boolean;
}

/** In CSS pixels. A hand moves less than this during a click. */
const SHORTEST_DRAG = 5;

export function watchPresses(lifetime: Lifetime, onPress: (press: Press) => void): void {
  let pressed:
    | { down: PointerEvent; path: Element[]; distance: number; selected: string }
    | undefined;

  function start(down: PointerEvent): void {
    const path = pathOf(down);
    pressed = down.button
      ? undefined
      : { down, path, distance: 0, selected: String(getSelection()) };
  }

  function follow({ type, clientX, clientY }: PointerEvent): void {
    if (!pressed) return;
    const { down, path, selected } = pressed;
    const distance = Math.hypot(clientX - down.clientX, clientY - down.clientY);
    pressed.distance = Math.max(pressed.distance, distance);
    if (type === 'pointerup') {
      const hasSelected = ![selected, ''].includes(String(getSelection()));
      onPress({ down, path, isDrag: pressed.distance >= SHORTEST_DRAG, hasSelected });
    }
    if (type !== 'pointermove') pressed = undefined;
  }

  lifetime.listen(window, 'pointerdown', start, true);
  // A touch that becomes a scroll ends in pointercancel.
  lifetime.listen(window, 'pointermove pointerup pointercancel', follow, true);
}
