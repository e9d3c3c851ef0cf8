import { emulated, isNativeAction, MEDIA_ACTIONS, sessionState } from '../polyfills/index.js';

export type SupportLevel = 'native' | 'emulated' | 'missing';

/** Who supplies each API and each media action at this moment: the browser, this library, or nobody. */
export function support(): Record<string, SupportLevel> {
  const page = Object(typeof window === 'object' && window);
  const present: Record<string, unknown> = {
    pointerEvents: page.PointerEvent,
    pointerCapture: page.Element?.prototype.setPointerCapture,
    mediaSession: page.navigator?.mediaSession,
    mediaChapters: 'chapterInfo' in Object(page.MediaMetadata?.prototype),
    launchQueue: page.launchQueue,
    protocolRegistration: page.navigator?.registerProtocolHandler,
  };
  const levels: Record<string, SupportLevel> = {};
  for (const name in present) {
    levels[name] = emulated().has(name) ? 'emulated' : present[name] ? 'native' : 'missing';
  }
  levels.fileHandles = page.showOpenFilePicker
    ? 'native'
    : page.launchQueue
      ? 'emulated'
      : 'missing';
  for (const action of MEDIA_ACTIONS) {
    const isNative = present.mediaSession && isNativeAction(action);
    levels[action] = isNative ? 'native' : sessionState().native ? 'emulated' : 'missing';
  }
  return levels;
}
