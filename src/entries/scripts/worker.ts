import { handleShares } from '../worker.js';

Object.assign(self, { PwaShim: { handleShares } });
