// What the page itself does to its media and its session, which an automatic key must not repeat.
import { intercept, type MediaAction, sessionState } from '../../../polyfills/index.js';
import type { Lifetime } from '../../core/index.js';
import { mediaState, noteStop } from '../session/players.js';
import {
  always,
  type IsChange,
  setsNewMetadata,
  setsNewValue,
  switchesPlayback,
} from './real-changes.js';

/** For this long after one of our actions, the app may still be carrying it out. */
const FOLLOW_UP_MS = 500;

export interface PageActivity {
  /** Starts to watch, as a press starts. The result tells whether the page has acted since. */
  watch(keydown: Event): () => boolean;
  /** Call it before each of our own actions. */
  noteOwnAction(action?: MediaAction): void;
}

export function trackPageActivity(lifetime: Lifetime): PageActivity {
  const answered = new WeakSet<Event>();
  const media = HTMLMediaElement.prototype;
  const session = Object.getPrototypeOf(navigator.mediaSession);
  let acts = 0;
  /** Our last action. The app's handler may change the element late, and until then it is not done. */
  let own = { at: Number.NEGATIVE_INFINITY, isDone: true };

  function track(owner: object | undefined, names: string, isChange?: IsChange): void {
    for (const name of owner ? names.split(' ') : []) {
      const undo = intercept(owner, name, (original, self, args) => {
        const { event } = window;
        const isReal = isChange?.(self as never, name, args[0]);
        const isOfSession = owner === session;
        const isFollowUp =
          performance.now() - own.at < FOLLOW_UP_MS && (isOfSession || !own.isDone);
        own.isDone ||= !!isReal && !isOfSession;
        if (mediaState().isActing) return original.apply(self, args);
        if (!(event instanceof KeyboardEvent)) {
          // What the page does as an element reports on itself is no answer to a key.
          if (isReal && !isFollowUp && !(event?.target instanceof HTMLMediaElement)) acts++;
        } else if (!isOfSession || isReal !== false) {
          acts++;
          answered.add(event);
        }
        noteStop(self, name, args[0]);
        return original.apply(self, args);
      });
      lifetime.add(undo);
    }
  }

  track(media, 'play pause', switchesPlayback);
  track(media, 'currentTime volume muted playbackRate src srcObject', setsNewValue);
  track(media, 'load fastSeek', always);
  track(window.TextTrack?.prototype, 'mode', setsNewValue);
  track(Element.prototype, 'requestFullscreen webkitRequestFullscreen', always);
  track(HTMLVideoElement.prototype, 'requestPictureInPicture', always);
  track(Document.prototype, 'exitFullscreen webkitExitFullscreen exitPictureInPicture', always);
  track(session, 'metadata', setsNewMetadata);
  track(session, 'playbackState', setsNewValue);
  track(session, 'setPositionState setActionHandler');

  return {
    watch(keydown) {
      const count = (): number => acts + (mediaState().webAudioChanges ?? 0);
      const before = count();
      // One of the page's listeners can come even before ours.
      return () => answered.has(keydown) || count() > before;
    },
    noteOwnAction(action) {
      own = { at: performance.now(), isDone: !action || !sessionState().handlers[action] };
    },
  };
}
