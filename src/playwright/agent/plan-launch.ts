// Where a launch goes, by the library's own rules.
import { emit } from '../../core/index.js';
import {
  currentApp,
  findShortcut,
  handlerURL,
  isAllowed,
  type Launch,
  landingFor,
  routeFiles,
  routeTo,
  withFragmentOf,
} from '../../launch/index.js';
import type { Manifest } from '../../manifest/index.js';
import type { Plan, Request } from '../protocol.js';
import { announceLaunch } from './deliveries.js';
import { isCold } from './state.js';

type Routed = { launches: Launch[]; rejected: string[]; files: File[] } | { cause: string };

function route(request: Request, manifest: Manifest): Routed {
  if ('names' in request) {
    if (!manifest.file_handlers.length) return { cause: 'the manifest has no file_handlers' };
    const files = request.names.map((name) => new File([], name));
    return { ...routeFiles(manifest.file_handlers, files), files };
  }
  const isLink = 'link' in request;
  const targetURL = isLink
    ? handlerURL(request.link, manifest)
    : findShortcut(manifest, request.shortcut, isCold() ? manifest.start_url : document.baseURI)
        ?.url;
  if (targetURL) return { launches: [{ targetURL, files: [] }], rejected: [], files: [] };
  const known = isLink
    ? manifest.protocol_handlers.map(({ protocol }) => protocol)
    : manifest.shortcuts.map(({ name }) => name);
  const what = isLink ? 'protocol handler' : 'shortcut';
  return { cause: `the manifest has no such ${what}. It has: ${known.join(', ') || 'none'}` };
}

export async function planLaunch(
  request: Request,
  manifest: Manifest,
): Promise<Plan | { cause: string }> {
  const routed = route(request, manifest);
  if ('cause' in routed) return routed;
  const { rejected, files } = routed;
  if (rejected.length) emit('pwa-filesrejected', { rejected });
  const allowed = routed.launches.filter((launch) => isCold() || isAllowed(launch, manifest));
  const [first] = allowed;
  if (!first && routed.launches.length) return { cause: 'the page cancelled pwa-beforelaunch' };

  const launches = allowed.map((launch) => ({
    targetURL: launch.targetURL,
    files: launch.files.map((file) => files.indexOf(file as File)),
  }));
  const plan = { launches, rejected, needsConsumer: files.length > 0 };
  if (!first) return plan;
  if (isCold()) return { ...plan, goTo: first.targetURL };

  const landing = landingFor(first, location.href, manifest);
  if (landing === 'here') {
    // Under `focus-existing`, only a consumer can take the app to the target.
    const isAtTarget = landingFor(first, location.href, { scope: manifest.scope }) === 'here';
    return { ...plan, needsConsumer: plan.needsConsumer || !isAtTarget };
  }
  const navigate = currentApp()?.navigate;
  if (!navigate && landing !== 'fragment') {
    announceLaunch();
    return { ...plan, goTo: first.targetURL };
  }
  const url = navigate ? first.targetURL : withFragmentOf(first.targetURL, location.href);
  await routeTo(url, navigate ?? ((to) => location.assign(to)), () => {});
  return plan;
}
