import { install } from './install.js';

export type {} from './index.js';

install();
