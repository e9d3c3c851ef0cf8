export type { InstallLaunchOptions, Shim } from '../setup/index.js';
export { installLaunch } from './install-launch.js';
export * from './launch-features.js';
