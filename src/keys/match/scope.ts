import { setWeakly } from '../../core/index.js';
import type { Registered, Registry, Scope } from '../registry.js';
import { buildIndex, findAgain, type Step, stepAfter } from './binding-index.js';
import type { Chord } from './chord.js';
import { isClaimed } from './focus.js';
import { standInChords, typedChords } from './match.js';
import { isModifierKey, readPress } from './press.js';

const DEFAULT_SEQUENCE_TIMEOUT = 1;
const IME_KEY_CODE = 229;

/**
 * Safari ends a composition before the key that ends it, and says so only by the key code.
 * https://webkit.org/b/165004
 */
const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || (event.keyCode === IME_KEY_CODE && event.key !== 'Dead');

export function createScope(target: EventTarget, registry: Registry): Scope {
  let index: Step | undefined;
  /** The bindings of the index. The later wins. */
  let ranked: Registered[];
  /** Where the sequences under way have got to, the longest first, and last the index itself. */
  let positions: Step[] = [];
  let lastStepAt = 0;

  function currentIndex(): Step {
    if (!index) {
      ranked = registry.rank?.(scope.bindings) ?? scope.bindings;
      const built = buildIndex(ranked, registry.chordsFor ?? (({ chords }) => chords));
      const underWay = positions.slice(0, -1).map((step) => findAgain(built, step));
      positions = [...underWay.filter((step) => !!step), built];
      index = built;
    }
    return index;
  }

  function mayRun(binding: Registered, event: KeyboardEvent, from: Step): boolean {
    const { repeat, timeout = DEFAULT_SEQUENCE_TIMEOUT, inFields } = binding;
    if (event.defaultPrevented || registry.taken === event || isComposing(event)) return false;
    if (event.repeat && !repeat) return false;
    if (from !== index && event.timeStamp - lastStepAt >= timeout * 1000) return false;
    if (isClaimed(event, target, inFields)) return false;
    return !binding.enabled || !!binding.enabled(event);
  }

  const outranks = (a: Registered, b: Registered): boolean => ranked.indexOf(a) > ranked.indexOf(b);

  /** The binding that the chords complete, and the sequences that they take a step further. */
  function follow(chords: Chord[], event: KeyboardEvent): { winner?: Registered; next: Step[] } {
    const next: Step[] = [];
    let winner: Registered | undefined;
    for (const from of positions) {
      for (const chord of chords) {
        const step = stepAfter(from, chord);
        if (!step) continue;
        const isAllowed = (binding: Registered): boolean => mayRun(binding, event, from);
        if (step.unfinished.some(isAllowed)) next.push(step);
        const match = step.completed.find(isAllowed);
        if (match && (!winner || outranks(match, winner))) winner = match;
      }
      if (winner) break;
    }
    return { winner, next };
  }

  function run(binding: Registered, event: KeyboardEvent): void {
    if (binding.preventDefault === false) setWeakly(registry, 'taken', event);
    else event.preventDefault();
    binding.watchRelease?.(binding, event);
    binding.run(event);
  }

  const scope: Scope = {
    bindings: [],
    forgetIndex() {
      index = undefined;
    },
    candidatesFor(event) {
      const press = readPress(event);
      if (!press) return [];
      currentIndex();
      const candidates: Registered[] = [];
      for (const chord of typedChords(press).concat(standInChords(press))) {
        for (const from of positions) candidates.push(...(stepAfter(from, chord)?.completed ?? []));
      }
      return candidates;
    },
    onKeyDown(event) {
      const press = readPress(event);
      if (!press) return;
      const start = currentIndex();
      let found = follow(typedChords(press), event);
      // A universal key has no stand-ins. Most presses are such keys, so skip the second search.
      if (!found.winner && !found.next.length && !press.isUniversal) {
        found = follow(standInChords(press), event);
      }

      const advances = found.next.length > 0;
      const interrupts = positions.length > 1 && !isModifierKey(press.key);
      if ((advances || interrupts) && !event.repeat) {
        positions = [...found.next, start];
        lastStepAt = event.timeStamp;
      }
      if (found.winner) run(found.winner, event);
    },
  };
  return scope;
}
