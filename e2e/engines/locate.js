import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { chromium, firefox, webkit } from '@playwright/test';

/** Where the set-up puts conda-forge's Firefox 68. */
export const OLD_FIREFOX_FOLDER = 'node_modules/.cache/firefox-68';
export const OLD_FIREFOX = `${OLD_FIREFOX_FOLDER}/bin/FirefoxApp/firefox`;

const LARGEST_SCRIPT = 100_000;

function allOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

/** The path of the first of these programs that is on PATH. */
export const which = (...names) => allOnPath(names)[0];

/** Ubuntu's browsers are links to `snap`, or scripts that start or ask for one. A snap cannot see our profiles. */
function isSnap(path) {
  if (basename(realpathSync(path)) === 'snap') return true;
  return statSync(path).size < LARGEST_SCRIPT && readFileSync(path, 'utf8').includes('/snap/bin/');
}

const findBrowser = (...names) => allOnPath(names).find((path) => !isSnap(path));

function findMiniBrowser() {
  if (!existsSync('/usr/lib')) return undefined;
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  return ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0']
    .flatMap((name) => folders.map((folder) => `${folder}/${name}/MiniBrowser`))
    .find(existsSync);
}

const downloaded = (engine, options = {}) =>
  existsSync(engine.executablePath()) ? options : undefined;

/** How to start each engine on this machine; `undefined` where it is missing. */
export function locateEngines() {
  const chromiumPath = findBrowser('chromium', 'google-chrome');
  const firefoxPath = findBrowser('firefox-esr', 'firefox');
  const driver = which('WebKitWebDriver');
  const binary = findMiniBrowser();
  return {
    // Without the channel, Playwright starts its headless shell, which reports no installability errors.
    chromium: chromiumPath
      ? { executablePath: chromiumPath }
      : downloaded(chromium, { channel: 'chromium' }),
    firefox: firefoxPath
      ? { executablePath: firefoxPath, channel: 'moz-firefox' }
      : downloaded(firefox),
    webkit: downloaded(webkit) ?? (driver && binary ? { driver, binary } : undefined),
  };
}

/** The program of Chromium or Firefox, to start it without Playwright. */
export const programOf = (engine) =>
  locateEngines()[engine]?.executablePath ?? { chromium, firefox }[engine].executablePath();
