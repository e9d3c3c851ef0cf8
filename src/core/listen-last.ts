import type { Lifetime } from './lifetime.js';

/** Hears the events that the page's own listeners, even those added later, have not cancelled. */
export function listenLast<Type extends Event>(
  lifetime: Lifetime,
  target: EventTarget,
  type: string,
  listener: (event: Type) => void,
): void {
  const last = (event: Event): void => {
    if (!event.defaultPrevented) listener(event as Type);
  };
  const moveToEnd = (): void => {
    target.removeEventListener(type, last);
    target.addEventListener(type, last);
  };
  lifetime.listen(target, type, last);
  lifetime.listen(target, type, moveToEnd, true);
}
