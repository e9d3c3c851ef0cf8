// The library's waits for a router are held here. by-router.test.ts has their lengths.

import { bundle } from './support/bundle.js';
import { APP_MANIFEST } from './support/launch-app.js';
import { example } from './support/manual.js';
import { eventually, expect, html, test } from './support/test.js';
import { holdTimers } from './support/time.js';

/** A React Router app whose `navigate` returns at once. `/app/text` has a loader, and mounts late. */
const app = (consumers) => `
  import { install } from 'pwa-shim';
  import { useEffect, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { createBrowserRouter, RouterProvider } from 'react-router';

  let mounts = 0;
  function Page({ name }) {
    useEffect(() => {
      const who = name + ++mounts;
      if (${consumers === 'each page'}) launchQueue.setConsumer(({ files }) => log.push(who + ' ' + files[0].name));
    }, []);
    return <h1>{name}</h1>;
  }
  function Late() {
    const [isReady, setReady] = useState(false);
    useEffect(() => void setTimeout(setReady, 100, true), []);
    return isReady && <Page name="editor" />;
  }
  const router = createBrowserRouter([
    { path: '/app/', element: <Page name="home" /> },
    { path: '/app/text', element: <Late />, loader: () => new Promise((done) => setTimeout(done, 100, null)) },
  ]);
  const navigate = (url) => void router.navigate(url.slice(location.origin.length));
  window.ready = install({ launch: { navigate } }).ready;
  window.launch = async (name) => (await ready).launcher.openFiles([new File([], name)]);
  if (${consumers === 'one'}) launchQueue.setConsumer(({ files }) => log.push(location.pathname + ' ' + files[0].name));
  createRoot($('main')).render(<RouterProvider router={router} />);`;

/** The library counts its limits in steps of this length. The app's own timers are shorter. */
const LIMIT_STEP_MS = 200;

async function openApp(page, site, script) {
  site.put('/app/manifest.json', {
    ...APP_MANIFEST,
    launch_handler: { client_mode: 'navigate-existing' },
  });
  const link = '<link rel="manifest" href="/app/manifest.json">';
  await page.goto(site.put('/app/', html(`<main></main>${script}`, link)));
  await page.evaluate(holdTimers, LIMIT_STEP_MS);
}

const heading = (page) => eventually(page, () => $('h1').textContent);
const launch = (page, name) => page.evaluate((name) => void launch(name), name);

async function launchTwice(page, site, consumers) {
  await openApp(
    page,
    site,
    `<script src="${site.put('/app.js', bundle(app(consumers)))}"></script>`,
  );
  for (const [index, name] of ['a.txt', 'b.txt'].entries()) {
    await heading(page).toBe('home');
    await launch(page, name);
    await heading(page).toBe('editor');
    // A consumer that stays gets the launch only once the wait for a new one is over.
    const delivered = consumers === 'one' ? () => runHeldTimers() ?? log.length : () => log.length;
    await eventually(page, delivered).toBe(index + 1);
    await page.evaluate(() => history.back());
  }
  return page.evaluate(() => [...log, ...errors, ...warnings]);
}

test("each launch goes to the new page's consumer, also after going back", async ({
  page,
  site,
}) => {
  expect(await launchTwice(page, site, 'each page')).toEqual(['editor2 a.txt', 'editor4 b.txt']);
});

test('one long-lived consumer gets each launch, once the URL is the target', async ({
  page,
  site,
}) => {
  expect(await launchTwice(page, site, 'one')).toEqual(['/app/text a.txt', '/app/text b.txt']);
});

/** The rest of the recipe's app. Its editor loads when the test calls `loadEditor()`. */
const SLOW_EDITOR = `
  import { lazy, Suspense } from 'react';
  import { createRoot } from 'react-dom/client';
  import { createBrowserRouter, RouterProvider } from 'react-router';

  function Page({ name }) {
    useLaunches(({ files }) => log.push(name + ' ' + files[0].name));
    return <h1>{name}</h1>;
  }
  const Slow = lazy(() => new Promise((done) => { window.loadEditor = () => done({ default: Page }) }));
  const router = createBrowserRouter([
    { path: '/app/', element: <Page name="home" /> },
    { path: '/app/text', element: <Suspense fallback={<h1>loading</h1>}><Slow name="editor" /></Suspense> },
  ]);
  window.launch = async (name) => (await install().ready).launcher.openFiles([new File([], name)]);
  createRoot($('main')).render(<RouterProvider router={router} />);`;

test("with the manual's navigate, a launch waits for its page however long that takes", async ({
  page,
  site,
}) => {
  await openApp(page, site, example(site, 'recipes.md', 'React Router', SLOW_EDITOR));
  await heading(page).toBe('home');
  await launch(page, 'a.txt');
  await heading(page).toBe('loading');
  await page.evaluate(async (step) => {
    for (let passed = 0; passed < 10_000; passed += step) {
      runHeldTimers();
      // Timers fire in order, so the library has looked at the page again by then.
      await new Promise((done) => setTimeout(done, 10));
    }
    loadEditor();
  }, LIMIT_STEP_MS);
  const seen = () => eventually(page, () => [...log, ...errors, ...warnings]);
  await seen().toEqual(['editor a.txt']);

  // The page is there already, and does not mount again.
  await launch(page, 'b.txt');
  await seen().toEqual(['editor a.txt', 'editor b.txt']);
});
