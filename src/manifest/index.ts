export { findManifestLink, manifestLink } from './find-link.js';
export { type LoadManifestOptions, loadManifest } from './load-manifest.js';
export { manifestSlot, pageManifest } from './page-manifest.js';
export { processManifest } from './process-manifest.js';
export { type ResolveOptions, resolveManifest } from './resolve-manifest.js';
export type * from './types.js';
