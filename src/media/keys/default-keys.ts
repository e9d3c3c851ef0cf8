import {
  action,
  type Command,
  floatOrReturn,
  jump,
  onElement,
  seekOrTurn,
  toggle,
  whileFocusIsInPlayer,
} from './commands.js';
import {
  canGoFullscreen,
  changeRate,
  changeVolume,
  hasCaptions,
  toggleCaptions,
  toggleFullscreen,
  toggleMute,
} from './element-commands.js';

export interface DefaultKey {
  /** Each of these, by spaces, does the same. */
  keys: string;
  name: string;
  description: string;
  command: Command;
  repeat?: boolean;
}

const BACK = { name: 'back', description: 'Seek backward', repeat: true };
const FORWARD = { name: 'forward', description: 'Seek forward', repeat: true };

const rate = (direction: number): Command => onElement((element) => changeRate(element, direction));
const volume = (direction: number): Command =>
  whileFocusIsInPlayer(onElement((element) => changeVolume(element, direction)));

/** Hardware media keys are left out: the browser turns those into actions itself. */
export const defaultKeys = (): DefaultKey[] => [
  { keys: 'Space Enter K', name: 'toggle', description: 'Play or pause', command: toggle },
  { keys: 'M', name: 'mute', description: 'Mute', command: onElement(toggleMute) },
  { keys: 'ArrowLeft', ...BACK, command: seekOrTurn('seekbackward', 'previousslide') },
  { keys: 'ArrowRight', ...FORWARD, command: seekOrTurn('seekforward', 'nextslide') },
  { keys: 'J', ...BACK, command: action('seekbackward') },
  { keys: 'L', ...FORWARD, command: action('seekforward') },
  {
    keys: 'Shift+P',
    name: 'previous-track',
    description: 'Previous track',
    command: action('previoustrack'),
  },
  { keys: 'Shift+N', name: 'next-track', description: 'Next track', command: action('nexttrack') },
  {
    keys: 'PageUp',
    name: 'previous-slide',
    description: 'Previous slide',
    command: action('previousslide'),
    repeat: true,
  },
  {
    keys: 'PageDown',
    name: 'next-slide',
    description: 'Next slide',
    command: action('nextslide'),
    repeat: true,
  },
  { keys: '<', name: 'slower', description: 'Slower', command: rate(-1) },
  { keys: '>', name: 'faster', description: 'Faster', command: rate(1) },
  {
    keys: 'ArrowDown',
    name: 'volume-down',
    description: 'Volume down',
    command: volume(-1),
    repeat: true,
  },
  {
    keys: 'ArrowUp',
    name: 'volume-up',
    description: 'Volume up',
    command: volume(1),
    repeat: true,
  },
  {
    keys: 'Home',
    name: 'start',
    description: 'Go to the start',
    command: whileFocusIsInPlayer(jump(0)),
  },
  {
    keys: 'End',
    name: 'end',
    description: 'Go to the end',
    command: whileFocusIsInPlayer(jump(1)),
  },
  {
    keys: 'F',
    name: 'fullscreen',
    description: 'Full screen',
    command: onElement(toggleFullscreen, canGoFullscreen),
  },
  {
    keys: 'C',
    name: 'captions',
    description: 'Captions',
    command: onElement(toggleCaptions, hasCaptions),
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
