import { installFilePickers } from '../files/index.js';
import { installFeatures, launchFeature } from '../setup/index.js';
import { defineElements } from './import-elements.js';

export type {} from './launch.js';
export type {} from './polyfills.js';

installFilePickers({ keepFiles: true });
installFeatures([launchFeature({ defineElements })]);
