import { emit, isWithinScope, siteOf, warn } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import type { App } from '../app.js';
import { landingFor, withFragmentOf } from '../route/landing.js';
import { filesOf, type Launch } from '../types.js';
import { routeTo } from './by-router.js';
import { deliver } from './deliver.js';
import { send } from './hand-over.js';
import { openEmptyTab } from './new-tab.js';

const fileNamesOf = (launches: Launch[]): string[] => filesOf(launches).map(({ name }) => name);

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
  if (await send(launches, app.manifest, tab)) return;
  if (tab !== window) tab.close();
  await deliver(launches, app);
}

/** Leaves this page as it is. A drop is no click, so the new tab usually has to be offered. */
async function landBesideUnsavedWork(
  app: App,
  launches: Launch[],
  targetURL: string,
): Promise<void> {
  const tab = openEmptyTab(targetURL);
  if (tab) return handOver(app, launches, tab);
  let isOpened = false;
  const open = (): Promise<void> | undefined => {
    if (isOpened) return undefined;
    isOpened = true;
    const offered = openEmptyTab(targetURL);
    return offered ? handOver(app, launches, offered) : deliver(launches, app);
  };
  const isUnanswered = emit('pwa-launchblocked', { fileNames: fileNamesOf(launches), open });
  if (isUnanswered && !isOpened) await deliver(launches, app);
}

/** Launches that share a tab follow the first. */
async function landInThisTab(app: App, first: Launch, launches: Launch[]): Promise<void> {
  const { targetURL } = first;
  const landing = landingFor(first, location.href, app.manifest);
  if (landing === 'here') return deliver(launches, app);
  if (app.navigate) return routeTo(targetURL, app.navigate, () => deliver(launches, app));
  if (landing === 'fragment') {
    const url = withFragmentOf(targetURL, location.href);
    return routeTo(
      url,
      (to) => location.assign(to),
      () => deliver(launches, app),
    );
  }
  if (first.files.length && app.hasTyped()) return landBesideUnsavedWork(app, launches, targetURL);
  return handOver(app, launches, window);
}

/** Takes launches to where `launch_handler` puts them: here, by the router, or by hand-over. */
export async function land(app: App, wanted: Launch[]): Promise<void> {
  const inThisTab: Launch[] = [];
  const inNewTabs: Promise<void>[] = [];
  for (const launch of wanted.filter((each) => isAllowed(each, app.manifest))) {
    const wantsTab = !app.navigate && landingFor(launch, location.href, app.manifest) === 'new-tab';
    const tab = wantsTab && openEmptyTab(launch.targetURL);
    if (tab) inNewTabs.push(handOver(app, [launch], tab));
    else inThisTab.push(launch);
  }
  if (inNewTabs.length) await Promise.all(inNewTabs);
  const [first] = inThisTab;
  if (first) await landInThisTab(app, first, inThisTab);
}
