import { type NativeMethods, sessionState } from './session-state.js';
import type { MediaAction } from './types.js';

/** Whether the browser itself takes an action. Asks without touching the handler that is set. */
export function isNativeAction(action: MediaAction): boolean {
  const session = navigator.mediaSession;
  const native = sessionState().native ?? (session as unknown as NativeMethods | undefined);
  const setActionHandler = native?.setActionHandler;
  if (!setActionHandler) return false;
  // A handler of 0 always throws, but an unknown action throws first, and in other words.
  const complaint = (name: string): unknown => {
    try {
      setActionHandler.call(session, name, 0);
    } catch (error) {
      return `${error}`;
    }
  };
  return (
    complaint(action) === complaint('play') &&
    // WebKit knows the names of the capture actions even where it goes on to refuse them.
    (!/toggle|voice/.test(action) || !!native.setMicrophoneActive)
  );
}
