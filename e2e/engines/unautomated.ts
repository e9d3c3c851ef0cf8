// Browsers as a user has them. Automation changes downloads, dialogs and user activation,
// so here the page takes its orders over a socket, and xdotool works the mouse and the keyboard.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { WebSocketServer } from 'ws';
import { untilMouseIsHeard } from './desktop.js';
import { locateEngines, programOf, which } from './locate.js';

export const NEEDS_DESKTOP = 'needs Linux with Xvfb and xdotool, and for WebKit, WebKitGTK';

/** In CI a missing tool is a failure, and no reason to skip. */
export const canRunUnautomated = (engine) =>
  process.platform === 'linux' &&
  (engine !== 'webkit' || !!locateEngines().webkit?.driver) &&
  (!!process.env.CI || !!(which('Xvfb') && which('xdotool')));

/** Only what a new profile shows at its first start, and where downloads go. */
const firefoxPreferences = (downloads) => ({
  'browser.download.folderList': 2,
  'browser.download.dir': downloads,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
});

function commandFor(engine, url, folder, { features = [], preferences, program }) {
  if (engine === 'chromium') {
    const quiet = [
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ];
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    return [
      programOf('chromium'),
      [...quiet, ...asRoot, '--disable-gpu', `--user-data-dir=${folder}`, url],
    ];
  }
  if (engine === 'webkit')
    return ['/usr/bin/python3', ['e2e/fixtures/webkit-window.py', url, folder, ...features]];
  const all = { ...firefoxPreferences(join(folder, 'downloads')), ...preferences };
  const lines = Object.entries(all).map(
    (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
  );
  writeFileSync(join(folder, 'user.js'), lines.join('\n'));
  return [program ?? programOf('firefox'), ['--no-remote', '--profile', folder, url]];
}

/** Runs in each page. */
async function takeOrders(port) {
  if (document.prerendering)
    await new Promise((done) => document.addEventListener('prerenderingchange', done));
  const socket = new WebSocket(`ws://127.0.0.1:${port}`);
  socket.onmessage = async ({ data }) => {
    const { id, code } = JSON.parse(data);
    if (document.readyState !== 'complete')
      await new Promise((done) => addEventListener('load', done));
    const answer = await Promise.resolve()
      .then(new Function(`return ${code}`))
      .then(
        (value) => ({ value }),
        (error) => ({ error: String(error) }),
      );
    socket.send(JSON.stringify({ id, ...answer }));
  };
}

/** The part of Playwright's `Page` that these specs use. It speaks for the newest page that is open. */
export async function startUnautomated(engine, desktop, site, options = {}) {
  const folder = mkdtempSync(join(desktop.folder, 'profile-'));
  const downloads = join(folder, 'downloads');
  mkdirSync(downloads);
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  site.runFirst(`(${takeOrders})(${server.address().port})`);
  const xdotool = async (...args) =>
    (await promisify(execFile)('xdotool', args.map(String), { env: desktop.env })).stdout.trim();
  let browser = null;
  let orders = 0;
  /** Whether this run of the browser has had input. Later clicks may be for its dialogs, which no page hears. */
  let takesInput = false;

  async function evaluate(code, argument) {
    await expect.poll(() => server.clients.size).toBeGreaterThan(0);
    const socket = [...server.clients].at(-1);
    const id = ++orders;
    const call = typeof code === 'string' ? code : `(${code})(${JSON.stringify(argument)})`;
    socket.send(JSON.stringify({ id, code: call }));
    return new Promise((resolve, reject) => {
      const onClose = () => reject(new Error('The page has gone'));
      // A page that has gone into the back/forward cache neither answers nor closes.
      server.once('connection', onClose);
      socket.once('close', onClose).on('message', function onAnswer(data) {
        const answer = JSON.parse(data);
        if (answer.id !== id) return;
        server.off('connection', onClose);
        socket.off('close', onClose).off('message', onAnswer);
        if (answer.error) reject(new Error(answer.error));
        else resolve(answer.value);
      });
    });
  }

  async function kill() {
    if (!browser) return;
    process.kill(-browser.pid, 'SIGKILL');
    await once(browser, 'exit');
    browser = null;
    takesInput = false;
    for (const socket of server.clients) socket.terminate();
  }

  async function goto(url) {
    const connecting = once(server, 'connection');
    if (browser) {
      await evaluate((url) => void setTimeout(() => location.assign(url)), url);
    } else {
      const env = {
        ...desktop.env,
        HOME: folder,
        LANG: 'en_US.UTF-8',
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
        ...options.env,
      };
      browser = spawn(...commandFor(engine, url, folder, options), {
        env,
        stdio: 'ignore',
        detached: true,
      });
    }
    await connecting;
    await evaluate('true');
  }

  async function move(x, y) {
    const [left, top] = await evaluate(() => [
      window.mozInnerScreenX || 0,
      window.mozInnerScreenY || 0,
    ]);
    await xdotool('mousemove', Math.round(left + x), Math.round(top + y));
  }

  async function click(x, y) {
    if (!takesInput) await untilMouseIsHeard({ evaluate }, move);
    takesInput = true;
    await move(x, y);
    await xdotool('click', 1);
  }

  return {
    evaluate,
    goto,
    xdotool,
    /** Ends the browser as a crash would. The next `goto` starts it with the same profile. */
    kill,
    pid: () => browser.pid,
    mouse: { move, click },
    keyboard: {
      press: (chord) => xdotool('key', chord.replace('Control', 'ctrl').replace('Enter', 'Return')),
      type: (text) => xdotool('type', text),
    },
    /** What WebKit's next file dialog answers. */
    willChoose: (paths) => writeFileSync(join(folder, 'chosen'), paths.join('\n')),
    downloadsFolder: downloads,
    /** By name, the content of each file in the download folder. */
    downloads: (read = String) =>
      Object.fromEntries(
        readdirSync(downloads)
          .filter((name) => !/\.(part|wkdownload)$/.test(name))
          .map((name) => [name, read(readFileSync(join(downloads, name)))]),
      ),
    async close() {
      await kill();
      server.close();
    },
  };
}
