import { installMedia } from './media.js';

export type {} from './media.js';

installMedia();
