// A share is a navigation to the manifest's `share_target`, which a form can make.
import { observe } from '../../../polyfills/index.js';
import type { ShareTarget } from '../../manifest/index.js';
import { isAccepted } from '../../worker/index.js';
import { type Agent, refusedShare, type ShareForm, type ShareTexts } from '../protocol.js';
import { filesOf, isCold } from './state.js';

export function planShare(
  target: ShareTarget | undefined,
  texts: ShareTexts,
  files: File[],
): ShareForm | { cause: string } {
  if (!target) return { cause: 'the manifest has no share_target' };
  const { action, method, enctype, params } = target;
  const fields: ShareForm['fields'] = [];
  for (const key of ['title', 'text', 'url'] as const) {
    const [name, value] = [params[key], texts[key]];
    if (name && value !== undefined) fields.push([name, value]);
  }
  const fileFields: string[] = [];
  for (const file of files) {
    const field = params.files?.find(({ accept }) => accept.some((each) => isAccepted(file, each)));
    if (!field)
      return { cause: `the share_target does not accept "${file.name}" (type "${file.type}")` };
    fileFields.push(field.name);
  }
  if (!fields.length && !files.length)
    return { cause: 'the share_target has params for none of this' };
  return { action, method, enctype, fields, fileFields };
}

function submit({ action, method, enctype, fields, fileFields }: ShareForm, files: File[]): void {
  const settings = {
    action,
    method,
    enctype,
    target: '_self',
    acceptCharset: 'utf-8',
    hidden: true,
  };
  const form = Object.assign(document.createElement('form'), settings);
  const add = (input: { type: string; name?: string; value?: string }): HTMLInputElement =>
    form.appendChild(Object.assign(document.createElement('input'), input));
  for (const [name, value] of fields) add({ type: 'hidden', name, value });
  files.forEach((file, index) => {
    const transfer = new DataTransfer();
    transfer.items.add(file);
    add({ type: 'file', name: fileFields[index] }).files = transfer.files;
  });
  document.documentElement.append(form);
  // After Node's call has returned. A field may be named "submit".
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => HTMLFormElement.prototype.submit.call(form);
  port2.postMessage(null);
}

export function createShares(): Pick<Agent, 'isWorkerSettled' | 'submitShare' | 'shareState'> {
  const registering: Promise<unknown>[] = [];
  if (window.ServiceWorkerContainer) {
    observe(ServiceWorkerContainer.prototype, 'register', (_, promise) =>
      registering.push((promise as Promise<unknown>).catch(() => {})),
    );
  }
  let hasLoaded = false;
  window.addEventListener('pageshow', () => {
    hasLoaded = true;
  });
  const sent = new Map<string, 'waiting' | 'blocked'>();

  return {
    async isWorkerSettled(url) {
      if (isCold()) return true;
      await Promise.all(registering);
      const registration = await navigator.serviceWorker?.getRegistration(url);
      return !registration || !!registration.active;
    },
    submitShare({ id, form }) {
      sent.set(id, 'waiting');
      window.addEventListener('securitypolicyviolation', ({ effectiveDirective, disposition }) => {
        if (effectiveDirective === 'form-action' && disposition === 'enforce')
          sent.set(id, 'blocked');
      });
      submit(form, filesOf(id));
    },
    shareState(id) {
      const state = sent.get(id);
      if (state) return state;
      // Firefox can show an empty page for a moment, as the tab changes process.
      if (isCold()) return 'waiting';
      const [navigation] = performance.getEntriesByType(
        'navigation',
      ) as PerformanceNavigationTiming[];
      const status = navigation?.responseStatus ?? 0;
      if (status >= 400) return { cause: refusedShare(status) };
      if (!/^https?:/.test(document.URL))
        return { cause: `it ended on the browser's error page, ${document.URL}` };
      return hasLoaded ? 'arrived' : 'waiting';
    },
  };
}
