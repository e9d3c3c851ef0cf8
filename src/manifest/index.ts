export { readBody } from './load/fetch-manifest.js';
export { followManifest } from './load/follow-manifest.js';
export {
  type LoadedManifest,
  type LoadManifestOptions,
  loadManifest,
} from './load/load-manifest.js';
export { manifestIcons } from './load/manifest-icons.js';
export {
  manifestSettled,
  noManifest,
  setPageManifest,
} from './load/page-manifest.js';
export { unknownMembers } from './process/members.js';
export { LARGEST_MANIFEST, toText } from './process/parse-source.js';
export { processManifest } from './process/process-manifest.js';
export { readShareTarget } from './process/read-share-target.js';
export { type ResolveOptions, resolveManifest } from './resolve/resolve-manifest.js';
export type * from './types.js';
export { manifestMissing, outOfScope } from './warnings.js';
