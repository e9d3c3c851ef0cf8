// The receiving half of a launch that crosses to another document.
import { emit, inTime, warn } from '../../core/index.js';
import { deliver } from './deliver.js';
import { randomId, removeLaunches, takeLaunches } from './launch-store.js';
import { heldTickets, type Ticket } from './tickets.js';

async function redeem(ticket: Ticket, keepFiles?: boolean): Promise<void> {
  let isClaimed = false;
  function claim(): boolean {
    if (!isClaimed && heldTickets().delete(ticket)) {
      isClaimed = true;
      removeLaunches(ticket.id);
    }
    return isClaimed;
  }

  if (ticket.failure) {
    heldTickets().delete(ticket);
    return warn('share-failed', ticket.failure);
  }
  ticket.holders.push(randomId());
  const taking = takeLaunches(ticket.id, ticket.holders);
  const delivering = taking.then(async (waiting) => {
    if (!waiting) {
      heldTickets().delete(ticket);
      return;
    }
    const { launches, rejected } = waiting;
    if (rejected.length) emit('pwa-filesrejected', { rejected });
    if (launches.length) await deliver(launches, { keepFiles, claim });
    else claim();
  });
  // If storage answers after all, the launch is still delivered.
  await Promise.all([inTime(taking), delivering]);
}

/** Queues the launches that these tickets are for. */
export async function receive(tickets: Ticket[], keepFiles?: boolean): Promise<void> {
  for (const ticket of tickets) await redeem(ticket, keepFiles);
}
