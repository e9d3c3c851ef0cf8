import { moveInto, type Pointer, processPendingCapture } from './capture.js';
import type { Phase } from './pep.js';
import { firePointerEvent } from './pointer-event.js';
import { watchRemovals } from './removals.js';
import { elementAt, isConnected } from './tree.js';

/** Settles capture and boundaries for a pointer over `hit`. Returns where its events now go. */
export function aim(pointer: Pointer, hit: Element | null): Element | null {
  pointer.stopWatchingRemovals?.();
  pointer.stopWatchingRemovals = undefined;
  processPendingCapture(pointer);
  const target = pointer.captor ?? (hit && !isConnected(hit) ? elementAt(pointer.fields) : hit);
  moveInto(pointer, target);
  return target;
}

/** Fires down, move, up or cancel at the captor, else at `hit`. Returns false if it was cancelled. */
export function dispatchInput(
  pointer: Pointer,
  phase: Phase,
  hit: Element | null,
  capturesImplicitly?: boolean,
): boolean {
  const target = aim(pointer, hit) ?? document.documentElement;
  if (phase !== 'move') pointer.isDown = phase === 'down';
  if (phase === 'down' && capturesImplicitly) pointer.pending = target;
  if (pointer.isDown) pointer.stopWatchingRemovals = watchRemovals(pointer);
  return firePointerEvent(target, `pointer${phase}`, pointer.fields);
}

/** From 0 to 1; 0.5 while pressed on a device that reports no force. */
export const toPressure = ({ buttons, pressure }: PointerEventInit): number =>
  buttons ? (pressure && pressure > 0 ? Math.min(pressure, 1) : 0.5) : 0;
