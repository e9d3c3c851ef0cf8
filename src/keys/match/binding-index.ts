import type { Registered } from '../registry.js';
import type { Chord } from './chord.js';

/** A point that some chords lead to. With an index of these, a press costs the same at any count. */
export interface Step {
  path: Chord[];
  /** By a chord's key, and then by its modifiers. */
  next: Map<string, Step[]>;
  /** The bindings that end here, the winner first. */
  completed: Registered[];
  /** The sequences that go on from here. */
  unfinished: Registered[];
}

const createStep = (path: Chord[]): Step => ({
  path,
  next: new Map(),
  completed: [],
  unfinished: [],
});

export const stepAfter = (step: Step, { key, modifiers }: Chord): Step | undefined =>
  step.next.get(key)?.[modifiers];

function addStep(step: Step, chord: Chord): Step {
  const next = createStep([...step.path, chord]);
  const byModifiers = step.next.get(chord.key) ?? [];
  byModifiers[chord.modifiers] = next;
  step.next.set(chord.key, byModifiers);
  return next;
}

export function buildIndex(
  bindings: Registered[],
  chordsOf: (binding: Registered) => Chord[],
): Step {
  const start = createStep([]);
  for (const binding of bindings) {
    let step = start;
    chordsOf(binding).forEach((chord, index, chords) => {
      step = stepAfter(step, chord) ?? addStep(step, chord);
      if (index === chords.length - 1) step.completed.unshift(binding);
      else step.unfinished.push(binding);
    });
  }
  return start;
}

/** The same point in another index, if its sequence is still bound. */
export const findAgain = (index: Step, { path }: Step): Step | undefined =>
  path.reduce<Step | undefined>((step, chord) => step && stepAfter(step, chord), index);
