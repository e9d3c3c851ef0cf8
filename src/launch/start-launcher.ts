import { callPage, expectArgument, installLaunchQueue } from '../../polyfills/index.js';
import { createLifetime, parseURL, warn } from '../core/index.js';
import type { Manifest } from '../manifest/index.js';
import { type App, launchers } from './current-app.js';
import { watchDrops } from './drops.js';
import { watchLinks } from './links.js';
import { pickFiles } from './pick-files.js';
import { extensionsOf } from './route-files.js';
import { bindShortcutKeys } from './shortcut-keys.js';
import type { Launcher, LauncherOptions } from './types.js';
import { type LaunchPart, loadLaunchPart, watchArrivals } from './watch-arrivals.js';

function register(protocol: string, url: string): boolean {
  try {
    navigator.registerProtocolHandler(protocol, url);
    return true;
  } catch {
    warn('protocol-not-registered', undefined, protocol);
    return false;
  }
}

/**
 * Does here only what cannot wait for a download: taking keys, drops and clicks, and opening the picker.
 * The promise resolves once a launch that opened this page is in the queue.
 */
export function startLauncher(
  manifest: Manifest,
  options: LauncherOptions,
): [Launcher, Promise<void>] {
  installLaunchQueue();
  const { dropTarget = window, navigate, shortcutKeys = {} } = options;
  const lifetime = createLifetime(options.signal);
  const extensions = extensionsOf(manifest.file_handlers);
  const isHandled = (link: string): boolean =>
    manifest.protocol_handlers.some(({ protocol }) => `${protocol}:` === parseURL(link)?.protocol);
  async function withPart<Result>(use: (part: LaunchPart) => Result): Promise<Result | undefined> {
    const part = await loadLaunchPart();
    return part && !lifetime.isOver ? use(part) : undefined;
  }

  const launcher: Launcher = {
    async openFiles(given) {
      expectArgument(given?.[Symbol.iterator], 'files', 'a list');
      const files = [...given];
      const rejected = await withPart((part) => part.openFiles(app, files));
      return { rejected: rejected || files.map(({ name }) => name) };
    },
    async pickFiles() {
      loadLaunchPart();
      return launcher.openFiles(extensions.length ? await pickFiles(extensions) : []);
    },
    openURL: async (url) => isHandled(url) && !!(await withPart((part) => part.openLink(app, url))),
    async openShortcut(shortcut) {
      expectArgument(shortcut?.url, 'shortcut', 'a shortcut');
      await withPart((part) => part.openPage(app, shortcut.url));
    },
    registerProtocols() {
      const results: Record<string, boolean> = {};
      for (const { protocol, url } of manifest.protocol_handlers)
        results[protocol] ??= register(protocol, url);
      return results;
    },
    dispose: lifetime.dispose,
  };
  const app: App = { manifest, launcher, navigate };

  // A mistyped key is reported, and leaves the rest of the launcher working.
  callPage(() => bindShortcutKeys(app, lifetime, shortcutKeys));
  if (dropTarget && extensions.length)
    watchDrops(lifetime, dropTarget, () => extensions, launcher.openFiles);
  if (manifest.protocol_handlers.length)
    watchLinks(lifetime, isHandled, loadLaunchPart, launcher.openURL);
  const { apps, listeners } = launchers();
  apps.add(app);
  lifetime.add(() => apps.delete(app) && listeners.forEach(callPage));
  listeners.forEach(callPage);
  return [launcher, watchArrivals(lifetime, manifest)];
}
