// Targets of a launch that are no ordinary new page.

/** Takes every navigation over, as a router on the Navigation API does. */
export const INTERCEPT =
  "window.navigation?.addEventListener('navigate', (event) => event.navigationType !== 'reload' && event.destination.url.endsWith('/text') && event.intercept());";

/** Blocks the page for longer than the library waits for storage, once the library has begun to read. */
export const BUSY = `{
  const { get } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.get = function (...args) {
    IDBObjectStore.prototype.get = get;
    for (const end = performance.now() + 4200; performance.now() < end; );
    return get.apply(this, args);
  };
}`;

/** What `BUSY` does to the library, without taking the time: each timer of up to 4.2 s is due before storage answers. */
export const AS_IF_BUSY = `{
  const pending = new Map();
  const [set, clear] = [setTimeout, clearTimeout];
  window.setTimeout = (run, ms, ...args) => {
    if (ms > 4200) return set(run, ms, ...args);
    const once = () => pending.delete(id) && run(...args);
    const id = set(once, ms);
    pending.set(id, once);
    return id;
  };
  window.clearTimeout = (id) => { pending.delete(id); clear(id) };
  const { get } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.get = function (...args) {
    IDBObjectStore.prototype.get = get;
    // After the library's own code, and before the task of the answer.
    queueMicrotask(() => { for (const once of [...pending.values()]) once() });
    return get.apply(this, args);
  };
}`;

export const PRERENDER = `<script type="speculationrules">{ "prerender": [{ "urls": ["/app/text"] }] }</script>`;

/** For the prerendered page. It tells the server once the library has settled. */
export const WHEN_PRERENDERED = `if (document.prerendering) addEventListener('load', () => ready.then(() => fetch('/prerendered')));`;

export const hashRouted = (manifest) => ({
  ...manifest,
  launch_handler: { client_mode: 'navigate-new' },
  file_handlers: [{ action: '/app/#/open', accept: { 'text/plain': ['.txt'] } }],
});
