export { allFeatures } from './all-features.js';
export { canRunLit, type DefineElements, warnOfExtra } from './elements.js';
export { installFeatures } from './install-features.js';
export { launchFeature } from './launch-feature.js';
export { mediaFeature } from './media-feature.js';
export type * from './types.js';
