type Handler = (this: EventTarget, event: Event) => unknown;

const CAPTURE_EVENTS = ['gotpointercapture', 'lostpointercapture'];
export const BOUNDARY_EVENTS = ['pointerover', 'pointerenter', 'pointerout', 'pointerleave'];
export const INPUT_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];

function defineHandlerProperty(owner: object, type: string): void {
  const handlers = new WeakMap<EventTarget, Handler | null>();
  function listener(this: EventTarget, event: Event): void {
    if (handlers.get(this)?.call(this, event) === false) event.preventDefault();
  }
  Object.defineProperty(owner, `on${type}`, {
    enumerable: true,
    configurable: true,
    get(this: EventTarget): Handler | null {
      return handlers.get(this) ?? null;
    },
    set(this: EventTarget, handler: unknown): void {
      const isSet = typeof handler === 'function';
      handlers.set(this, isSet ? (handler as Handler) : null);
      if (isSet) this.addEventListener(type, listener);
      else this.removeEventListener(type, listener);
    },
  });
}

/** Defines the `onpointer…` properties that are missing, and adopts what the page already assigned. */
export function defineHandlerProperties(): void {
  const elements: EventTarget[] = Array.prototype.slice.call(document.querySelectorAll('*'));
  const existing = [window, document, ...elements] as unknown as Record<string, unknown>[];
  [...INPUT_EVENTS, ...BOUNDARY_EVENTS, ...CAPTURE_EVENTS].forEach((type) => {
    const name = `on${type}`;
    if (name in HTMLElement.prototype) return;
    const assigned = existing
      .filter((target) => target[name])
      .map((target) => ({ target, handler: target[name] }));
    for (const { target } of assigned) delete target[name];
    for (const owner of [HTMLElement.prototype, SVGElement.prototype, Document.prototype, window]) {
      defineHandlerProperty(owner, type);
    }
    for (const { target, handler } of assigned) target[name] = handler;
  });
}
