// The user's newest work, laid over the user's files: what a page reads, and what its saves replace.
import { randomId } from '../../core/index.js';
import type { HeldSaves } from './held-saves.js';
import type { Listed } from './listed.js';
import { flatten } from './lists.js';
import type { Outcome } from './rules/picked-again.js';
import { allOvertaken, datedName, lineageOf, overtaken, replacedBy } from './rules/versions.js';
import { type Change, isRemoval, type Place, type Save, slotOf, type Witness } from './save.js';

export interface Overlay {
  /** The saves of one file, the oldest first. */
  versionsOf(place: Place): Listed[];
  /** Whether it is the version of its file that this page last read or saved. */
  isRead(save: Save): boolean;
  /** Gives its content to the page. Rejects if that cannot be read. */
  read(save: Listed): Promise<Blob>;
  /** Acts on what a pick has shown, with the `witnesses` that a folder has now. What it carries on must have been read. */
  settle(outcomes: Outcome<Listed>[], witnesses?: Witness[]): Promise<void>;
  /** Gives each a name with its date. One without content is dropped. */
  setApart(saves: Listed[]): Promise<unknown>;
  /** Does that for what other tabs have overtaken. */
  untangle(): Promise<unknown>;
  /** Lists the saves that these changes make. `stored` tells whether storage has them. */
  apply(changes: Change[]): Promise<{ saves: Listed[]; stored: Promise<boolean> }>;
}

const hasLeft = ({ sent, page }: Listed): boolean => !!(sent ?? page.hasLeft);

export function createOverlay(held: HeldSaves, now: () => number, scope: () => string): Overlay {
  /** By `slotOf`, the id of a save. */
  const lastRead = new Map<string, string>();

  const versionsOf = (place: Place): Listed[] =>
    held.namesakesOf(place).filter(({ file }) => file === place.file);
  const isRead = (save: Save): boolean => lastRead.get(slotOf(save)) === save.id;

  function userMayHave(place: Place): boolean {
    const kinds = [undefined, 'directory'] as const;
    const saves = flatten(kinds.map((kind) => versionsOf({ ...place, kind })));
    return !saves.some((save) => save.isNew && !hasLeft(save));
  }

  /** A twin that has not left this browser will be in the same ZIP file as the removal. */
  function riskOf(change: Change, twins = change.twins): Change['mayReplace'] {
    if (!twins || change.mayReplace === 'unseen') return change.mayReplace;
    const isAtRisk = (path: string): boolean =>
      isRemoval(change) ? userMayHave({ ...change, path }) : !change.kind;
    return twins.some(isAtRisk) ? 'twin' : undefined;
  }

  function setApart(saves: Listed[]): Promise<unknown> {
    const named = saves.filter(({ kind, apartAs }) => !kind && !apartAs);
    return Promise.all([
      held.remove(saves.filter(({ kind }) => kind)),
      held.setStatus(named, (save) => ({ apartAs: datedName(save, held.namesakesOf(save)) })),
    ]);
  }

  async function read(save: Listed): Promise<Blob> {
    await held.detach(save);
    lastRead.set(slotOf(save), save.id);
    return save.content;
  }

  async function settle(outcomes: Outcome<Listed>[], witnesses?: Witness[]): Promise<void> {
    const carried = flatten(outcomes.map(({ carried }) => (carried ? [carried] : [])));
    const apart = flatten(outcomes.map((outcome) => outcome.apart));
    held.setCarried(carried, true);
    held.setCarried(apart, false);
    for (const save of apart.filter(isRead)) lastRead.delete(slotOf(save));
    const arrived = flatten(outcomes.map((outcome) => outcome.arrived));
    // The app has undone something since the last ZIP file, which would do it again.
    const isUndone = witnesses && [...arrived, ...apart].some(({ sent }) => !sent);
    const removing = held.remove(arrived);
    const risks = new Map(
      outcomes.map(({ carried, twins }) => [carried, carried && riskOf(carried, twins)]),
    );
    const changed = carried.filter(
      (save) =>
        isUndone ||
        save.mayReplace !== risks.get(save) ||
        save.apartAs ||
        String(save.witnesses) !== String(witnesses),
    );
    await Promise.all([
      removing,
      setApart(apart),
      held.setStatus(changed, (save) => ({
        apartAs: undefined,
        witnesses,
        mayReplace: risks.get(save),
        sent: save.sent && isUndone ? { ...save.sent, as: '' } : save.sent,
      })),
    ]);
  }

  async function plan(change: Change): Promise<{ added: Save[]; replaced: Listed[] }> {
    const read = held.byId(lastRead.get(slotOf(change)));
    const replaced = replacedBy(change, held.namesakesOf(change), read);
    const [save] = replaced.slice(-1);
    const lineage = await lineageOf(change, save && { save, hasLeft: hasLeft(save) });
    if (!lineage) return { added: [], replaced };
    const { earlierMarks: _, twins: __, ...content } = { ...change, mayReplace: riskOf(change) };
    const stamp = { version: 2 as const, id: randomId(), scope: scope(), savedAt: now() };
    return { added: [{ ...content, ...lineage, ...stamp }], replaced };
  }

  async function apply(changes: Change[]): ReturnType<Overlay['apply']> {
    const plans = await Promise.all(changes.map(plan));
    const added = flatten(plans.map((each) => each.added));
    const replaced = flatten(plans.map((each) => each.replaced));
    const storing = held.add(added, replaced);
    for (const save of added) lastRead.set(slotOf(save), save.id);
    setApart(flatten(added.map((save) => overtaken(held.namesakesOf(save)))));
    // What was to be replaced is then still in storage. On the next visit it must not pass for the newest.
    storing.then((isStored) => isStored || setApart(replaced.filter(({ kind }) => !kind)));
    return { saves: added.map(({ id }) => held.byId(id) as Listed), stored: storing };
  }

  return {
    versionsOf,
    isRead,
    read,
    settle,
    setApart,
    untangle: () => setApart(allOvertaken(held.all())),
    apply,
  };
}
