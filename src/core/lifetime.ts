import type { PwaDisposable } from './disposable.js';

export interface SignalOptions {
  /** Aborting it is the same as calling `dispose()`. */
  signal?: AbortSignal;
}

export interface Lifetime extends PwaDisposable {
  isOver: boolean;
  /** Runs `cleanUp` on disposal, or now if that has happened. */
  add(cleanUp: () => unknown): void;
  /** Listens to space-separated event types until disposal. */
  listen<Type extends Event>(
    target: EventTarget,
    types: string,
    listener: (event: Type) => unknown,
    capture?: boolean,
  ): void;
}

/** Collects what a binding has to undo. Older browsers lack `addEventListener`'s own `signal`. */
export function createLifetime(signal?: AbortSignal): Lifetime {
  const cleanUps: (() => unknown)[] = [];
  const lifetime: Lifetime = {
    isOver: !!signal?.aborted,
    add(cleanUp) {
      if (lifetime.isOver) cleanUp();
      else cleanUps.push(cleanUp);
    },
    listen(target, types, listener, capture) {
      for (const type of types.split(' ')) {
        target.addEventListener(type, listener as EventListener, capture);
        lifetime.add(() => target.removeEventListener(type, listener as EventListener, capture));
      }
    },
    dispose() {
      lifetime.isOver = true;
      while (cleanUps.length) cleanUps.pop()?.();
    },
  };
  if (signal) lifetime.listen(signal, 'abort', lifetime.dispose);
  return lifetime;
}

/** Keeps `member` in a set for a lifetime. `onEmpty` runs if it was the last one there. */
export function subscribe<Member>(
  lifetime: Lifetime,
  members: { add(member: Member): unknown; delete(member: Member): unknown; size: number },
  member: Member,
  onEmpty?: () => void,
): void {
  members.add(member);
  lifetime.add(() => {
    members.delete(member);
    if (!members.size) onEmpty?.();
  });
}
