import { chromium, firefox, webkit } from '@playwright/test';
import { locateEngines } from './locate.js';
import { launchWebKitGTK } from './webdriver-session.js';

const FIREFOX_PREFERENCES = {
  'browser.download.alwaysOpenPanel': false,
  'media.autoplay.default': 0,
  'media.block-autoplay-until-in-foreground': false,
};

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
    args:
      engine === 'chromium' ? ['--autoplay-policy=no-user-gesture-required', ...chromiumArgs] : [],
    firefoxUserPrefs: { ...FIREFOX_PREFERENCES, ...firefoxPreferences },
    downloadsPath: desktop.folder,
  };
}

export function launch(engine, desktop, overrides) {
  const options = launchOptions(engine, desktop, overrides);
  return options.driver
    ? launchWebKitGTK(options, desktop)
    : { chromium, firefox, webkit }[engine].launch(options);
}
