import { installFeatures, launchFeature } from '../setup/index.js';
import { defineElements } from './import-elements.js';

export type {} from './launch.js';

// Not `installLaunch()`, which brings the code for options that this entry cannot be given.
installFeatures([launchFeature({ defineElements })]);
