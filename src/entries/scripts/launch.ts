import { elementsLoader, launchJob } from '../../setup/index.js';
import { runJobScript } from './job-script.js';
import { ownTag } from './own-tag.js';

runJobScript(launchJob(elementsLoader(ownTag())));
