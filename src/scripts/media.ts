import { mediaFeature } from '../setup/index.js';
import { elementsLoader } from './load-extras.js';
import { ownTag, runFeatureTag } from './tag.js';

runFeatureTag(mediaFeature(elementsLoader(ownTag())));
