import pepjs from 'pepjs';
import type { Pep } from './pep.js';

export const pep: Pep = pepjs;
