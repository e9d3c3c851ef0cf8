export { canRunLit, type DefineElements, warnOfExtra } from './elements.js';
export { installAll, installDefaults } from './install-all.js';
export { installFeatures } from './install-features.js';
export { launchFeature } from './launch-feature.js';
export { mediaFeature } from './media-feature.js';
export type * from './types.js';
