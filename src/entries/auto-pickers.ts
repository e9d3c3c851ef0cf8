import { installFilePickers } from '../files/index.js';

export type {} from './polyfills.js';

installFilePickers();
