import { emulated } from '../helpers/emulated.js';
import { activePointers, type Pointer } from './capture.js';
import { isConnected } from './tree.js';

/** `DOMException` has no constructor before Chromium 46 and Safari 10.1. */
export function createError(message: string, name: string): Error {
  try {
    return new DOMException(message, name);
  } catch {
    const error = new Error(message);
    error.name = name;
    return error;
  }
}

function activePointer(pointerId: number): Pointer {
  const pointer = activePointers().get(pointerId | 0);
  if (pointer) return pointer;
  throw createError(`No active pointer has the id ${pointerId}`, 'NotFoundError');
}

const methods = {
  /** https://w3c.github.io/pointerevents/#setting-pointer-capture */
  setPointerCapture(this: Element, pointerId: number): void {
    const pointer = activePointer(pointerId);
    if (!isConnected(this) || document.pointerLockElement) {
      throw createError('The element is detached or the pointer is locked', 'InvalidStateError');
    }
    if (pointer.isDown) pointer.pending = this;
  },

  releasePointerCapture(this: Element, pointerId: number): void {
    const pointer = activePointer(pointerId);
    if (pointer.pending === this) pointer.pending = null;
  },

  hasPointerCapture(this: Element, pointerId: number): boolean {
    return activePointers().get(pointerId | 0)?.pending === this && isConnected(this);
  },
};

export function defineCaptureMethods(): void {
  emulated().add('pointerCapture');
  Element.prototype.setPointerCapture = methods.setPointerCapture;
  Element.prototype.releasePointerCapture = methods.releasePointerCapture;
  Element.prototype.hasPointerCapture = methods.hasPointerCapture;
}
