import { installFilePickers } from '../../polyfills/index.js';

export type {} from './polyfills.js';

installFilePickers();
