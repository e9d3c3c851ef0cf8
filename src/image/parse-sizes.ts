import type { Size } from './types.js';

export const splitTokens = (text: string): string[] => text.match(/[^\t\n\f\r ]+/g) || [];

/** Whether one token, in lower case, is a size. */
export const isSize = (token: string): boolean => /^(any|[1-9]\d*x[1-9]\d*)$/.test(token);

/**
 * Reads a `sizes` value as HTML does. Bad tokens are left out one by one.
 * https://html.spec.whatwg.org/multipage/semantics.html#attr-link-sizes
 */
export function parseSizes(text?: string | null): (Size | 'any')[] {
  return splitTokens(String(text).toLowerCase())
    .filter(isSize)
    .map((token) => {
      const [width, height] = token.split('x').map(Number);
      return width && height ? { width, height } : 'any';
    });
}
