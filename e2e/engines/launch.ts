import { chromium, firefox, webkit } from '@playwright/test';
import { locateEngines } from './locate.js';
import { launchWebKitGTK } from './webdriver-session.js';

const FIREFOX_PREFERENCES = {
  // As users have it. The panel takes the keys that follow a download.
  'browser.download.alwaysOpenPanel': true,
  'media.autoplay.default': 0,
  'media.block-autoplay-until-in-foreground': false,
  // Work that no test needs, and that every navigation pays for.
  'dom.ipc.processPrelaunch.enabled': false,
  'places.history.enabled': false,
};

/** A second `--disable-features` replaces Playwright's own, so this starts with those. */
const CHROMIUM_FEATURES_OFF = `
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose DialMediaRouteProvider
  GlobalMediaControls HttpsUpgrades LensOverlay MediaRouter PaintHolding ThirdPartyStoragePartitioning
  BlockOriginHeaderModificationOnRedirect AvoidCorsURLLoaderRestartOnRedirect Translate AutoDeElevate
  OptimizationHints NetworkTimeServiceQuerying AimEnabled`;
/** The address bar's pop-ups are web pages, and loading them is a third of the cost of a window. */
const CHROMIUM_UI_OFF = `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI
  WebUIReloadButton PreloadTopChromeWebUI`;
const CHROMIUM_ARGS = [
  '--autoplay-policy=no-user-gesture-required',
  `--disable-features=${`${CHROMIUM_FEATURES_OFF} ${CHROMIUM_UI_OFF}`.trim().split(/\s+/).join()}`,
];

/** Playwright's launch options for an engine. Autoplay is on, as on a site that the user plays often. */
export function launchOptions(
  engine,
  desktop,
  { chromiumArgs = [], firefoxPreferences, ...options } = {},
) {
  const found = locateEngines()[engine];
  if (!found) throw new Error(`${engine} is missing. \`npm test\` installs it.`);
  return {
    ...found,
    ...options,
    env: desktop.env,
    args: engine === 'chromium' ? [...CHROMIUM_ARGS, ...chromiumArgs] : [],
    firefoxUserPrefs: {
      ...FIREFOX_PREFERENCES,
      // As in the other engines, the back/forward cache is on only where a test asks for it.
      'browser.sessionhistory.max_total_viewers': options.pageCache ? -1 : 0,
      ...firefoxPreferences,
    },
    downloadsPath: desktop.folder,
  };
}

export function launch(engine, desktop, overrides) {
  const options = launchOptions(engine, desktop, overrides);
  return options.driver
    ? launchWebKitGTK(options, desktop)
    : { chromium, firefox, webkit }[engine].launch(options);
}
