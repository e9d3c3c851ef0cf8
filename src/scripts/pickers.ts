import { canStoreHandle, forgetKeptFiles, installFilePickers } from '../files/index.js';
import { applyFileAttributes } from './file-attributes.js';
import { expose, isManual } from './tag.js';

expose({ canStoreHandle, forgetKeptFiles, installFilePickers });
applyFileAttributes();
if (!isManual()) installFilePickers();
