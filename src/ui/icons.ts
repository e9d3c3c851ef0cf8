import { html, type TemplateResult } from 'lit';
import { OVERLAY_ICONS } from './plain/index.js';

/** Outlines on a 24-pixel grid. */
const PATHS = {
  play: 'M8 5v14l11-7z',
  pause: 'M8 5v14M16 5v14',
  stop: 'M7 7h10v10H7z',
  seekbackward: 'M11 7v10l-7-5zM20 7v10l-7-5z',
  seekforward: 'M13 7v10l7-5zM4 7v10l7-5z',
  previoustrack: 'M18 6v12l-9-6zM6 6v12',
  nexttrack: 'M6 6v12l9-6zM18 6v12',
  previousslide: 'M3 5h18v14H3zM13.5 9l-3 3 3 3',
  nextslide: 'M3 5h18v14H3zM10.5 9l3 3-3 3',
  skipad: 'M5 7l5 5-5 5M11 7l5 5-5 5M19 7v10',
  togglemicrophone: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM6 11a6 6 0 0 0 12 0M12 17v4',
  togglecamera: 'M3 7h12v10H3zM15 11l6-3v8l-6-3',
  togglescreenshare: 'M3 4h18v13H3zM8 21h8M12 14V8M9 10l3-3 3 3',
  hangup: 'M3 13c5-5 13-5 18 0l-2 3-4-1v-3H9v3l-4 1z',
  enterpictureinpicture: 'M3 5h18v14H3zM12 12h6v4h-6z',
  sound: 'M4 9v6h3l5 4V5L7 9zM16 9a4 4 0 0 1 0 6M18.5 6a8 8 0 0 1 0 12',
  muted: 'M4 9v6h3l5 4V5L7 9zM16 9.5l5 5M21 9.5l-5 5',
  captions: 'M3 5h18v14H3zM7 12h2M12 12h5M7 15.5h6M16 15.5h1',
  fullscreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  exitFullscreen: 'M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5',
  check: 'M5 12l5 5 9-10',
  note: 'M10 17V5l8 2v4l-8-2M10 17a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0',
  folder: 'M3 6h6l2 2h10v11H3z',
  expand: 'M7 10l5 5 5-5',
  close: OVERLAY_ICONS.close,
  reset: 'M5 4v5h5M5.5 9A7 7 0 1 1 5 14',
};

type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
