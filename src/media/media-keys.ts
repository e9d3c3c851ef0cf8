import {
  handlerFor,
  type MediaAction,
  runMediaAction,
  sessionState,
} from '../../polyfills/index.js';
import type { Disposable, Lifetime } from '../core/index.js';
import { bindKeys, type KeyBinding } from '../keys/index.js';
import {
  captionTracks,
  changeRate,
  changeVolume,
  playerAround,
  toggleCaptions,
  toggleFullscreen,
} from './element-commands.js';
import { mediaState } from './owner.js';
import { attempt } from './playback.js';

/** Returns what a press would do now, or nothing where the key should be left to the page. */
type Command = (event: KeyboardEvent) => (() => unknown) | false | null | undefined;

const activeElement = (): HTMLMediaElement | undefined => mediaState().owner?.element;

const action =
  (name: MediaAction, seekTime?: number): Command =>
  () =>
    handlerFor(name) && (() => runMediaAction(name, seekTime === undefined ? {} : { seekTime }));

const onElement =
  (
    run: (element: HTMLMediaElement) => unknown,
    applies?: (element: HTMLMediaElement) => unknown,
  ): Command =>
  () => {
    const element = activeElement();
    return element && (!applies || !!applies(element)) && (() => run(element));
  };

const inPlayer =
  (command: Command): Command =>
  (event) => {
    const element = activeElement();
    return element && event.composedPath().includes(playerAround(element)) && command(event);
  };

const jump =
  (fraction: number): Command =>
  (event) => {
    const duration = sessionState().position?.duration as number;
    return Number.isFinite(duration) && action('seekto', duration * fraction)(event);
  };

const toggle: Command = (event) =>
  action(navigator.mediaSession.playbackState === 'playing' ? 'pause' : 'play')(event);

const floatOrReturn: Command = (event) =>
  document.pictureInPictureElement
    ? () => attempt(document.exitPictureInPicture())
    : action('enterpictureinpicture')(event);

/** The arrows turn slides when no media is active: none is bound, or it has never been started. */
const seekOrTurn =
  (seek: MediaAction, slide: MediaAction): Command =>
  (event) => {
    const element = activeElement();
    const isIdle = element
      ? element.paused && !element.played.length
      : navigator.mediaSession.playbackState === 'none';
    const hasSlides = handlerFor('nextslide') || handlerFor('previousslide');
    return action(hasSlides && (isIdle || !handlerFor(seek)) ? slide : seek)(event);
  };

const isVideo = (element: HTMLMediaElement): boolean =>
  element.localName === 'video' && element.isConnected && document.fullscreenEnabled;

/** Hardware media keys are left out: the browser turns those into actions itself. */
function defaultKeys(): [
  keys: string,
  name: string,
  description: string,
  command: Command,
  repeats?: true,
][] {
  return [
    ['Space Enter K', 'toggle', 'Play or pause', toggle],
    [
      'M',
      'mute',
      'Mute',
      onElement((element) => Object.assign(element, { muted: !element.muted })),
    ],
    ['ArrowLeft', 'back', 'Seek backward', seekOrTurn('seekbackward', 'previousslide'), true],
    ['ArrowRight', 'forward', 'Seek forward', seekOrTurn('seekforward', 'nextslide'), true],
    ['J', 'back', 'Seek backward', action('seekbackward'), true],
    ['L', 'forward', 'Seek forward', action('seekforward'), true],
    ['Shift+P', 'previous-track', 'Previous track', action('previoustrack')],
    ['Shift+N', 'next-track', 'Next track', action('nexttrack')],
    ['PageUp', 'previous-slide', 'Previous slide', action('previousslide'), true],
    ['PageDown', 'next-slide', 'Next slide', action('nextslide'), true],
    ['<', 'slower', 'Slower', onElement((element) => changeRate(element, -1))],
    ['>', 'faster', 'Faster', onElement((element) => changeRate(element, 1))],
    [
      'ArrowDown',
      'volume-down',
      'Volume down',
      inPlayer(onElement((element) => changeVolume(element, -1))),
      true,
    ],
    [
      'ArrowUp',
      'volume-up',
      'Volume up',
      inPlayer(onElement((element) => changeVolume(element, 1))),
      true,
    ],
    ['Home', 'start', 'Go to the start', inPlayer(jump(0))],
    ['End', 'end', 'Go to the end', inPlayer(jump(1))],
    ['F', 'fullscreen', 'Full screen', onElement(toggleFullscreen, isVideo)],
    [
      'C',
      'captions',
      'Captions',
      onElement(toggleCaptions, (element) => captionTracks(element).length),
    ],
    ['I', 'picture-in-picture', 'Picture in picture', floatOrReturn],
    ...Array.from({ length: 10 }, (_, digit): [string, string, string, Command] => [
      `${digit}`,
      `jump-${digit}`,
      `Jump to ${digit * 10}%`,
      jump(digit / 10),
    ]),
  ];
}

function bindMediaKeys(): Disposable {
  const bindings: Disposable[] = [];
  for (const [keys, name, description, command, repeats] of defaultKeys().reverse()) {
    const binding: KeyBinding = {
      name: `media.${name}`,
      description,
      enabled(event) {
        if (mediaState().owner?.isRemoved()) mediaState().owner?.dispose();
        return (mediaState().owner?.hasKeys !== false || name.endsWith('slide')) && command(event);
      },
      run(event) {
        // A held key that does not repeat is still ours, or holding Space would scroll the page.
        if (repeats || !event.repeat) (command(event) as () => unknown)();
      },
    };
    // One by one, since an object lists digits first; backwards, since each fallback goes in front.
    for (const key of keys.split(' ').reverse()) {
      bindings.push(bindKeys({ [key]: binding }, { group: 'Media', repeat: true, fallback: true }));
    }
  }
  return {
    dispose() {
      for (const binding of bindings) binding.dispose();
    },
  };
}

/** Keeps the default keys bound for a lifetime. They are bound once, however many want them. */
export function holdMediaKeys(lifetime: Lifetime): void {
  const state = mediaState();
  if (!state.keyHolders++) state.keys = bindMediaKeys();
  lifetime.add(() => --state.keyHolders || state.keys?.dispose());
}
