import { handle } from './panel.js';

const figure = document.querySelector('#slides');

export function showSlides(slides, index = 0) {
  const { src, title } = slides[index];
  figure.hidden = false;
  figure.querySelector('img').src = src;
  figure.querySelector('figcaption').textContent = `${title} (${index + 1} of ${slides.length})`;
  handle('previousslide', index > 0 && (() => showSlides(slides, index - 1)));
  handle('nextslide', index < slides.length - 1 && (() => showSlides(slides, index + 1)));
}
