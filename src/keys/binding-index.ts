import { type Chord, chordId } from './chord.js';
import type { Registered } from './registry.js';

/** A point that some chords lead to. With an index of these, a press costs the same at any count. */
export interface Step {
  path: Chord[];
  next: Map<string, Step>;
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

export function buildIndex(
  bindings: Registered[],
  chordsOf: (binding: Registered) => Chord[],
): Step {
  const start = createStep([]);
  for (const binding of bindings) {
    let step = start;
    chordsOf(binding).forEach((chord, index, chords) => {
      const next = step.next.get(chordId(chord)) ?? createStep([...step.path, chord]);
      step.next.set(chordId(chord), next);
      step = next;
      if (index === chords.length - 1) step.completed.unshift(binding);
      else step.unfinished.push(binding);
    });
  }
  return start;
}

/** The same point in another index, if its sequence is still bound. */
export const findAgain = (index: Step, { path }: Step): Step | undefined =>
  path.reduce<Step | undefined>((step, chord) => step?.next.get(chordId(chord)), index);

export function stepsAfter(step: Step, chords: Chord[]): Step[] {
  const steps: Step[] = [];
  for (const chord of chords) {
    const next = step.next.get(chordId(chord));
    if (next) steps.push(next);
  }
  return steps;
}
