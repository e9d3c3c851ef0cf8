import { openApp } from './launch-app.js';
import { eventually } from './test.js';

export const POST = {
  action: 'share?from=os',
  method: 'post',
  enctype: 'multipart/form-data',
  params: { title: 'name', text: 'body', files: [{ name: 'notes', accept: ['.md', 'text/*'] }] },
};
export const ACTION = '/app/share?from=os';
export const note = (name, content = '') => ['notes', name, 'text/plain', content];

/** A worker's code, which calls `handleShares` with these arguments. */
export const byScript = (...args) =>
  `importScripts('/dist/pwa-shim.worker.js'); PwaShim.handleShares(...${JSON.stringify(args)})`;

export async function openWithWorker(page, site, code, settings) {
  site.put(
    '/app/worker.js',
    `${code}; addEventListener('activate', (event) => event.waitUntil(clients.claim()));`,
  );
  const head =
    "<script>addEventListener('pwa-filesrejected', ({ detail }) => Object.assign(window, detail))</script>";
  await openApp(page, site, 'auto', { head, ...settings });
  await page.evaluate(() => navigator.serviceWorker.register('/app/worker.js').then(() => {}));
  await eventually(page, () => !!navigator.serviceWorker.controller).toBe(true);
}

/** Submits a form as a share sheet's navigation would be. Each file is [field, name, type, content]. */
export function share(page, { action, method = 'post', fields = {}, files = [] }) {
  const encoded = files.map(([field, name, type, content]) => [
    field,
    name,
    type,
    Buffer.from(content).toString('base64'),
  ]);
  return page.evaluate(
    ({ action, method, fields, encoded }) => {
      const enctype = encoded.length ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
      const form = document.body.appendChild(
        Object.assign(document.createElement('form'), { action, method, enctype }),
      );
      const add = (settings) =>
        form.appendChild(Object.assign(document.createElement('input'), settings));
      for (const [name, value] of Object.entries(fields)) add({ name, value });
      for (const [field, name, type, content] of encoded) {
        const data = new DataTransfer();
        data.items.add(
          new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name, { type }),
        );
        add({ type: 'file', name: field }).files = data.files;
      }
      setTimeout(() => form.submit());
    },
    { action, method, fields, encoded },
  );
}
