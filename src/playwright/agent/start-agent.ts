// Runs in the page, before any of the app. It meets the app's own copy of the library, if there is
// one, in their shared state.
import {
  installLaunchQueue,
  installMediaSession,
  runMediaAction,
} from '../../../polyfills/index.js';
import { createLifetime, type Warning } from '../../core/index.js';
import {
  enableFolders,
  setSaveOptions,
  startKeepingFiles,
  startSaving,
} from '../../files/index.js';
import { readMediaSession } from '../../media/index.js';
import { AGENT_KEY, type Agent, type Settings } from '../protocol.js';
import { createDeliveries, expectLaunch } from './deliveries.js';
import { imitateDisplayMode } from './display-mode.js';
import { createManifestSource, linkIn } from './manifest.js';
import { answerPickers } from './pickers.js';
import { planLaunch } from './plan-launch.js';
import { watchSaves } from './saves.js';
import { createShares, planShare } from './shares.js';
import { filesOf, receiveFiles, settings } from './state.js';

/** A page may get this more than once. */
function configure(next: Settings): void {
  if (next.displayMode && !settings.displayMode) imitateDisplayMode();
  if (next.keepFiles && !settings.keepFiles) startKeepingFiles(createLifetime(), next.keepFiles);
  if (next.saves && !settings.saves) {
    setSaveOptions(createLifetime(), { saves: next.saves });
    startSaving(createLifetime());
  }
  Object.assign(settings, next);
  expectLaunch();
}

export function startAgent(): void {
  const key = Symbol.for(AGENT_KEY);
  if (key in window) return;
  installLaunchQueue();
  installMediaSession();
  enableFolders();
  answerPickers();
  const heard: Warning[] = [];
  window.addEventListener('pwa-warning', ({ detail }) => heard.push(detail));
  const source = createManifestSource();

  const agent: Agent = {
    ...createDeliveries(),
    ...createShares(),
    configure,
    receiveFiles,
    linkIn,
    findManifest: source.find,
    async plan(request) {
      const manifest = source.manifest();
      return manifest ? planLaunch(request, manifest) : { cause: 'the page has no manifest' };
    },
    planShare: ({ id, texts }) => planShare(source.manifest()?.share_target, texts, filesOf(id)),
    flushSaves: watchSaves(),
    mediaAction: ({ action, details }) => runMediaAction(action, details),
    mediaSession: readMediaSession,
    async warnings() {
      const isNew = ({ message }: Warning): boolean =>
        !heard.some((each) => each.message === message);
      return [...source.warnings().filter(isNew), ...heard];
    },
  };
  Object.defineProperty(window, key, { value: agent });
}
