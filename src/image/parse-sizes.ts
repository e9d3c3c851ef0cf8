import type { Size } from './types.js';

export const splitTokens = (text: string): string[] => text.match(/[^\t\n\f\r ]+/g) ?? [];

/** Reads a `sizes` value as HTML does. Bad tokens are left out one by one. */
export function parseSizes(text?: string | null): (Size | 'any')[] {
  const sizes: (Size | 'any')[] = [];
  for (const token of splitTokens(`${text}`.toLowerCase())) {
    const [, width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(token) ?? [];
    if (width) sizes.push({ width: Number(width), height: Number(height) });
    if (token === 'any') sizes.push(token);
  }
  return sizes;
}
