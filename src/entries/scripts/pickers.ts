import { installFilePickers } from '../../../polyfills/index.js';
import { expose } from './expose.js';
import { isManual } from './own-tag.js';

expose({ installFilePickers });
if (!isManual()) installFilePickers();
