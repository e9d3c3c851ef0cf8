export { type App, currentApp, launchers } from './app.js';
export { createLauncher, LAUNCHER_PARTS } from './create-launcher.js';
export { deliver } from './deliver/deliver.js';
export {
  newLaunchId,
  pendingShares,
  removeLaunches,
  storeShare,
} from './hand-over/launch-store.js';
export { TICKET_PARAMETER, UNSTORED_PARAMETER } from './hand-over/referrer-ticket.js';
export { LAUNCH_STORAGE, type Ticket } from './hand-over/tickets.js';
export { isAllowed } from './land/land.js';
export { type LauncherParts, openLauncher } from './launcher.js';
export { routeTo } from './navigate/by-router.js';
export { landingFor, withFragmentOf } from './route/landing.js';
export { handlerURL, protocolLink } from './route/protocols.js';
export { extensionsOf, routeFiles } from './route/route-files.js';
export { findShortcut } from './route/shortcuts.js';
export { arrivalState } from './source/arrival.js';
export * from './types.js';
