// An earlier test can leave the shared page without the focus. Then `:focus` matches nothing, and
// Firefox neither presses buttons nor goes full screen.
import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { which } from './locate.js';

export const hasFocus = (page) => page.evaluate(() => document.hasFocus()).catch(() => false);

/** On the user's own display, the mouse is theirs. */
export const canMoveMouse = () => !!(which('Xvfb') && which('xdotool'));

/**
 * With no window manager, X gives the focus to the window under its own mouse, which WebDriver never
 * moves. A real click in a larger window leaves that mouse outside WebKitGTK's.
 */
export async function focusByMouse(page, { env, hasWindowManager }) {
  // Where X starts it: the middle of the screen. A window manager has to be asked instead.
  const args = hasWindowManager
    ? ['search', '--sync', '--name', 'Test page', 'windowactivate']
    : ['mousemove', '--polar', '0', '0'];
  execFileSync('xdotool', args, { env });
  await expect.poll(() => hasFocus(page)).toBe(true);
}
