/** The IndexedDB database of waiting launches, and the `sessionStorage` key of a tab's tickets to them. */
export const LAUNCH_STORAGE = 'pwa-shim-launches';
