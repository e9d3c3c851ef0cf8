export { createLauncher } from './create-launcher.js';
export { type App, launchers } from './current-app.js';
export { watchDrops } from './drops.js';
export { protocolLink } from './protocols.js';
export { startLauncher } from './start-launcher.js';
export * from './types.js';
export { watchArrivals } from './watch-arrivals.js';
