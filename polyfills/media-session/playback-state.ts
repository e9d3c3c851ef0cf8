// The state that the page reads is the one that the app declared, and otherwise our element's.
import { sessionChanged, sessionState } from './session-state.js';

/** Notes what the app has assigned. */
export function declareState(declared: MediaSessionPlaybackState): void {
  const state = sessionState();
  const declaration = { declared, wasPlaying: !!state.source?.isPlaying() };
  state.declaration = declaration;
  // An app may declare first, and then play or pause to match.
  Promise.resolve().then(() => {
    declaration.wasPlaying = !!state.source?.isPlaying();
  });
}

function elementState(): MediaSessionPlaybackState {
  const { source } = sessionState();
  if (!source) return 'none';
  return source.isPlaying() ? 'playing' : 'paused';
}

export const readState = (): MediaSessionPlaybackState =>
  sessionState().declaration?.declared ?? elementState();

/**
 * The state that keys and controls go by. That is the app's, unless it has not kept it up: its
 * element has since started or stopped.
 */
export function stateInForce(): MediaSessionPlaybackState {
  const { declaration, source } = sessionState();
  return source && declaration?.isOutdated ? elementState() : readState();
}

/** Brings the browser in line with the element, as far as the app has left that to us. */
export function publishState(): void {
  const state = sessionState();
  const { declaration, source } = state;
  if (declaration && declaration.wasPlaying !== !!source?.isPlaying()) {
    declaration.isOutdated = true;
    // `none` says that nothing is going on, and leaves the browser to guess once something is.
    if (declaration.declared === 'none' && source?.isPlaying()) state.declaration = undefined;
    else if (declaration.declared === 'none') declaration.wasPlaying = false;
  }
  if (!state.declaration) state.setNativeState?.call(navigator.mediaSession, elementState());
  sessionChanged();
}
