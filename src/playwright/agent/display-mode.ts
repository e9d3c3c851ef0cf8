import { intercept } from '../../../polyfills/index.js';
import { settings } from './state.js';

const CONDITION = /\(\s*display-mode\s*:\s*([\w-]+)\s*\)/gi;
const TRUE = '(min-width: 0px)';
/** Only a text terminal is a grid. */
const FALSE = '(grid: 1)';

/** Swaps each `display-mode` in a query for a condition with the wanted answer, and lets the browser do the rest. */
export function imitateDisplayMode(): void {
  intercept(window, 'matchMedia', (matchMedia, self, args) => {
    const real = matchMedia.apply(self, args) as MediaQueryList;
    const query = String(args[0]);
    const swapped = query.replace(CONDITION, (_, mode: string) =>
      mode.toLowerCase() === settings.displayMode ? TRUE : FALSE,
    );
    if (swapped === query) return real;
    return Object.defineProperty(matchMedia.call(self, swapped), 'media', { value: real.media });
  });
}
