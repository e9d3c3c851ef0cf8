import { createLifetime, type SignalOptions } from '../core/index.js';
import { rankImages } from './rank-images.js';
import type { Image, ImageOptions } from './types.js';

function decodes(src: string, signal?: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const lifetime = createLifetime(signal);
    const element = document.createElement('img');
    lifetime.add(() => {
      // Cancels the request, if it is still under way.
      element.removeAttribute('src');
      resolve(false);
    });
    lifetime.listen(element, 'load error', ({ type }) => {
      resolve(type === 'load');
      lifetime.dispose();
    });
    if (!lifetime.isOver) element.src = src;
  });
}

/**
 * The best of the images that loads and decodes, fetched one at a time as `<img>` does.
 * Rejects with the signal's reason when aborted.
 */
export async function loadImage<Item extends Image>(
  images: Iterable<Item>,
  options: ImageOptions & SignalOptions,
): Promise<Item | undefined> {
  for (const image of rankImages(images, options)) {
    const { signal } = options;
    const isGood = await decodes(image.src, signal);
    if (signal?.aborted) throw signal.reason ?? new DOMException('Aborted', 'AbortError');
    if (isGood) return image;
  }
  return undefined;
}
