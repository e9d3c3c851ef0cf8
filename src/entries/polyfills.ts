export {
  installLaunchQueue,
  installMediaSession,
  installPointerCapture,
  installPointerEvents,
} from '../../polyfills/index.js';
