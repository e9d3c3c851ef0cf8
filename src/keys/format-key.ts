import { ALT, CONTROL, isApple, META, parseKeys, SHIFT } from './parse.js';

const MODIFIERS: [bit: number, apple: string, other: string][] = [
  [CONTROL, '⌃', 'Ctrl+'],
  [ALT, '⌥', 'Alt+'],
  [SHIFT, '⇧', 'Shift+'],
  [META, '⌘', 'Meta+'],
];

const LABELS: Record<string, string> = {
  arrowleft: '←',
  arrowup: '↑',
  arrowright: '→',
  arrowdown: '↓',
  pageup: 'PageUp',
  pagedown: 'PageDown',
  escape: 'Esc',
  bracketleft: '[',
  bracketright: ']',
  backquote: '`',
  backslash: '\\',
  quote: "'",
  slash: '/',
  comma: ',',
  period: '.',
  semicolon: ';',
  minus: '-',
  equal: '=',
};

/** A parsed chord's modifiers as text: `Ctrl+Shift+`, which a binding accepts, or `⌃⇧`. */
export const modifiersOf = (chord: string, asSymbols?: boolean): string =>
  MODIFIERS.filter(([bit]) => bit & Number.parseInt(chord, 10))
    .map(([, symbol, name]) => (asSymbols ? symbol : name))
    .join('');

/** A binding as this platform writes it: `⌘K` on Apple devices, `Ctrl+K` elsewhere. */
export function formatKey(keys: string): string {
  return parseKeys(keys)
    .map((chord) => {
      const key = chord.replace(/^\d+\+(key|digit)?/, '');
      // ß would turn into two letters.
      const label = LABELS[key] ?? key.replace(/^[^ß]/, (first) => first.toUpperCase());
      return modifiersOf(chord, isApple()) + label;
    })
    .join(' ');
}
