// The tests' own set-up.
import { execFileSync } from 'node:child_process';
import { canMoveMouse, hasFocus } from './engines/focus.js';
import { WebDriverPage } from './engines/webdriver-page.js';
import { expect, test } from './support/test.js';

test.describe.configure({ mode: 'serial' });

test.beforeEach(async ({ page, open }) => {
  test.skip(
    !(page instanceof WebDriverPage && canMoveMouse()),
    'needs WebKitGTK, Xvfb and xdotool',
  );
  await open('');
});

test("a test that leaves X's mouse outside the window leaves it inactive", async ({
  page,
  desktop,
}) => {
  execFileSync('xdotool', ['mousemove', '1100', '850'], { env: desktop.env });
  await expect.poll(() => hasFocus(page)).toBe(false);
});

test('the next test has an active window', async ({ page }) => {
  expect(await hasFocus(page)).toBe(true);
});
