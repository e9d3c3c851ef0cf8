export { loadManifest } from './load-manifest.js';
