import { isClaimed } from './focus.js';
import { chordsOf } from './match.js';
import type { Index, Registered, Registry, Scope } from './registry.js';

function buildIndex(scope: Scope, registry: Registry): Index {
  const index: Index = new Map();
  for (const binding of scope.bindings) {
    let id = '';
    (registry.chordsFor?.(binding) ?? binding.chords).forEach((chord, step, chords) => {
      id += step ? ` ${chord}` : chord;
      const lists = index.get(id) ?? [[], []];
      lists[chords[step + 1] ? 1 : 0].unshift(binding);
      index.set(id, lists);
    });
  }
  return index;
}

export function createScope(target: EventTarget, registry: Registry): Scope {
  /** The sequences under way, as keys of the index, the longest first, and then none. */
  let prefixes = [''];
  let startedAt = 0;

  const scope: Scope = {
    bindings: [],
    listener(event) {
      const { key, repeat } = event;
      // Autofill sends a keydown without a key. A modifier alone must not end a sequence.
      if (!key || /^(Shift|Control|Alt|Meta|Caps)/.test(key)) return;
      scope.index ??= buildIndex(scope, registry);
      const continued: string[] = [];
      let winner: Registered | undefined;

      for (const chords of chordsOf(event)) {
        for (const prefix of prefixes) {
          const mayRun = (binding: Registered): unknown =>
            // Safari ends a composition before the key that ends it, and says so only by this code.
            !(event.isComposing || (event.keyCode === 229 && key !== 'Dead')) &&
            !event.defaultPrevented &&
            (!repeat || binding.repeat) &&
            (!prefix || event.timeStamp - startedAt < (binding.timeout ?? 1) * 1000) &&
            !isClaimed(event, target, binding.inFields) &&
            (!binding.enabled || binding.enabled(event));
          for (const chord of chords) {
            const id = prefix + chord;
            const [whole, started] = scope.index.get(id) ?? [];
            if (started?.some(mayRun)) continued.push(`${id} `);
            const match = whole?.find(mayRun);
            if (
              match &&
              !(winner && scope.bindings.indexOf(winner) > scope.bindings.indexOf(match))
            )
              winner = match;
          }
          if (winner) break;
        }
        if (winner || continued[0]) break;
      }

      if (!repeat) prefixes = [...continued, ''];
      startedAt = event.timeStamp;
      if (winner) {
        event.preventDefault();
        winner.run(event);
      }
    },
  };
  return scope;
}
