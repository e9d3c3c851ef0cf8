// When the default keys are live, and whether they come before the page or after it.
import { sessionState } from '../../../polyfills/index.js';
import {
  createLifetime,
  isInside,
  type Lifetime,
  type PwaDisposable,
  subscribe,
} from '../../core/index.js';
import { type AutomaticBinding, bindAutomaticKeys, watchDocument } from '../../keys/index.js';
import { isAttended, isBehindModal, isPlayerPage } from '../session/attention.js';
import { inFloatingWindow } from '../session/floating-window.js';
import { asLibrary, keyUsers, mediaState } from '../session/players.js';
import { forgetGonePlayers } from '../session/session.js';
import { isWakingAfter } from '../session/web-audio.js';
import type { Effect } from './commands.js';
import { type DefaultKey, defaultKeys } from './default-keys.js';
import { type PageActivity, trackPageActivity } from './page-activity.js';

const changesSlide = (effect?: Effect): boolean => !!effect?.action?.endsWith('slide');

/** Also for a way that it cannot turn, or that key would wait, and turn a slide after the next key has. */
const isOfBoundDeck = (effect?: Effect): boolean =>
  !!effect?.action && sessionState().defaults.slides?.[effect.action] !== undefined;

const isImmediate = (effect?: Effect): boolean =>
  mediaState().owner?.isBound ||
  isOfBoundDeck(effect) ||
  [document.documentElement, document.body].some(
    (element) => element?.getAttribute('data-pwa-keys') === 'immediate',
  );

function isLive(effect: Effect | undefined, press?: KeyboardEvent): boolean {
  if (!effect) return false;
  if (changesSlide(effect) || isOfBoundDeck(effect)) return true;
  const { owner } = mediaState();
  if (owner && (owner.options.keys === false || !isAttended(owner))) return false;
  return !press || !isBehindModal(owner?.element, press);
}

/** What pages do at any key: they note that a keyboard is in use, or wake the element's controls. */
function isRoutine({ type, target }: MutationRecord, element: HTMLMediaElement): boolean {
  if (type !== 'attributes') return false;
  const { documentElement, body, activeElement } = document;
  const isMarkable = [documentElement, body, activeElement].includes(target as Element);
  const focused = activeElement !== body && activeElement;
  const isInFocusedPlayer = !!focused && isInside(element, focused) && isInside(target, focused);
  return isMarkable || isInside(element, target) || isInFocusedPlayer;
}

/**
 * A change to the document is the only sign that a deck has turned its own slide. A page that is no
 * player may have any use for a key, so there too it shows that the key was the page's.
 */
function watchDocumentFor(
  effect: Effect | undefined,
  press: Lifetime,
): (() => boolean) | undefined {
  const element = mediaState().owner?.element;
  if (!element || changesSlide(effect)) return watchDocument(press);
  if (!effect || isPlayerPage()) return undefined;
  return watchDocument(press, (change) => !isRoutine(change, element));
}

function toBinding(keys: string, row: DefaultKey, activity: PageActivity): AutomaticBinding {
  const { name, description, command, opposite, needsFocus, repeat } = row;
  return {
    keys,
    name: `media.${name}`,
    description,
    group: 'Media',
    repeat,
    needsFocus,
    enabled(press) {
      forgetGonePlayers();
      return isLive(command(press), press);
    },
    isUseful: () => isLive(command()) || isLive(opposite?.()),
    isImmediate: (press) => isImmediate(command(press)),
    watchForAnswer(keydown, press) {
      const hasActedOnMedia = activity.watch(keydown);
      const hasChangedDocument = watchDocumentFor(command(keydown), press);
      return () => hasActedOnMedia() || !!hasChangedDocument?.();
    },
    act(press) {
      if (isWakingAfter(press) && !isImmediate(command(press))) return;
      activity.noteOwnAction(command(press)?.action);
      asLibrary(() => command(press)?.run());
    },
  };
}

function bindMediaKeys(): PwaDisposable {
  const lifetime = createLifetime();
  const activity = trackPageActivity(lifetime);
  const bindings: AutomaticBinding[] = [];
  for (const row of defaultKeys()) {
    for (const keys of row.keys.split(' ')) bindings.push(toBinding(keys, row, activity));
  }
  bindAutomaticKeys(lifetime, bindings);
  inFloatingWindow(lifetime, (whileOpen, view) => bindAutomaticKeys(whileOpen, bindings, view));
  return lifetime;
}

/** Keeps the default keys bound for a lifetime. They are bound once, however many want them. */
export function useMediaKeys(lifetime: Lifetime): void {
  const state = mediaState();
  if (!keyUsers.size) state.keys = bindMediaKeys();
  subscribe(lifetime, keyUsers, {}, () => state.keys?.dispose());
}
