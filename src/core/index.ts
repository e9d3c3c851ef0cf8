export { createAbortController } from './abort-controller.js';
export { DARK_SCHEME, preferredColorScheme } from './color-scheme.js';
export { connectedElements, findConnected } from './connected-elements.js';
export {
  hasDatabase,
  inTime,
  isTimeout,
  openStore,
  storageUnavailable,
  timeToCopy,
} from './database.js';
export { defineElement } from './define-element.js';
export { type Disposable, type PwaDisposable, type WithUsing, withUsing } from './disposable.js';
export { emit } from './emit.js';
export { isFirefox, isWebKit } from './engine.js';
export { typeOfName, usualExtensionOf } from './file-types.js';
export { isField } from './is-field.js';
export { joinBytes } from './join-bytes.js';
export {
  createLifetime,
  type Lifetime,
  type SignalOptions,
  subscribe,
} from './lifetime.js';
export { listenLast } from './listen-last.js';
export { firstManifestLink, linksIn, manifestLink, pickManifestLink } from './manifest-link.js';
export { findModal, isModalDialog } from './modal-dialog.js';
export { hasLocks, heldLocks, isLocked, takeLock } from './page-lock.js';
export { pageReaches } from './page-stage.js';
export { setPageTimer, type Timer } from './page-timer.js';
export { setPatientTimer } from './patient-timer.js';
export { createQueue } from './queue.js';
export { randomId } from './random-id.js';
export { isInside, renderedPath } from './rendered-path.js';
export { revisitKind } from './revisit-kind.js';
export { watchShadowRoots } from './shadow-roots.js';
export { bytesOf, inTimeOrUndo, storeOrAsBytes } from './store-blobs.js';
export { isWithinScope, parseURL, siteOf, toScope, withoutFragment } from './url.js';
export { createWarn, report } from './warn.js';
export { createWeakKeyMap, type Ref, setWeakly, type WeakKeyMap, weakRef } from './weak.js';
export { whenCollected } from './when-collected.js';
export { withStorage } from './with-storage.js';
export { type Finding, quote, toWarning, type Warning, type Wording } from './wording.js';
