// The small script's media functions. They return at once, and take effect when their part has loaded.
import {
  callPage,
  expectArgument,
  type MediaAction,
  type MediaActionDetails,
  runMediaAction,
} from '../../polyfills/index.js';
import type { Disposable, SignalOptions } from '../core/index.js';
import type { BindSlidesOptions, SlidesBinding } from './bind-slides.js';
import type { BindMediaOptions, MediaBinding } from './types.js';
import type { MediaSessionSnapshot } from './watch-media-session.js';
import { type MediaPart, withMedia } from './with-media.js';

/** Resolves once the bindings that are on their way exist. */
let pending: Promise<void> | undefined;
/** The first of their elements, which will own the session. */
let pendingElement: HTMLMediaElement | undefined;

/** A binding that keeps the calls to its methods until the real one exists. */
function bindLater<Binding extends Disposable>(
  hasKeys: boolean,
  bind: (part: MediaPart) => Binding,
  methods: (keyof Binding)[],
  index?: number,
): Binding {
  let binding: Binding | undefined;
  const bound = withMedia(hasKeys, (part) =>
    callPage(() => {
      binding = bind(part);
    }),
  );
  // A watcher has no methods, and will handle no action.
  if (methods[0]) pending = bound;
  bound.then(() => {
    pending = pendingElement = undefined;
  });
  const standIn = {
    get index(): unknown {
      return binding ? Object(binding).index : index;
    },
  } as Record<keyof Binding, unknown>;
  for (const method of [...methods, 'dispose' as const]) {
    const call = (argument: unknown): unknown => binding && Object(binding)[method](argument);
    standIn[method] = (argument: unknown) =>
      void (binding ? call(argument) : bound.then(() => call(argument)));
  }
  return standIn as Binding;
}

export function bindMediaLater(
  element: HTMLMediaElement,
  options: BindMediaOptions = {},
): MediaBinding {
  expectArgument(element?.pause, 'element', 'an <audio> or a <video>');
  const [first] = options.tracks || [];
  // Set here, so that the app can play it while the user's click still counts.
  if (first && !element.src) element.src = first.src;
  const bind = (part: MediaPart): MediaBinding => part.bindMedia(element, options);
  const binding = bindLater(
    options.keys !== false,
    bind,
    ['playTrack', 'setTracks', 'setMetadata'],
    first ? 0 : -1,
  );
  const { playTrack } = binding;
  binding.playTrack = (index) => {
    // WebKit lets an element play only during a click, or after it was loaded during one.
    if (pending) element.load();
    playTrack(index);
  };
  pendingElement ||= element;
  return binding;
}

export const bindSlidesLater = (options: BindSlidesOptions): SlidesBinding =>
  bindLater(true, (part) => part.bindSlides(options), ['update'], options.index || 0);

export const watchMediaSessionLater = (
  listener: (snapshot: MediaSessionSnapshot) => void,
  options?: SignalOptions,
): Disposable => bindLater(false, (part) => part.watchMediaSession(listener, options), []);

/** Keeps an action that nothing handles yet for a binding that is on its way. */
export function runMediaActionLater(action: MediaAction, details?: MediaActionDetails): boolean {
  if (runMediaAction(action, details)) return true;
  // While the user's click still counts. The kept action reports a refusal.
  if (action === 'play') pendingElement?.play().catch(() => {});
  return !!pending?.then(() => runMediaAction(action, details));
}
