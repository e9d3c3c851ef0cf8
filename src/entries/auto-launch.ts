import { installLaunch } from './install-launch.js';

export type {} from './launch.js';

installLaunch();
