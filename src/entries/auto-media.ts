import { installMedia } from './install-media.js';

export type {} from './media.js';

installMedia();
