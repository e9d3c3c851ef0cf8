import { randomUUID } from 'node:crypto';
import type { Request } from '../protocol.js';
import type { Connection } from './connection.js';
import { type LocalFile, sendFiles } from './local-files.js';
import { poll, visit } from './waiting.js';

/** How long an app that may have no consumer gets, after its page has loaded, to set one. */
const LATE_CONSUMER_MS = 1000;
const NO_CONSUMER = 'no consumer took the launch. The page must call launchQueue.setConsumer()';

/** Returns the names of the files that no handler took. The agent must have the manifest. */
export async function launch(
  connection: Connection,
  { isCold }: { isCold: boolean },
  request: Request,
  files: LocalFile[] = [],
): Promise<string[]> {
  const { page, call, timeout } = connection;
  const plan = await call('plan', request);
  if ('cause' in plan) throw new Error(plan.cause);
  const { launches, rejected, goTo, needsConsumer } = plan;
  if (!launches.length) return rejected;

  const id = randomUUID();
  if (goTo && isCold) await connection.announceColdStart({ id, origin: new URL(goTo).origin });
  const status = goTo ? await visit(page, goTo) : undefined;

  const loadedAt = Date.now();
  const cause = await poll(timeout, async () => {
    // The files are sent once to each document.
    if (!(await call('hasDelivery', id))) await sendFiles(page, id, files);
    if (await call('deliver', { id, launches })) return undefined;
    if (status && status >= 400) return `${goTo} answered HTTP ${status}, and ${NO_CONSUMER}`;
    const hasWaited = Date.now() - loadedAt >= Math.min(timeout, LATE_CONSUMER_MS);
    return needsConsumer || !hasWaited ? NO_CONSUMER : undefined;
  });
  const hasFailed = !!cause && (needsConsumer || cause !== NO_CONSUMER);
  await call('endDelivery', { id, withdraw: hasFailed }).catch(() => {});
  if (hasFailed) throw new Error(cause);
  return rejected;
}
