export type { LaunchParams, LaunchQueue } from '../../polyfills/index.js';
export { canStoreHandle, forgetKeptFiles, type Saves } from '../files/index.js';
export {
  createLauncher,
  type Launcher,
  type LauncherOptions,
  protocolLink,
} from '../launch/index.js';
