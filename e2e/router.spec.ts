import { bundle } from './support/bundle.js';
import { APP_MANIFEST } from './support/launch-app.js';
import { eventually, expect, html, test } from './support/test.js';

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

async function launchTwice(page, site, consumers) {
  site.put('/app/manifest.json', APP_MANIFEST);
  site.put('/app.js', bundle(app(consumers)));
  const body = '<main></main><script src="/app.js"></script>';
  await page.goto(site.put('/app/', html(body, '<link rel="manifest" href="/app/manifest.json">')));
  for (const name of ['a.txt', 'b.txt']) {
    await eventually(page, () => $('h1').textContent).toBe('home');
    await page.evaluate((name) => launch(name), name);
    await eventually(page, () => $('h1').textContent).toBe('editor');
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
