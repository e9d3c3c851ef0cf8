import { element, handle, log } from './panel.js';

const video = document.querySelector('video');
const hint = document.querySelector('#hint');
const list = document.querySelector('#playlist');

export const SAMPLES = ['Dawn', 'Tide', 'Ember'].map((title) => ({
  title,
  artist: 'Sample tune',
  src: `demo/media/${title.toLowerCase()}.wav`,
  artwork: [96, 512].map((size) => ({
    src: `demo/media/${title.toLowerCase()}-${size}.png`,
    sizes: `${size}x${size}`,
  })),
  chapterInfo: [
    { title: 'Opening', startTime: 0 },
    { title: 'Reprise', startTime: 22 },
  ],
}));

export const tracks = [];
let current = 0;

function load(index) {
  current = index;
  video.src = tracks[index].src;
  navigator.mediaSession.metadata = new MediaMetadata(tracks[index]);
  handle('previoustrack', index > 0 && (() => play(index - 1)));
  handle('nexttrack', index < tracks.length - 1 && (() => play(index + 1)));
  list.querySelectorAll('button').forEach((button, place) => {
    button.setAttribute('aria-current', place === index);
  });
}

export function play(index, time = 0) {
  if (!tracks[index]) return;
  load(index);
  video.onloadedmetadata = () => {
    video.hidden = !video.videoWidth;
    if (time) video.currentTime = time;
  };
  // <pwa-now-playing> tells the user of a file that cannot be played.
  video.play().catch(({ name }) => {
    if (name === 'NotAllowedError') hint.value = 'This browser wants a click first. Press Play.';
    if (name !== 'AbortError') log(`cannot play: ${name}`);
  });
}

/** A focused button takes Space for itself, so after a click it gives up the focus, and from the keyboard it pauses. */
function choose(index, { detail: clickCount, currentTarget }) {
  if (clickCount) currentTarget.blur();
  if (clickCount || index !== current) play(index);
  else PwaShim.runMediaAction(video.paused ? 'play' : 'pause');
}

/** Returns the place of the first that was added. */
export function addTracks(added) {
  for (const track of added) {
    const index = tracks.push(track) - 1;
    const button = element('button', track.title);
    button.onclick = (event) => choose(index, event);
    list.append(element('li', button));
  }
  return tracks.length - added.length;
}

video.onplay = () => hint.replaceChildren();
video.onended = () => play(current + 1);
for (const type of ['play', 'pause', 'seeked']) video.addEventListener(type, () => log(type));
load(addTracks(SAMPLES));

// Optional: without it, the controls and the keys start once something has played.
PwaShim.bindMedia(video);
