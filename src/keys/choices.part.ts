export { loadKeyChoices, remapKey, resetKeys, setSingleKeys } from './stored-choices.js';
