import { handleShares } from '../entries/worker.js';

Object.assign(self, { PwaShim: { handleShares } });
