import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { TEST_LIMIT_MS, WAIT_LIMIT_MS } from '../../tests/limits.js';
import { WebDriverPage } from './webdriver-page.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts WebKitGTK behind the part of Playwright's `Browser` that the specs use. */
export async function launchWebKitGTK(
  { driver, binary, autoplay = true, pageCache = false },
  { env, folder },
) {
  const port = await freePort();
  const child = spawn(driver, [`--port=${port}`], {
    env: { ...env, HOME: folder, LANG: 'en_US.UTF-8', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    cwd: folder,
    stdio: 'ignore',
    detached: true,
  });
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: method === 'POST' ? JSON.stringify(body ?? {}) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => request('GET', '/status')).toPass({ timeout: WAIT_LIMIT_MS });
  // A script that reaches a page as it enters the back/forward cache never answers.
  const args = [
    '--automation',
    `--autoplay-policy=${autoplay ? 'allow' : 'deny'}`,
    `--enable-page-cache=${pageCache}`,
  ];
  const { sessionId } = await request('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        'webkitgtk:browserOptions': { binary, args },
        timeouts: { script: TEST_LIMIT_MS },
      },
    },
  });
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);

  // The session ends with its last window, so the first one stays open and unused.
  const home = await send('GET', '/window');
  let current = home;
  let queue = Promise.resolve();
  // WebDriver has one current window, so commands for different tabs take turns.
  const inWindow = (handle) => (method, path, body) => {
    const result = queue.then(async () => {
      if (current !== handle) await send('POST', '/window', { handle });
      current = handle;
      return send(method, path, body);
    });
    queue = result.catch(() => {});
    return result;
  };
  const known = new Map();
  const pageOf = (handle) =>
    known.get(handle) ?? known.set(handle, new WebDriverPage(inWindow(handle))).get(handle);
  const pages = async () =>
    (await inWindow(home)('GET', '/window/handles'))
      .filter((handle) => handle !== home)
      .map(pageOf);

  return {
    newContext: async () => ({
      pages,
      async newPage() {
        const { handle } = await inWindow(home)('POST', '/window/new', { type: 'window' });
        return pageOf(handle);
      },
    }),
    async close() {
      process.kill(-child.pid, 'SIGKILL');
      await once(child, 'exit');
    },
  };
}
