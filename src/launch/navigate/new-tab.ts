import { emulated } from '../../../polyfills/index.js';

const APP_WINDOW =
  '(display-mode: standalone), (display-mode: minimal-ui), (display-mode: window-controls-overlay)';

/** Whether this is a window of an installed app, which the browser sends launches to by itself. */
export const isInstalledApp = (): boolean =>
  !emulated().has('launchQueue') && !!window.matchMedia?.(APP_WINDOW).matches;

/**
 * Opens an empty tab for a launch, at once, while the user's click still counts with the pop-up
 * blocker. It goes to its target only when the launch has been stored.
 */
export function openEmptyTab(targetURL: string): Window | null {
  if (!isInstalledApp()) return window.open();
  // Chromium opens an app window only for a URL in the app's scope.
  const tab = window.open(targetURL);
  tab?.stop();
  return tab;
}
