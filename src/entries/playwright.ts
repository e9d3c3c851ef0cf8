export {
  type AttachOptions,
  attachPwa,
  type FileToOpen,
  type PickerAnswer,
  type PwaApp,
} from '../playwright/index.js';
