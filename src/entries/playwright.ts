export {
  type AttachOptions,
  attachPwa,
  type FileToOpen,
  type PwaApp,
} from '../playwright/index.js';
