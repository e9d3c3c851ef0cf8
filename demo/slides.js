import { handle } from './panel.js';

const panel = document.querySelector('#slides');
const picture = panel.querySelector('img');
const caption = panel.querySelector('figcaption');

function turnTo(slides, index) {
  const { src, title } = slides[index];
  picture.src = src;
  caption.textContent = `${title} (${index + 1} of ${slides.length})`;
  handle('previousslide', index > 0 && (() => turnTo(slides, index - 1)));
  handle('nextslide', index < slides.length - 1 && (() => turnTo(slides, index + 1)));
}

export function showSlides(slides) {
  turnTo(slides, 0);
  panel.hidden = false;
  // On a phone the panel starts below the fold.
  picture.parentElement.scrollIntoView({ block: 'center' });
}

function closeSlides() {
  panel.hidden = true;
  handle('previousslide', false);
  handle('nextslide', false);
}

picture.onerror = () => caption.append(' cannot be shown.');
document.querySelector('#close-slides').onclick = closeSlides;
PwaShim.bindKeys({
  Escape: { description: 'Close the slides', enabled: () => !panel.hidden, run: closeSlides },
});
