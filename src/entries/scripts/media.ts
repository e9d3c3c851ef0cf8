import { elementsLoader, mediaJob } from '../../setup/index.js';
import { runJobScript } from './job-script.js';
import { ownTag } from './own-tag.js';

runJobScript(mediaJob(elementsLoader(ownTag())));
