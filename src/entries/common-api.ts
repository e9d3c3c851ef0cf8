// What the root import and both main scripts export alike.
export { installLaunchQueue, installMediaSession } from '../../polyfills/index.js';
export { support } from '../support.js';
export * from './image.js';
export * from './keys.js';
export * from './launch-api.js';
export * from './manifest.js';
export * from './media-api.js';
