import {
  expectArgument,
  installMediaSession,
  type MediaActionHandlers,
  offerActions,
  sessionState,
  shared,
} from '../../../polyfills/index.js';
import {
  createLifetime,
  type PwaDisposable,
  type SignalOptions,
  subscribe,
  type WithUsing,
  withUsing,
} from '../../core/index.js';
import { useMediaKeys } from '../keys/media-keys.js';
import { clamp } from '../session/playback.js';

export interface BindSlidesOptions extends SignalOptions {
  count: number;
  /** Default: 0. */
  index?: number;
  onChange(index: number): void;
  /** Also turns slides by the track buttons, for a headset or a lock screen. Default: false. */
  trackButtons?: boolean;
}

export interface SlidesBinding extends PwaDisposable {
  readonly index: number;
  /** Tells the binding what the app changed itself. Does not call `onChange`. */
  update(slides: { count?: number; index?: number }): void;
}

/** Handles `previousslide` and `nextslide`, each where there is such a slide. The newest deck wins. */
export function bindSlides(options: BindSlidesOptions): SlidesBinding & WithUsing {
  expectArgument(typeof options?.onChange === 'function', 'options.onChange', 'a function');
  installMediaSession();
  const decks = shared('decks', () => new Set<MediaActionHandlers>());
  const handlers: MediaActionHandlers = {};
  let { count, index = 0 } = options;

  function offer(): void {
    sessionState().defaults.slides = [...decks].pop();
    offerActions();
  }
  const moveBy = (step: number) => (): void => {
    update({ index: index + step });
    options.onChange(index);
  };
  function update({ count: nextCount = count, index: nextIndex = index }): void {
    expectArgument(Number.isInteger(nextCount) && nextCount >= 0, 'count', 'a whole number');
    expectArgument(Number.isInteger(nextIndex), 'index', 'a whole number');
    count = nextCount;
    index = clamp(nextIndex, 0, count - 1);
    // An empty deck has no ends either, so it leaves the keys to the page.
    handlers.previousslide = count ? index > 0 && moveBy(-1) : undefined;
    handlers.nextslide = count ? index < count - 1 && moveBy(1) : undefined;
    if (options.trackButtons) {
      handlers.previoustrack = handlers.previousslide;
      handlers.nexttrack = handlers.nextslide;
    }
    offer();
  }

  update({});
  const lifetime = createLifetime(options.signal);
  lifetime.add(offer);
  subscribe(lifetime, decks, handlers);
  useMediaKeys(lifetime);
  offer();
  return withUsing({
    get index() {
      return index;
    },
    update,
    dispose: lifetime.dispose,
  });
}
