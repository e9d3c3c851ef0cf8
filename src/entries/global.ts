// Types for a page that has the script tag: `/// <reference types="pwa-shim/global" />`.
import type { installFilePickers } from '../files/index.js';
import type * as Library from '../index.js';

declare global {
  /** The full script also has `installPointerCapture`, and the Lit elements' classes. The pickers script and the files script add `installFilePickers`. */
  var PwaShim: Omit<typeof Library, 'installPointerCapture'> &
    Pick<typeof import('./ui.js'), 'PwaDropOverlay'> &
    Partial<typeof Library & typeof import('./ui.js')> & {
      installFilePickers?: typeof installFilePickers;
    };
}
