import { hasStandardCapture } from './detect.js';

/**
 * Supplies Pointer Events and capture where either is missing; they work once the promise resolves.
 * In a browser that has both, it downloads and changes nothing. Rejects if the download fails.
 */
export async function installPointerEvents(): Promise<void> {
  if (typeof window === 'undefined') return;
  // The first exception on a page is slow, so only Firefox is made to throw one.
  const hasCapture =
    'mozInnerScreenX' in window ? hasStandardCapture() : 'setPointerCapture' in Element.prototype;
  if (window.PointerEvent && hasCapture) return;
  await (await import('./pointer.part.js')).installWhatIsMissing();
}
