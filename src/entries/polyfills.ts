export {
  installLaunchQueue,
  installMediaSession,
  installPointerCapture,
  installPointerEvents,
} from '../../polyfills/index.js';
export {
  canStoreHandle,
  type FilePickersOptions,
  forgetKeptFiles,
  installFilePickers,
  type Saves,
} from '../files/index.js';
export type {} from '../files/pickers/globals.js';
