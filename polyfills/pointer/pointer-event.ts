import { defineGlobal } from '../helpers/define-global.js';
import { expectArgument } from '../helpers/expect-argument.js';
import { shared } from '../helpers/shared.js';
import { completeAngles } from './angles.js';
import { isSimulatedDOM } from './detect.js';

type Fields = Record<string, unknown>;

const POINTER_DEFAULTS = {
  pointerId: 0,
  width: 1,
  height: 1,
  pressure: 0,
  tangentialPressure: 0,
  twist: 0,
  pointerType: '',
  isPrimary: false,
  ...completeAngles({}),
};

/** `MouseEvent` gets these wrong for a pointer, or in old browsers lacks them. */
const MOUSE_OVERRIDES = {
  button: 0,
  buttons: 0,
  movementX: 0,
  movementY: 0,
  toElement: null,
  fromElement: null,
};

const COPIED_FIELDS = [
  ...'view screenX screenY clientX clientY movementX movementY button buttons'.split(' '),
  ...'ctrlKey shiftKey altKey metaKey'.split(' '),
  ...Object.keys(POINTER_DEFAULTS),
];

/** The position, buttons and pointer properties that an event or an init has. */
export function readFields(source: object): PointerEventInit {
  const fields: Fields = {};
  for (const name of COPIED_FIELDS) {
    const value = (source as Fields)[name];
    if (value !== undefined) fields[name] = value;
  }
  // Vitest's `window` is no window to jsdom, which refuses it as a view.
  if (fields.view && isSimulatedDOM()) fields.view = null;
  return fields;
}

/** The events that have been through the state machine already. */
export const ownEvents = (): WeakSet<Event> => shared('pointer-events', () => new WeakSet());

/** Safari 9 and Chromium before 43 keep an event's fields on the event, where they hide ours. */
function overrideOwnFields(event: Event, fields: Fields): void {
  for (const name of Object.keys(MOUSE_OVERRIDES)) {
    if (Object.getOwnPropertyDescriptor(event, name)?.configurable) {
      Object.defineProperty(event, name, { value: fields[name] });
    }
  }
}

export function definePointerEvent(): void {
  const slots = new WeakMap<object, Fields>();
  function slot(event: object, name: string): unknown {
    const fields = slots.get(event);
    expectArgument(fields, 'this', 'a PointerEvent');
    return fields[name];
  }

  // Not a class: before Safari 14, `super()` of an event gives a plain `MouseEvent`.
  function PointerEvent(this: unknown, type: string, given?: PointerEventInit | null): Event {
    expectArgument(this instanceof PointerEvent, 'PointerEvent', 'called with new');
    const init = given ?? {};
    const event = Object.setPrototypeOf(new MouseEvent(type, init), Object.getPrototypeOf(this));
    const { coalescedEvents = [], predictedEvents = [] } = init;
    const fields = {
      ...POINTER_DEFAULTS,
      ...MOUSE_OVERRIDES,
      ...readFields(init),
      ...completeAngles(init),
      coalescedEvents,
      predictedEvents,
    };
    slots.set(event, fields);
    overrideOwnFields(event, fields);
    return event;
  }

  const prototype = Object.create(MouseEvent.prototype, {
    constructor: { value: PointerEvent, writable: true, configurable: true },
  });
  prototype.getCoalescedEvents = function getCoalescedEvents(this: Event): Event[] {
    const isOurMove = this.type === 'pointermove' && ownEvents().has(this);
    return isOurMove ? [this] : (slot(this, 'coalescedEvents') as Event[]).slice();
  };
  prototype.getPredictedEvents = function getPredictedEvents(this: Event): Event[] {
    return (slot(this, 'predictedEvents') as Event[]).slice();
  };
  Object.keys({ ...POINTER_DEFAULTS, ...MOUSE_OVERRIDES }).forEach((name) => {
    Object.defineProperty(prototype, name, {
      get(this: Event): unknown {
        return slot(this, name);
      },
      enumerable: true,
      configurable: true,
    });
  });

  const name = { value: 'PointerEvent', configurable: true };
  if (Symbol.toStringTag) Object.defineProperty(prototype, Symbol.toStringTag, name);
  if (Object.getOwnPropertyDescriptor(PointerEvent, 'name')?.configurable) {
    Object.defineProperty(PointerEvent, 'name', name);
  }
  PointerEvent.prototype = prototype;
  defineGlobal('PointerEvent', Object.setPrototypeOf(PointerEvent, MouseEvent));
}

/** Dispatches a pointer event with the flags that its type has. Returns false if it was cancelled. */
export function firePointerEvent(
  target: EventTarget,
  type: string,
  fields: PointerEventInit,
): boolean {
  const bubbles = !/enter|leave/.test(type);
  const cancelable = /down|move|up|over|out/.test(type);
  const init = { ...fields, bubbles, composed: bubbles, cancelable };
  const event = window.PointerEvent ? new PointerEvent(type, init) : withPointer(type, init);
  ownEvents().add(event);
  return target.dispatchEvent(event);
}

/** For a page that has only capture installed, and makes its pointer events itself. */
function withPointer(type: string, init: PointerEventInit): Event {
  const event = new MouseEvent(type, init) as MouseEvent & PointerEventInit;
  event.pointerId = init.pointerId;
  event.pointerType = init.pointerType;
  event.isPrimary = init.isPrimary;
  return event;
}
