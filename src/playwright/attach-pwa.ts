import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import {
  expectArgument,
  type MediaAction,
  type MediaActionDetails,
} from '../../polyfills/index.js';
import type { Warning } from '../core/index.js';
import type { MediaSessionSnapshot } from '../media/index.js';
import { AGENT_KEY, type Agent, type Delivery, type Request, type SentFile } from './protocol.js';
import { type FileToOpen, readFileToOpen } from './read-files.js';

export interface AttachOptions {
  /** How long a launch waits for a manifest, and then for a consumer, in milliseconds. Default: 5000. */
  timeout?: number;
}

/** Each launch resolves once the consumer has it, and otherwise rejects with the cause. */
export interface PwaApp {
  /** `rejected` has the names of the files that no handler took. */
  openFiles(files: readonly FileToOpen[]): Promise<{ rejected: string[] }>;
  openURL(link: string): Promise<void>;
  openShortcut(nameOrURL: string): Promise<void>;
  /** False where nothing handles it. */
  mediaAction(action: MediaAction, details?: Omit<MediaActionDetails, 'action'>): Promise<boolean>;
  mediaSession(): Promise<MediaSessionSnapshot>;
  /** Those of the page that is open now, with its manifest's. */
  warnings(): Promise<Warning[]>;
}

const POLL_MS = 25;
/** From this module's place in dist/esm or dist/cjs. */
const AGENT_FILE = '../../../pwa-shim.playwright.js';

type Call = <Name extends keyof Agent>(
  name: Name,
  argument?: Parameters<Agent[Name]>[0],
) => Promise<Awaited<ReturnType<Agent[Name]>>>;

/** Runs in the page, so it can use nothing from outside. */
function callAgent([key, name, argument]: [string, string, unknown]): unknown {
  const agent = Reflect.get(window, Symbol.for(key));
  if (!agent) throw new Error('Call attachPwa(page) before page.goto()');
  return agent[name](argument ?? undefined);
}

/** Tries until `attempt` finds no cause to wait, and after `timeout` returns the last cause. */
async function poll(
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

/**
 * Lets a test launch the app and work its media buttons, as the OS would once it is installed.
 * Call it before `page.goto`. The app need not use this library.
 */
export async function attachPwa(page: Page, options: AttachOptions = {}): Promise<PwaApp> {
  expectArgument(typeof page?.addInitScript === 'function', 'page', "Playwright's Page");
  const { timeout = 5000 } = options;
  const agentPath = join(dirname(fileURLToPath(import.meta.url)), AGENT_FILE);
  await page.addInitScript({ content: await readFile(agentPath, 'utf8') });
  const call = ((name: string, argument?: unknown) =>
    page.evaluate(callAgent, [AGENT_KEY, name, argument] as [string, string, unknown])) as Call;

  async function findManifest(): Promise<string | undefined> {
    const { cause, blockedURL } = await call('findManifest');
    // A CSP can let the browser fetch a manifest, and not a script.
    if (!blockedURL) return cause;
    const response = await page.request.get(blockedURL, { timeout }).catch(() => undefined);
    if (!response?.ok()) return cause;
    return (await call('findManifest', { url: response.url(), text: await response.text() })).cause;
  }

  async function tryToDeliver(delivery: Delivery): Promise<string | undefined> {
    // The files are sent once to each document.
    const files = (await call('hasDelivery', delivery.id)) ? [] : delivery.files;
    const isTaken = await call('deliver', { ...delivery, files });
    return isTaken
      ? undefined
      : 'no consumer took the launch. The page must call launchQueue.setConsumer()';
  }

  async function launch(
    label: string,
    request: Request,
    files: SentFile[] = [],
  ): Promise<string[]> {
    const failure = (cause: string): Error =>
      new Error(`${label}: ${cause}.`.replace(/\.\.$/, '.'));
    const noManifest = await poll(timeout, findManifest);
    if (noManifest) throw failure(noManifest);
    const plan = await call('plan', request);
    if ('cause' in plan) throw failure(plan.cause);
    if (!plan.launches.length) return plan.rejected;

    // A target that redirects by script interrupts this, and the launch goes to where it led.
    const noPage =
      plan.goTo &&
      (await page.goto(plan.goTo).then(
        () => undefined,
        (error: Error) => error.message,
      ));
    if (noPage && !/interrupted|ERR_ABORTED|BINDING_ABORTED/.test(noPage)) throw failure(noPage);
    const delivery = { id: randomUUID(), launches: plan.launches, files };
    const untaken = await poll(timeout, () => tryToDeliver(delivery));
    if (!untaken) return plan.rejected;
    await call('withdraw', delivery.id).catch(() => {});
    throw failure(untaken);
  }

  return {
    async openFiles(given) {
      expectArgument(Array.isArray(given), 'files', 'an array');
      const files = await Promise.all(given.map(readFileToOpen));
      return {
        rejected: await launch('openFiles', { names: files.map(({ name }) => name) }, files),
      };
    },
    async openURL(link) {
      await launch(`openURL("${link}")`, { link });
    },
    async openShortcut(shortcut) {
      await launch(`openShortcut("${shortcut}")`, { shortcut });
    },
    mediaAction: (action, details) => call('mediaAction', { action, details }),
    mediaSession: () => call('mediaSession'),
    async warnings() {
      await findManifest();
      return call('warnings');
    },
  };
}
