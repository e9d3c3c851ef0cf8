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

const RIPPLES = {
  title: 'Ripples',
  artist: 'Sample video',
  src: 'demo/video/ripples.webm',
  texts: [
    {
      src: 'demo/video/ripples.en.vtt',
      kind: 'captions',
      srclang: 'en',
      label: 'English',
      default: true,
    },
    { src: 'demo/video/ripples.es.vtt', kind: 'captions', srclang: 'es', label: 'Español' },
    { src: 'demo/video/ripples.chapters.vtt', kind: 'chapters' },
  ],
};

export const tracks = [];

const player = PwaShim.bindMedia(video, {
  textTracks: (track) => track.texts,
  onTrackChange(_, index) {
    // Optional: `bindMedia` has a default. A standard handler wins over it, and this one is logged.
    handle('nexttrack', index < tracks.length - 1 && (() => play(index + 1)));
    list.querySelectorAll('button').forEach((button, place) => {
      button.setAttribute('aria-current', place === index);
    });
  },
});

/** On a phone, the list and the "open files" button are far below the player. */
export function showPlayer() {
  document.querySelector('#player').scrollIntoView({ block: 'nearest' });
}

export function play(index, startTime) {
  if (tracks[index]) player.playTrack(index, { startTime });
}

/** A button that has the focus takes Space for itself, so from the keyboard the current one pauses. */
function choose(index, { detail: clickCount }) {
  if (clickCount || index !== player.index) play(index);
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
  player.setTracks(tracks);
  return tracks.length - added.length;
}

function showPicture() {
  const wasHidden = video.hidden;
  video.hidden = !video.videoWidth;
  if (wasHidden && !video.hidden) showPlayer();
}

// WebKitGTK learns the picture's size only after the metadata.
for (const type of ['loadedmetadata', 'resize']) video.addEventListener(type, showPicture);
video.onplay = () => hint.replaceChildren();
addEventListener('pwa-warning', ({ detail }) => {
  if (detail.code === 'media-refused') hint.value = 'This browser wants a click first. Press Play.';
});
for (const type of ['play', 'pause', 'seeked']) video.addEventListener(type, () => log(type));
addTracks([...SAMPLES, RIPPLES]);
