export * from './globals.js';
export { askUser, automation, type Dialog } from './helpers/automation.js';
export { callPage } from './helpers/call-page.js';
export { emulated, isNative } from './helpers/emulated.js';
export { expectArgument } from './helpers/expect-argument.js';
export { intercept, type Method, observe } from './helpers/intercept.js';
export { shared } from './helpers/shared.js';
export { type Slots, toDictionary, toFrozenArray } from './helpers/web-idl.js';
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
export { publishState, stateInForce } from './media-session/playback-state.js';
export { currentPosition, LIVE_DURATION, setPosition } from './media-session/position.js';
export { sessionChanged, sessionState } from './media-session/session-state.js';
export * from './media-session/types.js';
export { lacksPointerSupport } from './pointer/detect.js';
export { installPointerCapture } from './pointer/install-pointer-capture.js';
export { installPointerEvents } from './pointer/install-pointer-events.js';
