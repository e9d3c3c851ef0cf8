import { install } from './entries/install.js';

export type {} from './index.js';

install();
