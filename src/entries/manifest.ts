export {
  type FileHandler,
  type LoadManifestOptions,
  loadManifest,
  type Manifest,
  type ManifestImage,
  type ProtocolHandler,
  processManifest,
  type ResolveOptions,
  resolveManifest,
  type Shortcut,
} from '../manifest/index.js';
