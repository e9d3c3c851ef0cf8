import { createQueue } from '../../core/index.js';

// No event tells when a download has read its blob; a "save as" prompt can keep it waiting.
const KEEP_URL_MS = 60_000;
/**
 * Nor does one tell when it has started. Until then, WebKit drops it for another download or a new
 * fragment, and Firefox for a reload or a closed tab. 100 ms was enough in both, on an idle machine.
 */
const START_MS = 250;
/** Firefox also needs the page while it takes over the bytes: 60 MB took 1.5 s. */
const MS_PER_BYTE = 1 / 25_000;

const inOrder = /* @__PURE__ */ createQueue();

/** Resolves once the page may go on to anything else. */
export const download = (content: Blob, name: string): Promise<void> =>
  inOrder(async () => {
    const link = document.createElement('a');
    // For any other type, Chromium adds that type's extension to the name.
    link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
    link.download = name;
    link.click();
    await new Promise((resolve) => setTimeout(resolve, START_MS + content.size * MS_PER_BYTE));
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
  });
