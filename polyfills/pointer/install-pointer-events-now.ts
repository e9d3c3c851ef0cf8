import { preparePep } from './connect-pep.js';
import { installPointerCapture } from './install-pointer-capture.js';
import type { Pep } from './pep.js';

declare function require(name: 'pepjs'): Pep;

/** For the script with everything inside, whose bundler runs a required module only when asked. */
export function installPointerEventsNow(): void {
  if (window.PointerEvent) installPointerCapture();
  else preparePep()(require('pepjs'));
}
