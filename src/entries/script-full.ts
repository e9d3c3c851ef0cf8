import { installPointerEventsNow } from '../../polyfills/index.js';
import { warnOfPart } from '../core/index.js';
import * as api from '../index.js';

Object.assign(window, { PwaShim: { ...api } });
if (!document.currentScript?.hasAttribute('data-manual')) {
  installPointerEventsNow();
  api.install();
}
// Apart from the rest, which must work in a browser that is too old for the elements.
if (window.customElements) {
  import('./ui.js').then((ui) => Object.assign(Reflect.get(window, 'PwaShim'), ui), warnOfPart);
}
