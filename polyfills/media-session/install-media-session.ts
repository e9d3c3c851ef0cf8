import { expectArgument } from '../helpers/expect-argument.js';
import { intercept, observe } from '../helpers/intercept.js';
import { expectAction, isKnownAction, offerActions } from './actions.js';
import { completeMetadata } from './complete-metadata.js';
import { convertPosition, isPlaybackState } from './convert.js';
import { declareState, readState } from './playback-state.js';
import { currentPosition, setPosition } from './position.js';
import { type NativeMethods, sessionChanged, sessionState } from './session-state.js';
import { supplySession } from './supply-session.js';
import type { MediaAction, MediaActionHandler } from './types.js';

/**
 * Supplies or completes the Media Session API, before it returns. Handlers that the page set
 * earlier stay with the browser, where keys and elements cannot reach them, so call this first.
 */
export function installMediaSession(): void {
  if (typeof window === 'undefined') return;
  const state = sessionState();
  if (state.native) return;
  completeMetadata();
  if (!navigator.mediaSession) supplySession();

  const session = navigator.mediaSession;
  const prototype = Object.getPrototypeOf(session);
  const expectCall = (self: unknown, args: unknown[], count: number): void => {
    expectArgument(self === session, 'this', 'navigator.mediaSession');
    expectArgument(args.length >= count, `Argument ${count}`, 'given');
  };

  const native: NativeMethods = {};
  state.native = native;
  const methods = {
    setActionHandler(action: unknown, handler?: MediaActionHandler | null): void {
      // biome-ignore lint/complexity/noArguments: a missing handler throws, an undefined one removes
      expectCall(this, [...arguments], 2);
      const name = `${action}`;
      if (!isKnownAction(name) && native.setActionHandler) {
        // The browser may be newer than our list. If it is not, it throws.
        native.setActionHandler.call(session, name, handler);
        return;
      }
      expectAction(name);
      expectArgument(handler == null || typeof handler === 'function', 'handler', 'a function');
      state.handlers[name] = handler ?? false;
      // Makes sure that the browser hears of it, even of the removal of one that we never saw.
      state.offered[name] = !handler;
      offerActions();
    },
    setPositionState(...args: unknown[]): void {
      expectCall(this, args, 0);
      const position = convertPosition(args[0]);
      state.appSetsPosition = !!position;
      setPosition(position);
    },
  };
  for (const device of ['Microphone', 'Camera', 'Screenshare']) {
    const name = `set${device}Active`;
    Object.assign(methods, {
      async [name](active: unknown): Promise<void> {
        // biome-ignore lint/complexity/noArguments: Web IDL counts the arguments
        expectCall(this, [...arguments], 1);
        await native[name]?.call(session, active);
        state.capturing[`toggle${device.toLowerCase()}` as MediaAction] = !!active;
        sessionChanged();
      },
    });
  }
  for (const name in methods) native[name] = prototype[name];
  Object.assign(prototype, methods);

  if (session.playbackState !== 'none') declareState(session.playbackState);
  state.setNativeState = Object.getOwnPropertyDescriptor(prototype, 'playbackState')?.set;
  // Not the browser's own: WebKit changes that whenever any element plays, even a sound effect.
  // https://w3c.github.io/mediasession/#dom-mediasession-playbackstate
  const getState = (_: unknown, self: unknown, args: unknown[]): string => {
    expectCall(self, args, 0);
    return readState();
  };
  intercept(prototype, 'playbackState', getState, 'get');
  intercept(prototype, 'playbackState', (original, self, args) => {
    // The clock stops or starts here, so settle the position that it has reached.
    state.position = currentPosition();
    state.positionTime = performance.now();
    original.apply(self, args);
    const declared = String(args[0]);
    if (isPlaybackState(declared)) declareState(declared);
    sessionChanged();
  });
  observe(prototype, 'metadata', () => {
    state.metadata = session.metadata;
    sessionChanged();
  });
  for (const name of ['title', 'artist', 'album', 'artwork']) {
    observe(MediaMetadata.prototype, name, sessionChanged);
  }
}
