import { emit, isWithinScope, siteOf, warn } from '../core/index.js';
import type { Manifest } from '../manifest/index.js';
import type { App } from './current-app.js';
import { deliver } from './deliver.js';
import { send } from './hand-over.js';
import { isFragmentChange, landingFor } from './landing.js';
import type { Launch } from './types.js';

function isAllowed({ targetURL, files }: Launch, { scope }: Manifest): boolean {
  // The second test holds even for a manifest that was written by hand, and never processed.
  if (
    isWithinScope(targetURL, scope) &&
    isWithinScope(targetURL, `${siteOf(new URL(location.href))}/`)
  ) {
    return emit('pwa-beforelaunch', { targetURL, fileNames: files.map(({ name }) => name) });
  }
  warn('out-of-scope', undefined, targetURL);
  return false;
}

async function handOver(launches: Launch[], manifest: Manifest, tab: Window): Promise<void> {
  if (await send(launches, manifest, tab)) return;
  if (tab !== window) tab.close();
  deliver(launches);
}

/** Takes launches to where `launch_handler` puts them. Those that share a tab follow the first. */
export async function startLaunches({ manifest, navigate }: App, wanted: Launch[]): Promise<void> {
  const inThisTab: Launch[] = [];
  const inNewTabs: Promise<void>[] = [];
  for (const launch of wanted.filter((each) => isAllowed(each, manifest))) {
    const wantsTab =
      !navigate && landingFor(launch.targetURL, location.href, manifest) === 'new-tab';
    // Opened blank and at once, while the user's click still counts with the pop-up blocker.
    const tab = wantsTab && window.open();
    if (tab) inNewTabs.push(handOver([launch], manifest, tab));
    else inThisTab.push(launch);
  }
  if (inNewTabs.length) await Promise.all(inNewTabs);

  const targetURL = inThisTab[0]?.targetURL;
  if (!targetURL) return;
  if (landingFor(targetURL, location.href, manifest) !== 'here') {
    if (!navigate && !isFragmentChange(targetURL, location.href))
      return handOver(inThisTab, manifest, window);
    try {
      await (navigate ? navigate(targetURL) : location.assign(targetURL));
    } catch (error) {
      warn('navigation-failed', undefined, error);
    }
  }
  deliver(inThisTab);
}
