export { createAbortController } from './abort-controller.js';
export { documentParsed } from './document-parsed.js';
export { emit } from './emit.js';
export * from './lifetime.js';
export { watchShadowRoots } from './shadow-roots.js';
export * from './url.js';
export * from './warn.js';
export { toWarning } from './wording.part.js';
