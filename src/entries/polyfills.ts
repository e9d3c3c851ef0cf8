export type {} from '../../polyfills/file-pickers/globals.js';
export {
  type FilePickersOptions,
  installFilePickers,
  installLaunchQueue,
  installMediaSession,
  installPointerCapture,
  installPointerEvents,
} from '../../polyfills/index.js';
