export { type App, type AppAddition, currentApp, launchers } from './app.js';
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
export { createLauncher, openLauncher } from './launcher.js';
export { routeTo } from './navigate/by-router.js';
export { landingFor, withFragmentOf } from './route/landing.js';
export { handlerURL, protocolLink } from './route/protocols.js';
export { extensionsOf, routeFiles } from './route/route-files.js';
export { findShortcut } from './route/shortcuts.js';
export { arrivalState } from './source/arrival.js';
export { withShortcutKeys } from './source/shortcut-keys.js';
export * from './types.js';
