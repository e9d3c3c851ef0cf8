import { get, type UseStore, update } from 'idb-keyval';
import { expectArgument, shared } from '../../../polyfills/index.js';
import { inTime, openStore, warn } from '../../core/index.js';
import { parseKeys } from '../match/parse.js';
import { keyRegistry } from '../registry.js';
import {
  chordsInForce,
  defaultChoices,
  type KeyChoices,
  keyChoices,
  readChoices,
} from './choices.js';

type Change = (choices: KeyChoices) => KeyChoices;

interface Connection {
  store: UseStore;
  channel?: BroadcastChannel;
  loaded?: Promise<void>;
  /** What is stored, as far as this page knows. */
  stored: KeyChoices;
  /** Changes that are being stored, or could not be. They stay on top of what other tabs choose. */
  unstored: Change[];
}

const DATABASE = 'pwa-shim-keys';
const RECORD = 'choices';

const connection = (): Connection =>
  shared('key-store', () => ({
    store: openStore(DATABASE, 'keys'),
    stored: defaultChoices(),
    unstored: [],
  }));

function apply(): void {
  const { stored, unstored } = connection();
  Object.assign(
    keyChoices(),
    unstored.reduce((choices, change) => change(choices), stored),
  );
  const registry = keyRegistry();
  registry.chordsFor = chordsInForce;
  for (const scope of registry.scopes.values()) scope.forgetIndex();
  for (const listener of registry.listeners) listener();
}

async function reload(): Promise<void> {
  const state = connection();
  const reading = get(RECORD, state.store).then((record) => {
    state.stored = readChoices(record);
    apply();
  });
  // Nothing is lost until the user chooses something, and that is when we warn.
  await inTime(reading).catch(() => {});
}

/** Applies the user's stored choices, and follows those made in other tabs. `install()` calls it. */
export async function loadKeyChoices(): Promise<void> {
  const state = connection();
  if (!state.loaded && typeof window === 'object') {
    state.loaded = reload();
    window.addEventListener('pageshow', ({ persisted }) => {
      if (persisted) reload();
    });
    try {
      state.channel = new BroadcastChannel(DATABASE);
      state.channel.onmessage = reload;
    } catch {
      // Safari before 15.4 has no BroadcastChannel.
      window.addEventListener('focus', reload);
    }
  }
  await state.loaded;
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
      next = change(readChoices(stored));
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
