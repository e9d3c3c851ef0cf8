export { canRunLit, type DefineElements, warnOfExtra } from './elements.js';
export { installJob, WHOLE_LIBRARY } from './install-job.js';
export { launchJob } from './launch-job.js';
export { mediaJob } from './media-job.js';
export { elementsLoader, pointerLoader } from './script-extras.js';
export type * from './types.js';
