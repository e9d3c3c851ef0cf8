export { openFiles, openLink, openPage } from './open.js';
export { receiveLaunches } from './receive-launches.js';
