import { lacksPointerSupport } from './detect.js';

/**
 * Supplies Pointer Events and capture where either is missing; they work once the promise resolves.
 * In a browser that has both, it downloads and changes nothing. Rejects if the download fails.
 */
export async function installPointerEvents(): Promise<void> {
  if (typeof window === 'undefined' || !lacksPointerSupport()) return;
  const { installPointerPolyfill } = await import('./index.js');
  installPointerPolyfill();
}
