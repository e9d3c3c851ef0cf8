// What the page itself does to its media and its session, which a key that nobody asked for must not repeat.
import { intercept } from '../../polyfills/index.js';
import type { Lifetime } from '../core/index.js';
import { mediaState } from './players.js';

/** For this long after one of our actions, changes to the session are the app following it up. */
const FOLLOW_UP_MS = 500;

/** Whether a call would change anything. Pages set the same volume or state again and again. */
type IsChange = (target: never, name: string, value: unknown) => boolean;

const always: IsChange = () => true;
const never: IsChange = () => false;
const setsNewValue: IsChange = (target, name, value) => target[name] !== value;
const switchesPlayback: IsChange = ({ paused }: HTMLMediaElement, name) =>
  paused === (name === 'play');

/** Pausing what we have paused is only the page keeping in step. Rewinding it is a stop. */
function noteStop(target: unknown, name: string, value: unknown): void {
  const player = mediaState().players.get(target as HTMLMediaElement);
  if (!player) return;
  const isStop = player.element.paused ? name === 'currentTime' && !value : name === 'pause';
  if (isStop) player.pausedBy = 'page';
}

export interface PageActivity {
  /** Starts to watch, as a press starts. The result tells whether the page has acted since. */
  watch(keydown: Event): () => boolean;
  /** Call it before each of our own actions. */
  noteOwnAction(): void;
}

export function trackPageActivity(lifetime: Lifetime): PageActivity {
  let acts = 0;
  let lastAnswered: Event | undefined;
  let ownActionAt = Number.NEGATIVE_INFINITY;
  const changesSession: IsChange = (...call) =>
    performance.now() - ownActionAt > FOLLOW_UP_MS && setsNewValue(...call);

  function track(owner: object | undefined, names: string, isChange: IsChange): void {
    for (const name of owner ? names.split(' ') : []) {
      const undo = intercept(owner, name, (original, self, args) => {
        const { event } = window;
        // What the page does as an element reports on itself is no answer to a key.
        const isAnswer =
          event instanceof KeyboardEvent ||
          (!(event?.target instanceof HTMLMediaElement) && isChange(self as never, name, args[0]));
        if (!mediaState().isActing) {
          if (isAnswer) acts++;
          if (event instanceof KeyboardEvent) lastAnswered = event;
          noteStop(self, name, args[0]);
        }
        return original.apply(self, args);
      });
      lifetime.add(undo);
    }
  }

  const media = HTMLMediaElement.prototype;
  const session = Object.getPrototypeOf(navigator.mediaSession);
  track(media, 'play pause', switchesPlayback);
  track(media, 'currentTime volume muted playbackRate src srcObject', setsNewValue);
  track(media, 'load fastSeek', always);
  track(window.TextTrack?.prototype, 'mode', setsNewValue);
  track(Element.prototype, 'requestFullscreen webkitRequestFullscreen', always);
  track(HTMLVideoElement.prototype, 'requestPictureInPicture', always);
  track(Document.prototype, 'exitFullscreen webkitExitFullscreen exitPictureInPicture', always);
  track(session, 'metadata playbackState', changesSession);
  track(session, 'setPositionState setActionHandler', never);

  return {
    watch(keydown) {
      const before = acts;
      // One of the page's listeners can come even before ours.
      const hasActedAlready = lastAnswered === keydown;
      return () => hasActedAlready || acts > before;
    },
    noteOwnAction() {
      ownActionAt = performance.now();
    },
  };
}
