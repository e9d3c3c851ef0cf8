export { type App, type AppAddition, currentApp, launchers } from './app.js';
export { createLauncher } from './create-launcher.js';
export { routeTo } from './land/by-router.js';
export { deliver } from './land/deliver.js';
export { startKeepingFiles } from './land/kept-files.js';
export { isAllowed } from './land/land.js';
export {
  newLaunchId,
  pendingShares,
  randomId,
  removeLaunches,
  storeShare,
  timeToCopy,
} from './land/launch-store.js';
export { TICKET_PARAMETER, UNSTORED_PARAMETER } from './land/referrer-ticket.js';
export { LAUNCH_STORAGE, type Ticket } from './land/tickets.js';
export { openLauncher } from './launcher.js';
export { landingFor, withFragmentOf } from './route/landing.js';
export { handlerURL, protocolLink } from './route/protocols.js';
export { extensionsOf, routeFiles } from './route/route-files.js';
export { findShortcut } from './route/shortcuts.js';
export { arrivalState } from './source/arrival.js';
export { withShortcutKeys } from './source/shortcut-keys.js';
export * from './types.js';
