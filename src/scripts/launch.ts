import { canStoreHandle, forgetKeptFiles, startKeepingFiles } from '../files/index.js';
import { launchFeature } from '../setup/index.js';
import { applyFileAttributes } from './file-attributes.js';
import { elementsLoader } from './load-extras.js';
import { expose, ownTag, runFeatureTag } from './tag.js';

expose({ canStoreHandle, forgetKeptFiles });
applyFileAttributes();
runFeatureTag(launchFeature({ defineElements: elementsLoader(ownTag()), startKeepingFiles }));
