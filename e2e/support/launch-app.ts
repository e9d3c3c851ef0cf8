import { eventually, expect, html, SCRIPT } from './test.js';

/** Logs each launch as "path and query of its target: name=content …". */
export const CONSUMER = `
  window.consume = () => launchQueue.setConsumer(({ targetURL, files }) => {
    const index = log.push('…') - 1;
    window.handles = files;
    Promise.all(files.map(async (file) => file.name + '=' + (await (await file.getFile()).text()))).then((read) => {
      log[index] = (targetURL.replace(location.origin, '') + ': ' + read.join(' ')).trim();
    });
  });
  window.ready = PwaShim.install(window.options).ready.then(({ launcher }) => { window.launcher = launcher; });`;

export const APP_MANIFEST = {
  name: 'Editor',
  start_url: '/app/',
  scope: '/app/',
  display: 'standalone',
  icons: [{ src: '/demo/media/icon-512.png', sizes: '512x512', type: 'image/png' }],
  file_handlers: [
    { action: '/app/text', accept: { 'text/plain': ['.txt', '.md'] } },
    { action: '/app/table', accept: { 'text/csv': ['.csv'] }, launch_type: 'multiple-clients' },
  ],
  protocol_handlers: [{ protocol: 'web+note', url: '/app/link?u=%s' }],
  shortcuts: [
    { name: 'New', url: '/app/new' },
    { name: 'Part', url: '/app/#part' },
  ],
};

export const appPage = ({
  body = '',
  head = '',
  script = SCRIPT,
  consumes = true,
  manifest = '/app/manifest.json',
} = {}) =>
  html(
    `${body}<script>${CONSUMER}${consumes ? 'consume()' : ''}</script>`,
    `${head}${script}<link rel="manifest" href="${manifest}">`,
  );

/** Serves the app at all its URLs. Returns the start URL. */
export function serveApp(site, client_mode, page) {
  site.put('/app/manifest.json', { ...APP_MANIFEST, launch_handler: { client_mode } });
  for (const path of ['text', 'table', 'link', 'new']) site.put(`/app/${path}`, appPage(page));
  return site.put('/app/', appPage(page));
}

/** Where the page is, then its launches, once all that it has coming are in the queue. */
export const launches = (page) =>
  eventually(page, async () => {
    await ready;
    return [location.href.replace(location.origin, ''), ...log];
  });

export async function openApp(page, site, ...settings) {
  await page.goto(serveApp(site, ...settings));
  await launches(page).toEqual(['/app/']);
}

export const storedKeys = () =>
  new Promise((resolve) => {
    indexedDB.open('pwa-shim-launches').onsuccess = ({ target: { result: database } }) => {
      const request = database.transaction('launches').objectStore('launches').getAllKeys();
      request.onsuccess = () => resolve(request.result);
    };
  });

/** Waits for a tab at this path. */
export async function otherTab(context, path) {
  let found = null;
  await expect
    .poll(async () => {
      for (const tab of await context.pages()) {
        if ((await tab.evaluate(() => location.pathname).catch(String)) === path) found = tab;
      }
      return Boolean(found);
    })
    .toBe(true);
  return found;
}

/** What the overlay tells the user, or '' for nothing. */
export const notice = (page) =>
  eventually(page, () => $('pwa-drop-overlay', '[role=alert]')?.textContent ?? '');
