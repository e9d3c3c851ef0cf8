import { preparePep } from './connect-pep.js';
import { installPointerCapture } from './install-pointer-capture.js';

export async function installWhatIsMissing(): Promise<void> {
  if (window.PointerEvent) return installPointerCapture();
  const connect = preparePep();
  connect((await import('./pep.part.js')).pep);
}
