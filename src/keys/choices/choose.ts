// What the user, through the app or the key help, does to their choices.
import { update } from 'idb-keyval';
import { expectArgument } from '../../../polyfills/index.js';
import { inTime } from '../../core/index.js';
import { isBindable, parseKeys } from '../match/check-keys.js';
import { warn } from '../warnings.js';
import { defaultChoices, type KeyChoices, readChoices } from './choices.js';
import { apply, type Change, connection, followChoices, RECORD } from './stored-choices.js';

/** Applies the user's stored choices, and follows those made in other tabs. `install()` calls it. */
export function loadKeyChoices(): Promise<void> {
  connection().isBindable = isBindable;
  return followChoices();
}

async function choose(change: Change): Promise<void> {
  const state = connection();
  state.unstored.push(change);
  apply();
  loadKeyChoices();
  try {
    let next = state.stored;
    const changeStored = (stored: unknown): KeyChoices => {
      const { version = 1 } = (stored ?? {}) as { version?: number };
      if (version > 1) throw new Error('a newer version wrote the record');
      next = change(readChoices(stored, isBindable));
      return next;
    };
    // In one transaction, so that two tabs that choose at once both keep their choice.
    await inTime(update(RECORD, changeStored, state.store));
    state.stored = next;
    state.unstored.splice(state.unstored.indexOf(change), 1);
    apply();
    state.channel?.postMessage(null);
  } catch (error) {
    await warn('storage-unavailable', error);
  }
}

/** Gives the bindings of this name new keys, or with `null` their own. Applies at once; resolves when stored. */
export function remapKey(name: string, keys: string | null): Promise<void> {
  expectArgument(typeof name === 'string', 'name', 'a string');
  if (keys !== null) parseKeys(keys);
  return choose((choices) => {
    const others = choices.remaps.filter(([remapped]) => remapped !== name);
    return { ...choices, remaps: keys === null ? others : [...others, [name, keys]] };
  });
}

/** Turns off, or back on, every binding made only of letters, digits and symbols. */
export const setSingleKeys = (enabled: boolean): Promise<void> =>
  choose((choices) => ({ ...choices, singleKeys: !!enabled }));

/** Forgets all that the user chose. */
export const resetKeys = (): Promise<void> => choose(defaultChoices);
