import { installPointerPolyfill } from '../../polyfills/pointer/index.js';

installPointerPolyfill();
