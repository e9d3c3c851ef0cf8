import { handle } from './panel.js';

const panel = document.querySelector('#slides');

export function showSlides(slides, index = 0) {
  const { src, title } = slides[index];
  panel.hidden = false;
  panel.querySelector('img').src = src;
  panel.querySelector('figcaption').textContent = `${title} (${index + 1} of ${slides.length})`;
  handle('previousslide', index > 0 && (() => showSlides(slides, index - 1)));
  handle('nextslide', index < slides.length - 1 && (() => showSlides(slides, index + 1)));
}

function closeSlides() {
  panel.hidden = true;
  handle('previousslide', false);
  handle('nextslide', false);
}

document.querySelector('#close-slides').onclick = closeSlides;
PwaShim.bindKeys({
  Escape: { description: 'Close the slides', enabled: () => !panel.hidden, run: closeSlides },
});
