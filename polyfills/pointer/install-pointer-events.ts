import { hasStandardCapture } from './detect.js';

/**
 * Supplies Pointer Events and capture where either is missing; they work once the promise resolves.
 * In a browser that has both, it downloads and changes nothing. Rejects if the download fails.
 */
export async function installPointerEvents(): Promise<void> {
  if (typeof window === 'undefined' || (window.PointerEvent && hasStandardCapture())) return;
  await (await import('./pointer.part.js')).installWhatIsMissing();
}
