// Runs in the page, before any of the app. It meets the app's own copy of the library, if there is
// one, in their shared state.
import { installLaunchQueue, installMediaSession, runMediaAction } from '../../polyfills/index.js';
import type { Warning } from '../core/index.js';
import { readMediaSession } from '../media/index.js';
import { createDeliveries, planLaunch } from './agent-launches.js';
import { createManifestSource } from './agent-manifest.js';
import { AGENT_KEY, type Agent } from './protocol.js';

export function startAgent(): void {
  const key = Symbol.for(AGENT_KEY);
  if (key in window) return;
  installLaunchQueue();
  installMediaSession();
  const heard: Warning[] = [];
  window.addEventListener('pwa-warning', ({ detail }) => heard.push(detail));
  const source = createManifestSource();

  const agent: Agent = {
    ...createDeliveries(),
    findManifest: source.find,
    async plan(request) {
      const manifest = source.manifest();
      return manifest ? planLaunch(request, manifest) : { cause: 'the page has no manifest' };
    },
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
