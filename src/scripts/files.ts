import {
  canStoreHandle,
  forgetKeptFiles,
  installFilePickers,
  startKeepingFiles,
} from '../files/index.js';
import { launchFeature } from '../setup/index.js';
import { applyFileAttributes } from './file-attributes.js';
import { elementsLoader } from './load-extras.js';
import { expose, isManual, ownAttribute, ownTag, runFeatureTag } from './tag.js';

expose({ canStoreHandle, forgetKeptFiles, installFilePickers });
applyFileAttributes(ownAttribute('data-keep-files') !== 'off');
if (!isManual()) installFilePickers();
runFeatureTag(launchFeature({ defineElements: elementsLoader(ownTag()), startKeepingFiles }));
