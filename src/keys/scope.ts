import { isClaimed } from './focus.js';
import { chordsOf } from './match.js';
import type { Registered, Registry, Scope } from './registry.js';

function buildIndex(scope: Scope, registry: Registry): Map<string, Registered[]> {
  const index = new Map<string, Registered[]>();
  for (const binding of scope.bindings) {
    let id = '';
    (registry.chordsFor?.(binding) ?? binding.chords).forEach((chord, step, chords) => {
      id += chords[step + 1] ? `${chord} ` : chord;
      index.set(id, [binding, ...(index.get(id) ?? [])]);
    });
  }
  return index;
}

export function createScope(target: EventTarget, registry: Registry): Scope {
  /** The sequences under way, as keys of the index, the longest first. */
  let started = new Set<string>();
  let startedAt = 0;

  const scope: Scope = {
    bindings: [],
    handleEvent(event: KeyboardEvent) {
      // Autofill sends a keydown without a key. A modifier alone must not end a sequence.
      if (!event.key || /^(Shift|Control|Alt|Meta|Caps)/.test(event.key)) return;
      scope.index ??= buildIndex(scope, registry);
      const continued = new Set<string>();
      let winner: Registered | undefined;

      for (const chords of chordsOf(event)) {
        for (const prefix of winner || continued.size ? [] : [...started, '']) {
          const mayRun = (binding: Registered): unknown =>
            // Safari ends a composition before the key that ends it, and says so only by this code.
            !(event.isComposing || (event.keyCode === 229 && event.key !== 'Dead')) &&
            !event.defaultPrevented &&
            (!event.repeat || binding.repeat) &&
            (!prefix || event.timeStamp - startedAt < (binding.timeout ?? 1) * 1000) &&
            !isClaimed(event, target, binding.inFields) &&
            (!binding.enabled || binding.enabled(event));
          for (const chord of winner ? [] : chords) {
            const id = prefix + chord;
            if (scope.index.get(`${id} `)?.some(mayRun)) continued.add(`${id} `);
            const match = scope.index.get(id)?.find(mayRun);
            if (
              match &&
              !(winner && scope.bindings.indexOf(winner) > scope.bindings.indexOf(match))
            )
              winner = match;
          }
        }
      }

      if (!event.repeat) {
        started = continued;
        startedAt = event.timeStamp;
      }
      if (winner) {
        event.preventDefault();
        winner.run(event);
      }
    },
  };
  return scope;
}
