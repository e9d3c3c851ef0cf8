export {
  type BindKeysOptions,
  bindKeys,
  formatKey,
  type KeyBinding,
  type KeyBindingInfo,
  type KeyHandler,
  listKeys,
  loadKeyChoices,
  remapKey,
  resetKeys,
  setSingleKeys,
} from '../keys/index.js';
