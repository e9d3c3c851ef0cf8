// The launch that a page was opened for: one that was handed over, a share, or a protocol link.
import { enqueueLaunch, queueState, shared } from '../../../polyfills/index.js';
import { revisitKind } from '../../core/index.js';
import type { Manifest } from '../../manifest/index.js';
import { isEcho, noteDelivery, takeLastDelivery } from '../deliver/echo.js';
import { removeExpired } from '../hand-over/launch-store.js';
import { collectTickets, dueTickets, isPrerendering } from '../hand-over/own-tickets.js';
import { receive } from '../hand-over/receive.js';
import { isInstalledApp } from '../navigate/new-tab.js';
import { protocolLink } from '../route/protocols.js';

/** A page is opened for one launch at most, however many launchers and manifests it goes on to have. */
export const arrivalState = (): { isSettled: boolean } =>
  shared('arrival', () => ({ isSettled: false }));

function launchIfAtHandler(manifest: Manifest, lastDelivery: string | undefined): void {
  const { openedAt = '' } = queueState();
  if (revisitKind() || isInstalledApp() || !protocolLink(openedAt, manifest)) return;
  if (isEcho(openedAt, lastDelivery)) return;
  enqueueLaunch({ targetURL: openedAt, files: [] }, () => {
    noteDelivery(openedAt);
    return !queueState().hadNativeLaunch;
  });
}

/** Queues what an earlier page handed over, or else the launch of a page opened at a handler's URL. */
export async function receiveArrivals(manifest?: Manifest): Promise<void> {
  if (isPrerendering()) return;
  const page = arrivalState();
  const hadAny = collectTickets(manifest);
  const tickets = dueTickets(manifest);
  const lastDelivery = takeLastDelivery();
  if (manifest && !tickets.length && !page.isSettled) launchIfAtHandler(manifest, lastDelivery);
  if (manifest || tickets.length) page.isSettled = true;
  await receive(tickets);
  if (hadAny) removeExpired();
}
