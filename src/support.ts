import {
  emulated,
  isNative,
  isNativeAction,
  MEDIA_ACTIONS,
  sessionState,
} from '../polyfills/index.js';

export type SupportLevel = 'native' | 'emulated' | 'missing';

const PICKERS = ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker'];

/**
 * Who supplies each API and each media action at this moment: the browser, this library, or nobody.
 * Empty without a window.
 */
export function support(): Record<string, SupportLevel> {
  const levels: Record<string, SupportLevel> = {};
  if (typeof window === 'undefined') return levels;
  const rate = (name: string, isPresent: unknown, isSupplied?: unknown): void => {
    levels[name] =
      isPresent && !emulated().has(name)
        ? 'native'
        : isPresent || isSupplied
          ? 'emulated'
          : 'missing';
  };
  rate('pointerEvents', window.PointerEvent);
  rate('pointerCapture', Element.prototype.setPointerCapture);
  rate('mediaSession', navigator.mediaSession);
  rate('mediaChapters', window.MediaMetadata && 'chapterInfo' in MediaMetadata.prototype);
  rate('launchQueue', window.launchQueue);
  rate(
    'fileHandles',
    isNative(window, 'showOpenFilePicker'),
    window.launchQueue || 'showOpenFilePicker' in window,
  );
  for (const name of PICKERS) rate(name, name in window);
  rate(
    'getAsFileSystemHandle',
    'getAsFileSystemHandle' in (window.DataTransferItem?.prototype ?? {}),
  );
  rate('protocolRegistration', navigator.registerProtocolHandler);
  for (const action of MEDIA_ACTIONS) rate(action, isNativeAction(action), sessionState().native);
  return levels;
}
