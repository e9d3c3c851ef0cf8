import './gains.js';
import './pad.js';
import { log } from './panel.js';
import { addTracks, play, SAMPLES, showPlayer, tracks } from './player.js';
import { showSlides } from './slides.js';

async function openFiles(handles) {
  const files = await Promise.all(handles.map((handle) => handle.getFile()));
  const items = files.map((file) => ({ title: file.name, src: URL.createObjectURL(file) }));
  const pictures = items.filter(({ title }) => /\.(png|jpe?g|gif|webp|avif)$/i.test(title));
  const media = items.filter((item) => !pictures.includes(item));
  if (media.length) {
    play(addTracks(media));
    showPlayer();
  }
  if (pictures.length) showSlides(pictures);
}

function runShortcut({ searchParams }) {
  if (searchParams.get('do') === 'play') play(0);
  if (searchParams.get('do') === 'slides') {
    showSlides(SAMPLES.map(({ title, artwork }) => ({ title, src: artwork[1].src })));
  }
}

function openURL(url) {
  runShortcut(url);
  if (url.searchParams.has('link')) {
    const link = new URL(url.searchParams.get('link'));
    const index = tracks.findIndex(({ title }) => encodeURIComponent(title) === link.pathname);
    play(index, Number(link.searchParams.get('t')) || 0);
    showPlayer();
  }
}

// Drops, picked files, links, shortcuts and shares all arrive here, installed or not.
launchQueue.setConsumer(({ files, targetURL }) => {
  const url = new URL(targetURL ?? location.href);
  log(`launch ${files.map(({ name }) => name).join(', ') || decodeURIComponent(url.search)}`);
  // Or the next Space would press the button that led here.
  document.activeElement?.blur();
  if (files.length) openFiles(files);
  else openURL(url);
});

// A button that kept the focus after a click would take the next Space, which is meant to pause.
addEventListener(
  'click',
  ({ detail: clickCount, target }) => {
    if (clickCount) target.closest('button')?.blur();
  },
  true,
);

// A shortcut is a URL, and a bookmark or an installed app's new window simply loads it.
// A link needs no such line: a page that opens at its URL gets a launch.
runShortcut(new URL(location.href));

const { launcher } = await PwaShim.install().ready;
document.querySelector('#open').onclick = () => launcher.pickFiles();
document.querySelector('#help').onclick = async () => {
  await customElements.whenDefined('pwa-key-help');
  document.querySelector('pwa-key-help').show();
};

// The scope lies above the worker, which the host has to allow with `Service-Worker-Allowed`.
navigator.serviceWorker
  ?.register('demo/service-worker.js', { scope: './' })
  .catch(({ name }) => log(`not available offline: ${name}`));
