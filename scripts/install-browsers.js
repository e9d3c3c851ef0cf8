// Browsers on the machine come first, then Debian's packages, then Playwright's downloads.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { locateEngines, which } from '../e2e/engines/locate.js';

const ENGINE_PACKAGES = {
  chromium: 'chromium',
  firefox: 'firefox-esr',
  webkit: 'webkit2gtk-driver',
};
// A display, a sound device, codecs, and the tools that press keys and drag files from outside.
const DESKTOP_PACKAGES = [
  'xvfb',
  'xauth',
  'xdotool',
  'x11-xkb-utils',
  'dbus',
  'playerctl',
  'python3-gi',
  'gir1.2-gtk-3.0',
  'pulseaudio',
  'fonts-dejavu-core',
  'gstreamer1.0-plugins-base',
  'gstreamer1.0-plugins-good',
  'gstreamer1.0-libav',
  'gstreamer1.0-pulseaudio',
];

const run = (command) => execSync(command, { stdio: 'inherit' });
const missingEngines = () =>
  Object.entries(locateEngines())
    .filter(([, found]) => !found)
    .map(([name]) => name);
const isInstalled = (name) =>
  String(spawnSync('dpkg-query', ['--status', name]).stdout).includes('ok installed');

/** A real engine without Pointer Events. Debian 13 has dropped it, and its tests are then skipped. */
const OLD_ENGINE_PACKAGE = 'python3-pyqt5.qtwebkit';

function installFromApt() {
  const isRoot = process.getuid?.() === 0;
  if (!which('apt-get') || !existsSync('/etc/debian_version')) return;
  if (!isRoot && spawnSync('sudo', ['-n', 'true']).status !== 0) return;
  // Ubuntu has Chromium and Firefox only as snaps, which Playwright cannot start.
  const isDebian = spawnSync('grep', ['-qx', 'ID=debian', '/etc/os-release']).status === 0;
  const packages = [
    ...(isDebian ? missingEngines().map((name) => ENGINE_PACKAGES[name]) : []),
    ...DESKTOP_PACKAGES.filter((name) => !isInstalled(name)),
  ];
  const apt = `${isRoot ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  // Apart, since one package that apt does not know would fail all the others.
  const batches = [packages, isInstalled(OLD_ENGINE_PACKAGE) ? [] : [OLD_ENGINE_PACKAGE]];
  for (const names of batches.filter(({ length }) => length)) {
    console.log(`Installing with apt: ${names.join(' ')}`);
    try {
      run(`${apt} update && ${apt} install -y --no-install-recommends ${names.join(' ')}`);
    } catch {
      console.warn('apt could not install them.');
    }
  }
}

installFromApt();
if (missingEngines().length) {
  console.log(`Downloading Playwright's builds of: ${missingEngines().join(' ')}`);
  run(`npx playwright install ${missingEngines().join(' ')}`);
}
for (const [name, found] of Object.entries(locateEngines())) {
  if (!found) throw new Error(`${name} is missing and could not be installed.`);
  console.log(`${name}: ${found.executablePath ?? found.binary ?? "Playwright's build"}`);
}
