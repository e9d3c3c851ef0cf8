import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';

const POLL_MS = 25;

/** Tries until `attempt` finds no cause to wait, and after `timeout` returns the last cause. */
export async function poll(
  timeout: number,
  attempt: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const end = Date.now() + timeout;
  for (;;) {
    // A page that is navigating answers with an error.
    const cause = await attempt().catch((error: Error) => error.message);
    if (!cause || Date.now() > end) return cause;
    await delay(POLL_MS);
  }
}

/** A page that redirects by script interrupts `goto`, which is no failure. Returns the HTTP status, if there is one. */
export async function visit(page: Page, url: string): Promise<number | undefined> {
  try {
    return (await page.goto(url))?.status();
  } catch (error) {
    if (/interrupted|ERR_ABORTED|BINDING_ABORTED/.test((error as Error).message)) return undefined;
    throw error;
  }
}
