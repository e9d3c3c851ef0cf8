import { test as base, expect as baseExpect } from '@playwright/test';
import { startDesktop } from '../engines/desktop.js';
import { stopLoading, stopLoadingBeforeGoto } from '../engines/firefox-loads.js';
import { canMoveMouse, focusByMouse, hasFocus } from '../engines/focus.js';
import { launch } from '../engines/launch.js';
import { canRunUnautomated, NEEDS_DESKTOP, startUnautomated } from '../engines/unautomated.js';
import { addExtras } from '../engines/webdriver-extras.js';
import { WebDriverPage } from '../engines/webdriver-page.js';
import { detectFeatures } from './engines.js';
import { startSite } from './site.js';

export const expect = baseExpect;

export const SCRIPT = '<script src="/dist/pwa-shim.js"></script>';
export const FULL = '<script src="/dist/pwa-shim.full.js"></script>';
export const MANUAL = '<script src="/dist/pwa-shim.full.js" data-manual></script>';

export const tagWith = (tag, attributes) => tag.replace('>', ` ${attributes}>`);

/** A whole page around some markup. It collects `errors` and `warnings`, and has an empty `log`. */
export const html = (body, head = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test page</title>
  <script nonce="test" src="/e2e/fixtures/record.js"></script>${head}</head><body>${body}</body></html>`;

export const test = base.extend({
  engine: ['chromium', { scope: 'worker', option: true }],
  launchWith: [{}, { scope: 'worker', option: true }],
  /** WebKitGTK needs one to go full screen. */
  hasWindowManager: [false, { scope: 'worker', option: true }],
  /** Options for a context of the test's own. */
  contextWith: [undefined, { option: true }],
  desktop: [
    async ({ engine, hasWindowManager }, use) => {
      const desktop = await startDesktop({
        hasWindowManager: hasWindowManager && engine === 'webkit',
      });
      await use(desktop);
      await desktop.stop();
    },
    { scope: 'worker' },
  ],
  // Not named `browser`: Playwright would hook its tracing into the WebDriver stand-in.
  running: [
    async ({ engine, desktop, launchWith }, use) => {
      const browser = await launch(engine, desktop, launchWith);
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  // One tab serves all the tests of a worker, since a new one costs more than most tests do.
  shared: [
    async ({ running }, use) => {
      const context = await running.newContext();
      const page = await context.newPage();
      const site = await startSite();
      await page.goto(site.put('/', html('')));
      const features = await page.evaluate(detectFeatures);
      site.close();
      await use({ context, page, features });
    },
    { scope: 'worker' },
  ],
  /** What this browser can do. */
  features: [({ shared }, use) => use(shared.features), { scope: 'worker' }],
  context: async ({ running, shared, contextWith }, use) => {
    // A touch screen is all that those tests need, so they share one as the others share theirs.
    if (contextWith?.hasTouch) {
      shared.withTouch ??= await running.newContext(contextWith);
      return use(shared.withTouch);
    }
    const isOwn = contextWith && !(shared.page instanceof WebDriverPage);
    const context = isOwn ? await running.newContext(contextWith) : shared.context;
    await use(context);
    if (isOwn) await context.close();
  },
  page: async ({ shared, context, engine, site, desktop }, use) => {
    // Firefox loses the focus to an earlier test's tab.
    if (engine === 'firefox' && !(await hasFocus(shared.page))) {
      const stale = shared.page;
      shared.page = await shared.context.newPage();
      await stale.close();
    }
    const page =
      context === shared.context ? shared.page : (context.pages()[0] ?? (await context.newPage()));
    if (page instanceof WebDriverPage) {
      addExtras(page, site);
      if (canMoveMouse() && !(await hasFocus(page))) await focusByMouse(page, desktop);
    }
    if (engine === 'firefox') stopLoadingBeforeGoto(page);
    await use(page);
    if (engine === 'firefox') await stopLoading(page);
    for (const other of await context.pages()) if (other !== page) await other.close();
  },
  site: async ({ engine: _ }, use) => {
    const site = await startSite();
    await use(site);
    site.close();
  },
  /** Starts this engine as a user has it. */
  unautomated: async ({ engine, desktop, site }, use) => {
    test.skip(!canRunUnautomated(engine), NEEDS_DESKTOP);
    const started = [];
    await use(async (options) => {
      started.push(await startUnautomated(engine, desktop, site, options));
      return started.at(-1);
    });
    for (const browser of started) await browser.close();
  },
  /** Serves this markup as the site's front page, and opens it. */
  open: ({ page, site }, use) =>
    use((body, head, headers) => page.goto(site.put('/', html(body, head), headers))),
});

/** `expect` for a value in the page, asked again until it holds, across navigations too. */
export const eventually = (page, read, argument) =>
  expect.poll(() => page.evaluate(read, argument).catch((error) => error), {
    intervals: [20, 50, 100],
  });

/** As in a new tab. WebKitGTK's `about:blank` takes over the CSP of the page before, which may be another test's. */
export async function goToBlankPage(page, site) {
  await page.goto(site.put('/no-policy', '<!doctype html>'));
  await page.goto('about:blank');
}
