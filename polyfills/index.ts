export { callPage } from './call-page.js';
export { emulated } from './emulated.js';
export { expectArgument } from './expect-argument.js';
export { createFileHandle } from './file-handle/create-file-handle.js';
export * from './globals.js';
export { observe } from './intercept.js';
export { installLaunchQueue } from './launch-queue/install-launch-queue.js';
export {
  enqueueLaunch,
  type LaunchParams,
  type LaunchQueue,
  queueState,
} from './launch-queue/queue.js';
export { handlerFor, offerActions, runMediaAction } from './media-session/actions.js';
export { installMediaSession } from './media-session/install-media-session.js';
export { isNativeAction } from './media-session/is-native-action.js';
export { currentPosition, setPosition } from './media-session/position.js';
export { sessionState } from './media-session/session-state.js';
export * from './media-session/types.js';
export { installPointerCapture } from './pointer/install-pointer-capture.js';
export { installPointerEvents } from './pointer/install-pointer-events.js';
export { installPointerEventsNow } from './pointer/install-pointer-events-now.js';
export { shared } from './shared.js';
