import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox, webkit } from '@playwright/test';

/** The path of the first of these programs that is on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findMiniBrowser() {
  if (!existsSync('/usr/lib')) return undefined;
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  return ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0']
    .flatMap((name) => folders.map((folder) => `${folder}/${name}/MiniBrowser`))
    .find(existsSync);
}

const downloaded = (engine) => (existsSync(engine.executablePath()) ? {} : undefined);

/** How to start each engine on this machine; `undefined` where it is missing. */
export function locateEngines() {
  const chromiumPath = which('chromium', 'google-chrome');
  const firefoxPath = which('firefox-esr', 'firefox');
  const driver = which('WebKitWebDriver');
  const binary = findMiniBrowser();
  return {
    chromium: chromiumPath ? { executablePath: chromiumPath } : downloaded(chromium),
    firefox: firefoxPath
      ? { executablePath: firefoxPath, channel: 'moz-firefox' }
      : downloaded(firefox),
    webkit: downloaded(webkit) ?? (driver && binary ? { driver, binary } : undefined),
  };
}
