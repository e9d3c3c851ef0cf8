export { bindKeys } from './bind-keys.js';
export { keyChoices } from './choices.js';
export { formatKey } from './format-key.js';
export { hasOwnKeys, helpBindings } from './help-bindings.js';
export { keysOfPress } from './keys-of-press.js';
export { listKeys } from './list-keys.js';
export { keyRegistry } from './registry.js';
export { loadKeyChoices, remapKey, resetKeys, setSingleKeys } from './stored-choices.js';
export type * from './types.js';
