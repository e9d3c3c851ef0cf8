import { shared } from '../helpers/shared.js';
import { firePointerEvent } from './pointer-event.js';
import { ancestry, contains, isConnected } from './tree.js';

export interface Pointer {
  /** The fields of its latest event. */
  fields: PointerEventInit;
  isDown: boolean;
  /** The spec's "pending pointer capture target override". */
  pending: Element | null;
  /** The spec's "pointer capture target override". */
  captor: Element | null;
  /** The nodes that the page believes it to be inside, innermost first. */
  entered: Node[];
  /** The node that it was over has been taken out, so the first of `entered` never had its `pointerover`. */
  hasLostTarget?: boolean;
  stopWatchingRemovals?(): void;
}

export const activePointers = (): Map<number, Pointer> => shared('pointers', () => new Map());

/** Records a pointer's latest event, and makes the pointer active if it is new. */
export function trackPointer(fields: PointerEventInit): Pointer {
  const id = fields.pointerId ?? 0;
  const pointer = activePointers().get(id) ?? {
    fields,
    isDown: false,
    pending: null,
    captor: null,
    entered: [],
  };
  pointer.fields = fields;
  activePointers().set(id, pointer);
  return pointer;
}

/** Fires the boundary events that take a pointer to `target`, or out of the page. */
export function moveInto(pointer: Pointer, target: Element | null): void {
  const from = pointer.hasLostTarget ? undefined : (pointer.entered[0] ?? null);
  if (from === target) return;
  pointer.hasLostTarget = false;
  const left = pointer.entered.filter(isConnected);
  const entered = ancestry(target);
  pointer.entered = entered;
  const fire = (node: Node, type: string, relatedTarget: Node | null): void => {
    firePointerEvent(node, type, { ...pointer.fields, relatedTarget });
  };
  if (from && from === left[0]) fire(from, 'pointerout', target);
  for (const node of left) if (!contains(entered, node)) fire(node, 'pointerleave', target);
  if (target) fire(target, 'pointerover', left[0] ?? null);
  for (const node of [...entered].reverse()) {
    if (!contains(left, node)) fire(node, 'pointerenter', left[0] ?? null);
  }
}

/**
 * The spec's "process pending pointer capture".
 * https://w3c.github.io/pointerevents/#process-pending-pointer-capture
 */
export function processPendingCapture(pointer: Pointer): void {
  if (pointer.pending && !isConnected(pointer.pending)) pointer.pending = null;
  const { captor, pending, fields } = pointer;
  if (captor === pending) return;
  pointer.captor = null;
  if (captor)
    firePointerEvent(isConnected(captor) ? captor : document, 'lostpointercapture', fields);
  if (pending && isConnected(pending)) {
    pointer.captor = pending;
    moveInto(pointer, pending);
    firePointerEvent(pending, 'gotpointercapture', fields);
    // A captor that has removed itself in answer gets no more events.
    if (!isConnected(pending)) processPendingCapture(pointer);
  }
}

/**
 * The spec's "implicit release of pointer capture", after `pointerup` or `pointercancel`.
 * https://w3c.github.io/pointerevents/#implicit-release-of-pointer-capture
 */
export function releaseImplicitly(pointer: Pointer): void {
  pointer.isDown = false;
  pointer.pending = null;
  processPendingCapture(pointer);
}

/**
 * The spec's "implicit pointer capture" is for devices that touch the screen.
 * https://w3c.github.io/pointerevents/#implicit-pointer-capture
 */
export const touchesScreen = ({ pointerType }: PointerEventInit): boolean =>
  pointerType === 'touch';
