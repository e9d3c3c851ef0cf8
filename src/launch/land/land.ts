import { emit, isWithinScope, siteOf } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import type { App } from '../app.js';
import { deliver } from '../deliver/deliver.js';
import { send, sendToNewTab } from '../hand-over/send.js';
import { routeTo } from '../navigate/by-router.js';
import { openEmptyTab } from '../navigate/new-tab.js';
import { clientModeOf, landingFor, withFragmentOf } from '../route/landing.js';
import { fileNamesOf, type Launch } from '../types.js';
import { warn } from '../warnings.js';
import { askWhere } from './ask-where.js';

/** A paste counts as a drop. In a call, the app has had its chance to ask the user. */
export type Source = 'drop' | 'call';

/** Whether a launch stays inside the app, and the page does not cancel it. */
export function isAllowed(launch: Launch, { scope }: Manifest): boolean {
  const { targetURL } = launch;
  // The second test holds even for a manifest that was written by hand, and never processed.
  const isInApp =
    isWithinScope(targetURL, scope) &&
    isWithinScope(targetURL, `${siteOf(new URL(location.href))}/`);
  if (!isInApp) warn('out-of-scope', targetURL);
  return isInApp && emit('pwa-beforelaunch', { targetURL, fileNames: fileNamesOf([launch]) });
}

async function handOver(app: App, launches: Launch[], tab: Window): Promise<void> {
  if (!(await send(launches, app.manifest, tab))) await deliver(launches);
}

/** Launches that share a tab follow the first. */
function landInThisTab(app: App, first: Launch, launches: Launch[]): Promise<void> {
  const { targetURL } = first;
  const landing = landingFor(first, location.href, app.manifest);
  if (landing === 'here') return deliver(launches);
  if (app.navigate) return routeTo(targetURL, app.navigate, () => deliver(launches));
  if (landing !== 'fragment') return handOver(app, launches, window);
  return routeTo(
    withFragmentOf(targetURL, location.href),
    (to) => location.assign(to),
    () => deliver(launches),
  );
}

const MOST_NAMES_IN_PROMPT = 3;

function confirmOpeningHere(launches: Launch[]): boolean {
  const names = fileNamesOf(launches);
  const more = names.length > MOST_NAMES_IN_PROMPT ? ', …' : '';
  const list = names.slice(0, MOST_NAMES_IN_PROMPT).join(', ') + more;
  return confirm(`Open ${list} here? This may replace your work.`);
}

/** Lands files in this tab, unless that could replace what the user has made there. */
async function landFiles(
  app: App,
  first: Launch,
  launches: Launch[],
  source: Source,
): Promise<void> {
  const { manifest, work } = app;
  const hasWork = source === 'drop' ? work.hasMadeSomething() : work.hasTyped();
  if (!hasWork || app.navigate) return landInThisTab(app, first, launches);

  function openHere(): Promise<void> {
    work.forget();
    return landInThisTab(app, first, launches);
  }
  // Installed, such an app gets a new window for each launch, so its consumer need never ask.
  if (source === 'drop' && clientModeOf(manifest) === 'auto') {
    const cannotAsk = (): unknown => confirmOpeningHere(launches) && openHere();
    return askWhere(launches, manifest, { openHere, cannotAsk });
  }

  const landing = landingFor(first, location.href, manifest);
  if (landing === 'here' || landing === 'fragment') return landInThisTab(app, first, launches);
  const tab = openEmptyTab(first.targetURL);
  if (tab && (await send(launches, manifest, tab))) return;
  const cannotAsk = (): Promise<void> => deliver(launches);
  return askWhere(launches, manifest, { openHere, cannotAsk }, !!tab);
}

/** Takes launches to where `launch_handler` puts them: here, by the router, or by hand-over. */
export async function land(app: App, wanted: Launch[], source: Source = 'call'): Promise<void> {
  const allowed = wanted.filter((each) => isAllowed(each, app.manifest));
  const wantsTabs = !app.navigate && clientModeOf(app.manifest) === 'navigate-new';
  let inThisTab = allowed;
  if (wantsTabs) {
    const areSent = await Promise.all(allowed.map((each) => sendToNewTab([each], app.manifest)));
    inThisTab = allowed.filter((_, index) => !areSent[index]);
  }
  const [first] = inThisTab;
  if (first?.files.length) await landFiles(app, first, inThisTab, source);
  else if (first) await landInThisTab(app, first, inThisTab);
}
