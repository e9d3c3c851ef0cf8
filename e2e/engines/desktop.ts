import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { which } from './locate.js';

/**
 * A private display, session bus and silent sound device, as far as the machine has the tools.
 * Each worker has its own, so focus, keyboard layout and media controls are never shared.
 */
export async function startDesktop({ hasWindowManager = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'pwa-shim-'));
  const env = { ...process.env };
  const children = [];
  const start = (command, args, extraEnv = {}) => {
    const child = spawn(command, args, {
      env: { ...env, ...extraEnv },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    children.push(child);
    return child;
  };
  const firstLine = async (child) => String((await once(child.stdout, 'data'))[0]).trim();

  if (which('Xvfb')) {
    // Without -noreset, X forgets the keyboard layout whenever its last client leaves.
    const args = ['-displayfd', '1', '-screen', '0', '1400x1200x24', '-noreset'];
    env.DISPLAY = `:${await firstLine(start('Xvfb', args))}`;
    delete env.WAYLAND_DISPLAY;
    // It runs the command once it is ready.
    if (hasWindowManager && which('openbox')) {
      await firstLine(start('openbox', ['--startup', 'echo ready'], { HOME: folder }));
    }
  }
  if (which('dbus-daemon')) {
    const bus = start('dbus-daemon', ['--session', '--nofork', '--print-address']);
    env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus);
  }
  if (which('pulseaudio')) {
    const socket = join(folder, 'sound');
    start(
      'pulseaudio',
      [
        '-n',
        '--exit-idle-time=-1',
        '--load=module-null-sink norewinds=1',
        `--load=module-native-protocol-unix auth-anonymous=1 socket=${socket}`,
      ],
      { HOME: folder, XDG_RUNTIME_DIR: folder },
    );
    await expect.poll(() => existsSync(socket)).toBe(true);
    env.PULSE_SERVER = `unix:${socket}`;
  }
  return {
    env,
    folder,
    hasWindowManager,
    async stop() {
      const running = children.filter((child) => child.exitCode === null);
      await Promise.all(running.map((child) => child.kill() && once(child, 'exit')));
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

/** Runs in the page, also in Firefox 68. */
function hasHeardMouse() {
  addEventListener('mousemove', () => Object.assign(window, { heardMouse: true }), { once: true });
  return !!window.heardMouse;
}

/** A browser drops the desktop's input for a moment after a page has loaded. This waits until it no longer does. */
export async function untilMouseIsHeard(page, moveTo) {
  let step = 0;
  await expect
    .poll(
      async () => {
        await moveTo(200 + (step++ % 2), 300);
        return page.evaluate(hasHeardMouse);
      },
      { intervals: [20, 50, 100] },
    )
    .toBe(true);
}
