export { bindMedia } from './bind-media.js';
export { bindSlides } from './bind-slides.js';
export { createPlayer } from './create-player.js';
export { holdMediaKeys } from './media-keys.js';
export { replayPresses } from './replay-presses.js';
export { watchMediaSession } from './watch-media-session.js';
