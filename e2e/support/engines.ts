// Which tests an engine gets, and what it can do.

/**
 * The details of a test or a group that is not meant for every engine. The other projects leave it
 * out, so that only real gaps are reported as skipped. For a whole file, name it `*.chromium.spec.ts`.
 */
export const only = (engines, reason) => ({
  tag: [engines].flat().map((engine) => `@in-${engine}`),
  annotation: { type: 'only', description: reason },
});

export const projectFor = (engine) => ({
  name: engine,
  use: { engine },
  testIgnore: new RegExp(`\\.(?!${engine}\\.)\\w+\\.(spec|bench)\\.ts$`),
  grepInvert: new RegExp(`^(?!.*@in-${engine}).*@in-`),
});

export const CANNOT_KEEP = 'this engine cannot write a private file and store its handle';

/** Runs in a page. Builds of one engine differ: WebKitGTK has no private files, and Safari has some. */
export async function detectFeatures() {
  async function keepFile() {
    const root = await navigator.storage.getDirectory();
    const handle = await root.getFileHandle('probe', { create: true });
    await (await handle.createWritable()).close();
    await new Promise((resolve, reject) => {
      const request = Object.assign(indexedDB.open('probe'), {
        onsuccess: resolve,
        onerror: reject,
      });
      request.onupgradeneeded = () => {
        try {
          request.result.createObjectStore('handles').put(handle, 1);
        } catch (error) {
          reject(error);
        }
      };
    });
    return true;
  }
  return { canKeepFiles: await keepFile().catch(() => false), navigation: !!window.navigation };
}
