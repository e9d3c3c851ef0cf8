// The global `PwaShim`, to which each script on the page adds its part.
const page = window as { PwaShim?: object };

/** What `pwa-shim.js` or the full script has put there, whose `install` does every job. */
export const exposedByWholeScript = (): object | undefined =>
  page.PwaShim && 'bindKeys' in page.PwaShim ? page.PwaShim : undefined;

export function expose(api: object): void {
  page.PwaShim = Object.assign(page.PwaShim ?? {}, api);
}
