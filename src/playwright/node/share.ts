import { randomUUID } from 'node:crypto';
import type { Response } from '@playwright/test';
import { type Agent, refusedShare, type ShareForm, type ShareTexts } from '../protocol.js';
import type { Connection } from './connection.js';
import { type LocalFile, sendFiles } from './local-files.js';
import { poll, visit } from './waiting.js';

const NO_ANSWER =
  'no page loaded in answer to it. Check that the service worker or the server answers the action with a page or a redirect, or raise the timeout';

type State = ReturnType<Agent['shareState']>;

async function untilSettled({ call, timeout }: Connection, id: string): Promise<State> {
  let state: State = 'waiting';
  const cause = await poll(timeout, async () => {
    state = await call('shareState', id);
    return state === 'waiting' ? NO_ANSWER : undefined;
  });
  return cause ? { cause } : state;
}

async function post(
  connection: Connection,
  id: string,
  form: ShareForm,
  files: LocalFile[],
): Promise<State> {
  const { page, call } = connection;
  await call('submitShare', { id, form });
  const state = await untilSettled(connection, id);
  if (state !== 'blocked') return state;

  // The page's CSP allows no form, which is nothing to an OS. An empty page has no CSP.
  await page.goto('about:blank');
  await connection.prepareIfCold();
  await sendFiles(page, id, files);
  await call('submitShare', { id, form });
  return untilSettled(connection, id);
}

async function get(
  connection: Connection,
  id: string,
  { action, fields }: ShareForm,
): Promise<State> {
  const url = new URL(action);
  url.search = String(new URLSearchParams(fields));
  await visit(connection.page, url.href);
  return untilSettled(connection, id);
}

/** Resolves once the page that the share leads to has loaded. The agent must have the manifest. */
export async function share(
  connection: Connection,
  texts: ShareTexts,
  files: LocalFile[],
): Promise<void> {
  const { page, call, timeout } = connection;
  const id = randomUUID();
  await sendFiles(page, id, files);
  const form = await call('planShare', { id, texts });
  if ('cause' in form) throw new Error(form.cause);

  // An installed app's worker has long been active.
  const notReady = await poll(timeout, async () =>
    (await call('isWorkerSettled', form.action))
      ? undefined
      : 'the service worker did not become active. Check that its install step ends, and that each file it precaches exists',
  );
  if (notReady) throw new Error(notReady);
  // WebKit does not tell a page its own status.
  let status = 0;
  const noteStatus = (response: Response): void => {
    if (response.request().isNavigationRequest() && response.frame() === page.mainFrame())
      status = response.status();
  };
  page.on?.('response', noteStatus);
  const sending =
    form.method === 'GET' ? get(connection, id, form) : post(connection, id, form, files);
  const state = await sending.finally(() => page.off?.('response', noteStatus));
  if (state === 'blocked') throw new Error("the page's CSP has a form-action that blocks it");
  if (status >= 400) throw new Error(refusedShare(status));
  if (typeof state === 'object') throw new Error(state.cause);
}
