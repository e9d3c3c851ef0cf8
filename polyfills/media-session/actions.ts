import { callPage } from '../helpers/call-page.js';
import { expectArgument } from '../helpers/expect-argument.js';
import { callNative, sessionChanged, sessionState } from './session-state.js';
import {
  MEDIA_ACTIONS,
  type MediaAction,
  type MediaActionDetails,
  type MediaActionHandler,
} from './types.js';

const TRANSPORT: MediaAction[] = ['play', 'pause', 'stop'];

export const isKnownAction = (action: unknown): action is MediaAction =>
  MEDIA_ACTIONS.includes(action as MediaAction);

export function expectAction(action: unknown): asserts action is MediaAction {
  expectArgument(isKnownAction(action), `action "${action}"`, 'a media action');
}

export function handlerFor(action: MediaAction): MediaActionHandler | false | undefined {
  const { handlers, defaults } = sessionState();
  return handlers[action] || (defaults.slides?.[action] ?? defaults.media?.[action]);
}

/**
 * Runs the app's handler for an action, else that of the bound media or slides, before returning.
 * What the handler throws is reported, not thrown. Returns false where nothing handles the action.
 */
export function runMediaAction(
  action: MediaAction,
  details?: Omit<MediaActionDetails, 'action'>,
): boolean {
  expectAction(action);
  if (action === 'seekto') {
    expectArgument(Number.isFinite(details?.seekTime), 'details.seekTime', 'a number');
  }
  sessionState().source?.beforeAction?.();
  const handler = handlerFor(action);
  if (handler && TRANSPORT.includes(action)) sessionState().seemsPlaying = action === 'play';
  if (handler) callPage(() => handler.call(navigator.mediaSession, { ...details, action }));
  return !!handler;
}

function runForOS(action: MediaAction, details: MediaActionDetails): void {
  const state = sessionState();
  state.isRunningForOS = true;
  try {
    runMediaAction(action, details);
  } finally {
    state.isRunningForOS = false;
  }
}

/** Brings the OS's buttons in line with the table. With `again`, repeats what it was told before. */
export function offerActions(again?: boolean): void {
  const { handlers, defaults, offered, isWithheld } = sessionState();
  const hasTracks = !!(handlerFor('nexttrack') || handlerFor('previoustrack'));
  for (const action of MEDIA_ACTIONS) {
    const isWanted = !!(
      handlers[action] ||
      defaults.slides?.[action] ||
      (handlerFor(action) && !isWithheld?.(action, hasTracks))
    );
    // Never clear an action that we did not set: the page may have, before we were loaded.
    if (isWanted ? again || !offered[action] : offered[action]) {
      const run = (details: MediaActionDetails): void => runForOS(action, details);
      callNative('setActionHandler', action, isWanted ? run : null);
    }
    offered[action] = isWanted;
  }
  sessionChanged();
}
