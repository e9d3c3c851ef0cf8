// Puts the agent in each page of a tab, and talks to it.
import { randomUUID } from 'node:crypto';
import type { Frame, Page } from '@playwright/test';
import { AGENT_KEY, type Agent, type Message, type Settings } from '../protocol.js';
import { readAgent } from '../read-agent.js';

type Call = <Name extends keyof Agent>(
  name: Name,
  argument?: Parameters<Agent[Name]>[0],
) => Promise<Awaited<ReturnType<Agent[Name]>>>;

export interface Connection {
  page: Page;
  /** In milliseconds, for each thing that is waited for. */
  timeout: number;
  call: Call;
  /** Whether no page of the app is open yet. If so, the empty one gets an agent. */
  prepareIfCold(): Promise<boolean>;
  /** Tells the tab's first page that it is opened for this launch. */
  announceColdStart(coldStart: Settings['coldStart']): Promise<unknown>;
}

/** Runs in the page, so it can use nothing from outside. */
function callAgent([key, name, argument]: [string, string, unknown]): unknown {
  const agent = Reflect.get(window, Symbol.for(key));
  if (!agent) throw new Error('Call attachPwa(page) before page.goto()');
  return agent[name](argument ?? undefined);
}

export async function connect(
  page: Page,
  { timeout, ...given }: Omit<Settings, 'binding'> & { timeout: number },
  onMessage: (message: Message, frame: Frame) => unknown,
): Promise<Connection> {
  const code = await readAgent();
  const settings = { ...given, binding: `__pwaShim_${randomUUID().slice(0, 8)}` };
  const scriptFor = (all: Settings): string =>
    `(() => {${code}\nwindow[Symbol.for('${AGENT_KEY}')].configure(${JSON.stringify(all)})})()`;

  await page.exposeBinding(settings.binding, ({ frame }, message: Message) =>
    onMessage(message, frame),
  );
  await page.addInitScript({ content: scriptFor(settings) });
  return {
    page,
    timeout,
    call: ((name: string, argument?: unknown) =>
      page.evaluate(callAgent, [AGENT_KEY, name, argument] as [string, string, unknown])) as Call,
    async prepareIfCold() {
      // A page that is navigating answers with an error.
      const isCold = await page.evaluate(() => location.href === 'about:blank').catch(() => false);
      if (isCold) await page.evaluate(scriptFor(settings));
      return isCold;
    },
    announceColdStart: (coldStart) =>
      page.addInitScript({ content: scriptFor({ ...settings, coldStart }) }),
  };
}
