import { automation } from '../helpers/automation.js';

// No event tells when a download has read its blob; a "save as" prompt can keep it waiting.
const DOWNLOAD_GRACE_MS = 60_000;

/** Starts the download before it returns. In a test, it resolves once the test has the file too. */
export function download(file: File): Promise<void> | undefined {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
  return automation().onSave?.(file);
}
