// The receiving half of a launch that crosses to another document.
import { emit, inTime, isLocked, randomId } from '../../core/index.js';
import { deliver } from '../deliver/deliver.js';
import { warn } from '../warnings.js';
import { isShareId, removeLaunches, takeLaunches, type Waiting } from './launch-store.js';
import { saveBackups, spendTicket } from './own-tickets.js';
import type { FoundTicket } from './referrer-ticket.js';
import { failureCodeOf, isExpired, type Ticket } from './tickets.js';

function tellOfLoss(ticket: Ticket, cause: string): void {
  warn(ticket.failure || isShareId(ticket.id) ? 'share-failed' : 'launch-lost', cause);
  emit('pwa-launchfailed', { reason: failureCodeOf(ticket) });
}

/** What the ticket is for, unless that is lost or another tab's. */
async function take(found: FoundTicket): Promise<Waiting | undefined> {
  const { ticket, isRetry } = found;
  const { hasTwin: hasReferrerCopy } = ticket;
  // These can outlast a launch that was delivered. Under isolation, the second copy can turn up pages later.
  const mayBeSpent = isRetry || !!ticket.heldBy || (hasReferrerCopy && self.crossOriginIsolated);
  const lose = (cause: string): undefined => {
    if (!mayBeSpent) tellOfLoss(ticket, cause);
    return undefined;
  };
  if (ticket.failure) return lose(ticket.failure);
  if (isExpired(ticket.id)) return lose('it waited too long for this page');
  // The page that wrote this backup is still open, so this tab is a copy.
  if (ticket.heldBy && (await isLocked(ticket.heldBy))) return undefined;

  ticket.heldBy = undefined;
  ticket.holders.push(randomId());
  saveBackups();
  const waiting = await takeLaunches(ticket.id, ticket.holders, isRetry);
  if (waiting === 'missing') return lose('it is no longer in storage');
  return waiting === 'taken' ? undefined : waiting;
}

async function redeem(found: FoundTicket): Promise<void> {
  let isClaimed = false;
  function claim(): boolean {
    if (!isClaimed && spendTicket(found)) {
      isClaimed = true;
      removeLaunches(found.ticket.id);
    }
    return isClaimed;
  }

  const taking = take(found);
  const delivering = taking.then(async (waiting) => {
    if (!waiting) return void spendTicket(found);
    const { launches, rejected } = waiting;
    if (found.ticket.isEmpty) warn('share-empty');
    if (rejected.length) emit('pwa-filesrejected', { rejected });
    if (launches.length) await deliver(launches, { beforeConsumer: claim });
    else claim();
  });
  // The ticket stays. If storage answers after all, now or after a reload, the launch is delivered.
  await Promise.all([inTime(taking), delivering]).catch((error) =>
    tellOfLoss(found.ticket, `storage failed (${error})`),
  );
}

/** Queues the launches that these tickets are for. The user is told of any that is lost. */
export async function receive(tickets: FoundTicket[]): Promise<void> {
  for (const ticket of tickets) await redeem(ticket);
}
