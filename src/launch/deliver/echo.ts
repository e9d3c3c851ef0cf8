// A consumer may go to its launch's `targetURL`, as the spec's example does. Where that is a
// protocol handler's URL, the page that opens there must not take it for a second launch.
import { shared } from '../../../polyfills/index.js';
import { withoutFragment, withStorage } from '../../core/index.js';

const LAST_DELIVERY = 'pwa-shim-last-launch';

export interface Delivery {
  version: 1;
  targetURL: string;
}

const deliveries = (): { here?: Delivery; before?: string } => shared('deliveries', () => ({}));

/** If this fails, the referrer still stops a loop. */
const leaveToNextPage = (): void =>
  withStorage((storage) => storage.setItem(LAST_DELIVERY, JSON.stringify(deliveries().here)));

export function noteDelivery(targetURL: string): void {
  // Only a protocol launch holds an encoded scheme.
  if (!targetURL.includes('%3A')) return;
  deliveries().here = { version: 1, targetURL };
  window.addEventListener('pagehide', leaveToNextPage, { once: true });
}

/** The target of the last protocol launch that this tab's previous page was given. */
export function takeLastDelivery(): string | undefined {
  withStorage((storage) => {
    const stored: Delivery | null = JSON.parse(storage.getItem(LAST_DELIVERY) ?? 'null');
    storage.removeItem(LAST_DELIVERY);
    if (stored?.version === 1) deliveries().before = stored.targetURL;
  });
  return deliveries().before;
}

export function isEcho(openedAt: string, lastDelivery: string | undefined): boolean {
  if (document.referrer === withoutFragment(openedAt)) return true;
  // The Navigation API knows the previous page even where the referrer is withheld.
  const { navigation } = window as { navigation?: { activation?: { from: unknown } | null } };
  const cameFromApp =
    document.referrer.startsWith(`${location.origin}/`) || !!navigation?.activation?.from;
  return cameFromApp && openedAt === lastDelivery;
}
