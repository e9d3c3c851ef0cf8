export { readBody } from './fetch-manifest.js';
export { manifestLink } from './find-link.js';
export { followManifest } from './follow-manifest.js';
export { type LoadedManifest, type LoadManifestOptions, loadManifest } from './load-manifest.js';
export { noManifest, pageManifest, setPageManifest } from './page-manifest.js';
export { LARGEST_MANIFEST, toText } from './parse-source.js';
export { processManifest } from './process-manifest.js';
export { type ResolveOptions, resolveManifest } from './resolve-manifest.js';
export type * from './types.js';
