import { handle } from './panel.js';

const panel = document.querySelector('#slides');
const picture = panel.querySelector('img');
const caption = panel.querySelector('figcaption');
const buttons = panel.querySelectorAll('[data-action]');

function turnTo(slides, index) {
  const { src, title } = slides[index];
  picture.src = src;
  caption.textContent = `${title} (${index + 1} of ${slides.length})`;
  const turns = {
    previousslide: index > 0 && (() => turnTo(slides, index - 1)),
    nextslide: index < slides.length - 1 && (() => turnTo(slides, index + 1)),
  };
  for (const button of buttons) {
    const { action } = button.dataset;
    handle(action, turns[action]);
    button.setAttribute('aria-disabled', !turns[action]);
  }
}

export function showSlides(slides) {
  turnTo(slides, 0);
  panel.hidden = false;
  // On a phone the panel starts below the fold.
  picture.closest('.deck').scrollIntoView({ block: 'center' });
}

function closeSlides() {
  panel.hidden = true;
  handle('previousslide', false);
  handle('nextslide', false);
}

for (const button of buttons) button.onclick = () => PwaShim.runMediaAction(button.dataset.action);
picture.onerror = () => caption.append(' cannot be shown.');
document.querySelector('#close-slides').onclick = closeSlides;
PwaShim.bindKeys({
  Escape: { description: 'Close the slides', enabled: () => !panel.hidden, run: closeSlides },
});
