import type { MediaAction } from '../../../polyfills/index.js';
import { captionTracks, toggleCaptions } from '../session/captions.js';
import {
  action,
  type Command,
  floatOrReturn,
  jump,
  onPlayer,
  seekOrSlide,
  slide,
  toggle,
  whileFocusIsInPlayer,
} from './commands.js';
import {
  canGoFullscreen,
  changeRate,
  changeVolume,
  toggleFullscreen,
  toggleMute,
} from './element-commands.js';

export interface DefaultKey {
  /** Each of these, by spaces, does the same. */
  keys: string;
  name: string;
  description: string;
  command: Command;
  /** The other of a pair. At either end of a list one of them rests, and the help still shows both. */
  opposite?: Command;
  needsFocus?: boolean;
  repeat?: boolean;
}

const BACK = { name: 'back', description: 'Seek backward', repeat: true };
const FORWARD = { name: 'forward', description: 'Seek forward', repeat: true };

const rate = (direction: number): Command => onPlayer((player) => changeRate(player, direction));
const volume = (direction: number): Command =>
  onPlayer((player) => changeVolume(player, direction));

const pair = (own: MediaAction, other: MediaAction): Pick<DefaultKey, 'command' | 'opposite'> => ({
  command: action(own),
  opposite: action(other),
});

const inPlayer = (command: Command): Pick<DefaultKey, 'command' | 'needsFocus'> => ({
  command: whileFocusIsInPlayer(command),
  needsFocus: true,
});

/** Hardware media keys are left out: the browser turns those into actions itself. */
export const defaultKeys = (): DefaultKey[] => [
  { keys: 'Space Enter K', name: 'toggle', description: 'Play or pause', command: toggle },
  { keys: 'M', name: 'mute', description: 'Mute', command: onPlayer(toggleMute) },
  { keys: 'ArrowLeft', ...BACK, command: seekOrSlide('seekbackward', 'previousslide') },
  { keys: 'ArrowRight', ...FORWARD, command: seekOrSlide('seekforward', 'nextslide') },
  { keys: 'J', ...BACK, command: action('seekbackward') },
  { keys: 'L', ...FORWARD, command: action('seekforward') },
  {
    keys: 'Shift+P',
    name: 'previous-track',
    description: 'Previous track',
    ...pair('previoustrack', 'nexttrack'),
  },
  {
    keys: 'Shift+N',
    name: 'next-track',
    description: 'Next track',
    ...pair('nexttrack', 'previoustrack'),
  },
  {
    keys: 'PageUp',
    name: 'previous-slide',
    description: 'Previous slide',
    command: slide('previousslide'),
    repeat: true,
  },
  {
    keys: 'PageDown',
    name: 'next-slide',
    description: 'Next slide',
    command: slide('nextslide'),
    repeat: true,
  },
  { keys: '<', name: 'slower', description: 'Slower', command: rate(-1) },
  { keys: '>', name: 'faster', description: 'Faster', command: rate(1) },
  {
    keys: 'ArrowDown',
    name: 'volume-down',
    description: 'Volume down',
    ...inPlayer(volume(-1)),
    repeat: true,
  },
  {
    keys: 'ArrowUp',
    name: 'volume-up',
    description: 'Volume up',
    ...inPlayer(volume(1)),
    repeat: true,
  },
  {
    keys: 'Home',
    name: 'start',
    description: 'Go to the start',
    ...inPlayer(jump(0)),
  },
  {
    keys: 'End',
    name: 'end',
    description: 'Go to the end',
    ...inPlayer(jump(1)),
  },
  {
    keys: 'F',
    name: 'fullscreen',
    description: 'Full screen',
    command: onPlayer(toggleFullscreen, canGoFullscreen),
  },
  {
    keys: 'C',
    name: 'captions',
    description: 'Captions',
    command: onPlayer(toggleCaptions, ({ element }) => captionTracks(element).length > 0),
  },
  {
    keys: 'I',
    name: 'picture-in-picture',
    description: 'Picture in picture',
    command: floatOrReturn,
  },
  ...Array.from({ length: 10 }, (_, digit) => ({
    keys: `${digit}`,
    name: `jump-${digit}`,
    description: `Jump to ${digit * 10}%`,
    command: jump(digit / 10),
  })),
];
