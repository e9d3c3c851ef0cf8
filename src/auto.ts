import { installPointerEvents } from '../polyfills/index.js';
import { defineElements } from './entries/import-elements.js';
import { installDefaults } from './setup/index.js';

export type {} from './index.js';

installDefaults({ installPointerEvents, defineElements });
