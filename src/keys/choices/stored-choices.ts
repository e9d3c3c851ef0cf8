import { get, type UseStore } from 'idb-keyval';
import { shared } from '../../../polyfills/index.js';
import { inTime, openStore } from '../../core/index.js';
import { keyRegistry } from '../registry.js';
import {
  chordsInForce,
  chosenLast,
  defaultChoices,
  type KeyChoices,
  type KeysTest,
  keyChoices,
  readChoices,
} from './choices.js';

export type Change = (choices: KeyChoices) => KeyChoices;

export interface Connection {
  store: UseStore;
  channel?: BroadcastChannel;
  loaded?: Promise<void>;
  /** Knows every key's name. Absent in the media script and `pwa-shim/auto`, which check only the form of stored keys. */
  isBindable?: KeysTest;
  /** What is stored, as far as this page knows. */
  stored: KeyChoices;
  /** Changes that are being stored, or could not be. They stay on top of what other tabs choose. */
  unstored: Change[];
}

const DATABASE = 'pwa-shim-keys';
export const RECORD = 'choices';

export const connection = (): Connection =>
  shared('key-store', () => ({
    store: openStore(DATABASE, 'keys'),
    stored: defaultChoices(),
    unstored: [],
  }));

export function apply(): void {
  const { stored, unstored } = connection();
  Object.assign(
    keyChoices(),
    unstored.reduce((choices, change) => change(choices), stored),
  );
  const registry = keyRegistry();
  registry.chordsFor = chordsInForce;
  registry.rank = chosenLast;
  for (const scope of registry.scopes.values()) scope.forgetIndex();
  for (const listener of registry.listeners) listener();
}

async function reload(): Promise<void> {
  const state = connection();
  const reading = get(RECORD, state.store).then((record) => {
    state.stored = readChoices(record, state.isBindable);
    apply();
  });
  // Nothing is lost until the user chooses something, and that is when we warn.
  await inTime(reading).catch(() => {});
}

/** Applies the user's stored choices, and follows those made in other tabs. */
export async function followChoices(): Promise<void> {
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
      // https://developer.mozilla.org/docs/Web/API/BroadcastChannel
      window.addEventListener('focus', reload);
    }
  }
  await state.loaded;
}
