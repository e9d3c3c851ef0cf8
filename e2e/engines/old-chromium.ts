// A real Chromium 67. Playwright cannot drive it, so this speaks the DevTools protocol itself.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { brotliDecompressSync } from 'node:zlib';
import WebSocket from 'ws';

const FLAGS = `--headless --no-sandbox --no-zygote --single-process --disable-gpu
  --remote-debugging-port=0 --autoplay-policy=no-user-gesture-required`.split(/\s+/);

/** The path of the program, or nothing where it cannot run: it is built for Linux on x64. */
export function unpackOldChromium(folder) {
  const path = join(folder, 'chromium-67');
  const packed = readFileSync('node_modules/chrome-aws-lambda/bin/chromium.br');
  writeFileSync(path, brotliDecompressSync(packed), { mode: 0o755 });
  const { status } = spawnSync(path, [...FLAGS.slice(0, 5), '--dump-dom', 'about:blank']);
  return status === 0 ? path : undefined;
}

async function portOf(child) {
  for await (const line of createInterface(child.stderr)) {
    const [, port] = line.match(/DevTools listening on ws:\/\/127\.0\.0\.1:(\d+)/) ?? [];
    if (port) return port;
  }
  throw new Error('Chromium 67 has ended');
}

/** Returns the part of Playwright's `Page` that the spec uses. */
export async function launchOldChromium(path, { env }) {
  const child = spawn(path, [...FLAGS, 'about:blank'], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const port = await portOf(child);
  child.stderr.resume();
  const tab = await (await fetch(`http://127.0.0.1:${port}/json/new`)).json();
  const socket = new WebSocket(tab.webSocketDebuggerUrl);
  socket.on('message', (data) => {
    const { id, method, result, error } = JSON.parse(data);
    socket.emit(`devtools ${id ?? method}`, result, error);
  });
  await once(socket, 'open');

  let lastId = 0;
  async function send(method, params) {
    lastId += 1;
    socket.send(JSON.stringify({ id: lastId, method, params }));
    const [result, error] = await once(socket, `devtools ${lastId}`);
    if (error) throw new Error(error.message);
    return result;
  }
  await send('Page.enable');

  return {
    goto: (url) =>
      Promise.all([once(socket, 'devtools Page.loadEventFired'), send('Page.navigate', { url })]),
    async press(key, code, { shift = false } = {}) {
      const modifiers = shift ? 8 : 0;
      for (const type of ['keyDown', 'keyUp'])
        await send('Input.dispatchKeyEvent', { type, key, code, modifiers });
    },
    async evaluate(code) {
      const call = { expression: `(${code})()`, awaitPromise: true, returnByValue: true };
      const { result, exceptionDetails } = await send('Runtime.evaluate', call);
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    async close() {
      socket.terminate();
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}
