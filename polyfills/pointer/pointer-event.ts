import { shared } from '../shared.js';
import { defineAttributes, defineGlobal, setSlots } from '../web-idl.js';

const POINTER_DEFAULTS = {
  pointerId: 0,
  width: 1,
  height: 1,
  pressure: 0,
  tangentialPressure: 0,
  tiltX: 0,
  tiltY: 0,
  twist: 0,
  altitudeAngle: Math.PI / 2,
  azimuthAngle: 0,
  pointerType: '',
  isPrimary: false,
};

const MOUSE_FIELDS = [
  'view',
  'screenX',
  'screenY',
  'clientX',
  'clientY',
  'movementX',
  'movementY',
  'ctrlKey',
  'shiftKey',
  'altKey',
  'metaKey',
  'button',
  'buttons',
];

/** The position, buttons and pointer properties that an event or an init has. */
export function readFields(source: object): PointerEventInit {
  const fields: Record<string, unknown> = {};
  for (const name of [...MOUSE_FIELDS, ...Object.keys(POINTER_DEFAULTS)]) {
    const value = Reflect.get(source, name);
    if (value !== undefined) fields[name] = value;
  }
  return fields;
}

export function definePointerEvent(): void {
  class PointerEvent extends MouseEvent {
    constructor(type: string, init?: PointerEventInit) {
      super(type, init);
      setSlots(this, { ...POINTER_DEFAULTS, button: 0, ...readFields(init ?? {}) });
    }

    getCoalescedEvents(): PointerEvent[] {
      return this.type === 'pointermove' ? [this] : [];
    }

    getPredictedEvents(): PointerEvent[] {
      return [];
    }
  }
  const name = { value: 'PointerEvent', configurable: true };
  Object.defineProperty(PointerEvent, 'name', name);
  Object.defineProperty(PointerEvent.prototype, Symbol.toStringTag, name);
  // Also `button`, since MouseEvent turns the -1 of a move into 0.
  for (const field of [...Object.keys(POINTER_DEFAULTS), 'button']) {
    defineAttributes(PointerEvent.prototype, { [field]: null });
  }
  defineGlobal('PointerEvent', PointerEvent);
}

/** The events that have been through the state machine already. */
export const ownEvents = (): WeakSet<Event> => shared('pointer-events', () => new WeakSet());

/** Dispatches a pointer event with the flags that its type has. Returns false if it was cancelled. */
export function firePointerEvent(
  target: EventTarget,
  type: string,
  fields: PointerEventInit,
): boolean {
  const bubbles = !/enter|leave/.test(type);
  const cancelable = /down|move|up|over|out/.test(type);
  const init = { ...fields, bubbles, composed: bubbles, cancelable };
  const { pointerId, pointerType, isPrimary } = fields;
  // Older versions of jsdom have no PointerEvent.
  const event = window.PointerEvent
    ? new PointerEvent(type, init)
    : Object.assign(new MouseEvent(type, init), { pointerId, pointerType, isPrimary });
  ownEvents().add(event);
  return target.dispatchEvent(event);
}
