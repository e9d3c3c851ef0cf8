import { outsideParser } from './outside-parser.js';

/**
 * Resolves once the parser has seen the whole document, without waiting for deferred scripts to
 * load. In a task of its own, since the parser's last is long already, and holds up the first paint.
 */
export const documentParsed = (): Promise<void> =>
  new Promise((resolve) => {
    if (document.readyState !== 'loading') resolve();
    else
      document.addEventListener('readystatechange', () => outsideParser(resolve), { once: true });
  });
