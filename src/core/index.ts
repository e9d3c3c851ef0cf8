export { createAbortController } from './abort-controller.js';
export { DARK_SCHEME, preferredColorScheme } from './color-scheme.js';
export { connectedElements, findConnected } from './connected-elements.js';
export { inTime, isTimeout, openStore, storageUnavailable } from './database.js';
export { documentParsed } from './document-parsed.js';
export { emit } from './emit.js';
export { isField } from './is-field.js';
export {
  createLifetime,
  type Disposable,
  type Lifetime,
  type SignalOptions,
  subscribe,
} from './lifetime.js';
export { listenLast } from './listen-last.js';
export { outsideParser, parserYielded } from './outside-parser.js';
export { setPageTimer, type Timer } from './page-timer.js';
export { revisitKind } from './revisit-kind.js';
export { watchShadowRoots } from './shadow-roots.js';
export { isWithinScope, parseURL, siteOf, toScope, withoutFragment } from './url.js';
export { createWarn, report } from './warn.js';
export { createWeakKeyMap, type Ref, setWeakly, type WeakKeyMap, weakRef } from './weak.js';
export { whenCollected } from './when-collected.js';
export { type Finding, quote, toWarning, type Warning, type Wording } from './wording.js';
