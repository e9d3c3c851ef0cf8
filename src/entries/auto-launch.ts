import { installLaunch } from './launch.js';

export type {} from './launch.js';

installLaunch();
