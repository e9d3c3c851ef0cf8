import { type HELD_TEXT, OVERLAY_TEXT } from './plain/index.js';

export const ENGLISH = {
  ...OVERLAY_TEXT,

  shortcuts: 'Shortcuts',
  openFile: 'Open file…',

  nowPlaying: 'Now playing',
  nothingPlaying: 'Nothing is playing',
  seek: 'Position',
  positionOf: '{position} of {duration}',
  live: 'Live',
  loading: 'Loading…',
  cannotPlay: 'This cannot be played.',
  chapters: 'Chapters',
  mute: 'Mute',
  unmute: 'Unmute',
  volume: 'Volume',
  speed: 'Speed: {rate}×',
  captions: 'Captions',
  captionsOff: 'Off',
  fullscreen: 'Full screen',
  exitFullscreen: 'Exit full screen',
  play: 'Play',
  pause: 'Pause',
  stop: 'Stop',
  seekbackward: 'Seek backward',
  seekforward: 'Seek forward',
  previoustrack: 'Previous track',
  nexttrack: 'Next track',
  previousslide: 'Previous slide',
  nextslide: 'Next slide',
  skipad: 'Skip ad',
  togglemicrophone: 'Microphone',
  togglecamera: 'Camera',
  togglescreenshare: 'Share screen',
  hangup: 'Hang up',
  enterpictureinpicture: 'Picture in picture',

  help: 'Keyboard shortcuts',
  changeHint: 'To change a shortcut, select its keys.',
  general: 'General',
  undescribed: 'Shortcut',
  change: 'Change the keys for {name}',
  pressKeys: 'Press the new keys',
  recording: 'Press the new keys for {name}, or Escape to cancel.',
  recordingJump: 'Press a digit with the new modifiers, or a key to come before the digit.',
  changed: '{name} is now {keys}.',
  needsFocus: 'While the player has the focus',
  conflict: 'Same keys as {names}',
  reset: 'Reset {name}',
  resetAll: 'Reset all',
  singleKeys: 'Single-key shortcuts',
  off: 'off',
};

export type Translate = (id: keyof typeof ENGLISH, values?: Record<string, unknown>) => string;

/** Text by its id. `<pwa-key-help>` also looks up the name and the group of each binding here. */
export type Strings = Partial<typeof ENGLISH & typeof HELD_TEXT> &
  Record<string, string | undefined>;
