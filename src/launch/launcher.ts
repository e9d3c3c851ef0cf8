// Joins the steps of the pipeline: a source gives files or a URL, routing makes launches of them,
// and landing takes those to the queue.

import { callPage, expectArgument, installLaunchQueue } from '../../polyfills/index.js';
import {
  createLifetime,
  emit,
  type Lifetime,
  manifestLink,
  parseURL,
  subscribe,
} from '../core/index.js';
import { expectSaves, type KeepFiles, setSaveOptions, startSaving } from '../files/index.js';
import type { Manifest } from '../manifest/index.js';
import { type App, launchers } from './app.js';
import { collectTickets } from './hand-over/own-tickets.js';
import { land, type Source } from './land/land.js';
import { handlerURL } from './route/protocols.js';
import { extensionsOf, routeFiles } from './route/route-files.js';
import { receiveArrivals } from './source/arrival.js';
import { watchDrops } from './source/drops.js';
import { registerProtocols, watchLinks } from './source/links.js';
import { watchPaste } from './source/paste.js';
import { pickFiles } from './source/picker.js';
import type { Launcher, LauncherOptions, LaunchFile } from './types.js';
import { watchUserWork } from './user-work/user-work.js';
import { warn } from './warnings.js';

const MOST_FILES = 10_000;

/** The code behind two options. Only the entries that take such an option pass its code in. */
export interface LauncherParts {
  bindShortcutKeys?(app: App, lifetime: Lifetime): void;
  startKeepingFiles?(lifetime: Lifetime, keepFiles: KeepFiles): void;
}

interface OpenLauncher {
  launcher: Launcher;
  /** Keeps what comes in until `loading` settles, by when the manifest must have been set. */
  waitFor(loading: Promise<unknown>): void;
  /** Resolves once a launch that opened this page is in the queue. */
  setManifest(manifest: Manifest | null): Promise<void>;
}

async function launchFiles(app: App, files: LaunchFile[], source: Source): Promise<string[]> {
  const isTooMany = files.length > MOST_FILES;
  if (isTooMany) warn('too-many-files', files.length);
  const { launches, rejected } = routeFiles(isTooMany ? [] : app.manifest.file_handlers, files);
  if (rejected.length)
    emit('pwa-filesrejected', isTooMany ? { rejected, limit: MOST_FILES } : { rejected });
  await land(app, launches, source);
  return rejected;
}

/** Starts what depends on one manifest, and shows the app to the elements. */
function serve(app: App, lifetime: Lifetime, parts: LauncherParts): void {
  // A mistyped key is reported, and leaves the rest of the launcher working.
  callPage(() => parts.bindShortcutKeys?.(app, lifetime));
  if (app.manifest.protocol_handlers.length) watchLinks(app, lifetime);
  const { apps, listeners } = launchers();
  lifetime.add(() => listeners.forEach(callPage));
  subscribe(lifetime, apps, app);
  listeners.forEach(callPage);
}

/** A launcher whose manifest can come later, and can change. */
export function openLauncher(options: LauncherOptions, parts: LauncherParts): OpenLauncher {
  const { dropTarget = window, navigate, keepFiles, saves, shortcutKeys } = options;
  expectSaves(saves, 'saves');
  const lifetime = createLifetime(options.signal);
  // First, since it throws for a mistake in the option.
  if (keepFiles) parts.startKeepingFiles?.(lifetime, keepFiles);
  const work = watchUserWork(lifetime);
  let app: App | undefined;
  let serving: Lifetime | undefined;
  let loading: Promise<unknown> | undefined;

  async function settledApp(): Promise<App | undefined> {
    // A link that the page has just changed is noticed in a microtask.
    await undefined;
    while (loading) await loading;
    return lifetime.isOver ? undefined : app;
  }

  function handledExtensions(): string[] | undefined {
    const extensions = extensionsOf(app?.manifest.file_handlers ?? []);
    return extensions.length ? extensions : undefined;
  }

  async function openFiles(files: LaunchFile[], source: Source): Promise<string[]> {
    const app = await settledApp();
    if (app) return launchFiles(app, files, source);
    const rejected = files.map(({ name }) => name);
    // The drop was taken while the manifest was loading, and no caller hears of this.
    if (source === 'drop' && rejected.length && !lifetime.isOver)
      emit('pwa-filesrejected', { rejected });
    return rejected;
  }

  const launcher: Launcher = {
    async openFiles(given) {
      expectArgument(given?.[Symbol.iterator], 'files', 'a list');
      return { rejected: await openFiles([...given], 'call') };
    },
    async pickFiles() {
      const extensions = handledExtensions();
      return launcher.openFiles(extensions ? await pickFiles(extensions) : []);
    },
    async openURL(url) {
      const app = await settledApp();
      const targetURL = app && handlerURL(url, app.manifest);
      if (targetURL) await land(app, [{ targetURL, files: [] }]);
      return !!targetURL;
    },
    async openShortcut(shortcut) {
      expectArgument(shortcut?.url, 'shortcut', 'a shortcut');
      const targetURL = parseURL(shortcut.url, document.baseURI)?.href ?? shortcut.url;
      const app = await settledApp();
      if (app) await land(app, [{ targetURL, files: [] }]);
    },
    registerProtocols: () => registerProtocols(app?.manifest.protocol_handlers ?? []),
    dispose: lifetime.dispose,
  };

  /** Empty while a manifest is on its way, and undefined where no file would launch. */
  function accepted(): string[] | undefined {
    if (loading) return manifestLink() || document.readyState !== 'loading' ? [] : undefined;
    return handledExtensions();
  }

  installLaunchQueue();
  setSaveOptions(lifetime, { saves });
  startSaving(lifetime);
  // Now, since the app's own start-up may clear sessionStorage before the manifest is here.
  collectTickets();
  const sink = {
    accepted,
    hasManifest: () => !!app,
    open: (files: LaunchFile[]) => openFiles(files, 'drop'),
  };
  if (dropTarget) watchDrops(lifetime, dropTarget, sink);
  if (options.paste) watchPaste(lifetime, sink, work.ignorePaste);
  function onShown(): void {
    if (loading) collectTickets();
    else receiveArrivals(app?.manifest);
  }
  lifetime.listen(
    window,
    'pageshow',
    ({ persisted }: PageTransitionEvent) => persisted && onShown(),
  );
  lifetime.listen(document, 'prerenderingchange', onShown);
  lifetime.add(() => serving?.dispose());

  return {
    launcher,
    waitFor(next) {
      const settled = next.then(() => {
        if (loading === settled) loading = undefined;
      });
      loading = settled;
    },
    async setManifest(manifest) {
      if (lifetime.isOver) return;
      serving?.dispose();
      serving = createLifetime();
      app = manifest ? { manifest, launcher, navigate, shortcutKeys, work } : undefined;
      if (app) serve(app, serving, parts);
      await receiveArrivals(app?.manifest);
    },
  };
}
