import { emulated, enqueueLaunch, queueState, shared } from '../../polyfills/index.js';
import { warn } from '../core/index.js';
import type { Manifest } from '../manifest/index.js';
import { receive } from './hand-over.js';
import { protocolLink } from './protocols.js';

const INSTALLED =
  '(display-mode: standalone), (display-mode: minimal-ui), (display-mode: window-controls-overlay)';

/** Queues what an earlier page handed over, or else the launch of a page opened at a handler's URL. */
export async function receiveLaunches(manifest: Manifest | null): Promise<void> {
  const page = shared('arrival', () => ({ isSettled: false }));
  const isFirst = !page.isSettled;
  page.isSettled = true;
  const wasHandedOver = await receive(manifest).catch(
    (error) => void warn('storage-unavailable', undefined, error),
  );
  if (wasHandedOver || !isFirst || !manifest) return;

  const { openedAt = '' } = queueState();
  // Not the navigation timing entry, which Safari lacks before 15. 0 is neither reload nor history.
  const isFresh = !performance.navigation?.type;
  const launchesNatively = !emulated().has('launchQueue') && matchMedia(INSTALLED).matches;
  if (isFresh && !launchesNatively && protocolLink(openedAt, manifest)) {
    enqueueLaunch({ targetURL: openedAt, files: [] }, () => !queueState().hadNativeLaunch);
  }
}
