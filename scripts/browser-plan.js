// What to install so that the tests have their browsers. Pure, so that other systems can be imitated.

const DEBIAN_BROWSERS = {
  chromium: 'chromium',
  firefox: 'firefox-esr',
  webkit: 'webkit2gtk-driver',
};

/** A display, a sound device, and the tools that press keys and drag files from outside. */
const DESKTOP = `xvfb xauth xdotool x11-xkb-utils dbus playerctl python3-gi gir1.2-gtk-3.0
  pulseaudio fonts-dejavu-core`;

/** What users unpack a ZIP file with. */
const ZIP_READERS = 'unzip 7zip libarchive-tools python3';

const FOR_ENGINE = {
  chromium: '',
  // For Firefox 68.
  firefox: 'libdbus-glib-1-2',
  webkit: `gir1.2-webkit2-4.1 gstreamer1.0-plugins-base gstreamer1.0-plugins-good gstreamer1.0-libav
    gstreamer1.0-pulseaudio openbox`,
};

/** A real engine without Pointer Events. Debian 13 has dropped it, and its tests are then skipped. */
const QT_WEBKIT = 'python3-pyqt5.qtwebkit';

const words = (text) => text.split(/\s+/).filter(Boolean);

/**
 * The lists of packages to ask apt for. They are apart, since one package that apt does not know
 * fails all the others. `system` is `debian`, `ubuntu` for any relative of it, or `other`.
 */
export function aptBatches({ system, engines, missing, isInstalled }) {
  if (system === 'other') return [];
  // Ubuntu has Chromium and Firefox only as snaps.
  const browsers = system === 'debian' ? missing.map((name) => DEBIAN_BROWSERS[name]) : [];
  const tools = words([DESKTOP, ZIP_READERS, ...engines.map((name) => FOR_ENGINE[name])].join(' '));
  const isNeeded = (name) => !isInstalled(name);
  return [
    [...browsers, ...tools.filter(isNeeded)],
    engines.includes('chromium') ? [QT_WEBKIT].filter(isNeeded) : [],
  ].filter(({ length }) => length);
}

/** From the text of /etc/os-release. */
export function systemOf(osRelease) {
  if (/^ID="?debian"?$/m.test(osRelease)) return 'debian';
  return /^ID(_LIKE)?=.*\b(debian|ubuntu)\b/m.test(osRelease) ? 'ubuntu' : 'other';
}
