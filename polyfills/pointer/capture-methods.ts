import { emulated } from '../emulated.js';
import { activePointers, type Pointer } from './capture.js';
import { isConnected } from './tree.js';

function activePointer(pointerId: number): Pointer {
  const pointer = activePointers().get(pointerId | 0);
  if (pointer) return pointer;
  throw new DOMException(`No active pointer has the id ${pointerId}`, 'NotFoundError');
}

const methods = {
  setPointerCapture(this: Element, pointerId: number): void {
    const pointer = activePointer(pointerId);
    if (!isConnected(this) || document.pointerLockElement) {
      throw new DOMException(
        'The element is detached or the pointer is locked',
        'InvalidStateError',
      );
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
  Object.assign(Element.prototype, methods);
}
