import { parseKeys } from '../match/check-keys.js';
import { ALT, type Chord, CONTROL, isApple, META, SHIFT } from '../match/chord.js';
import { spellingOf } from '../match/key-names.js';
import { usKeyCap } from '../match/us-layout.js';

const MODIFIERS = [
  { bit: CONTROL, symbol: '⌃', name: 'Ctrl+' },
  { bit: ALT, symbol: '⌥', name: 'Alt+' },
  { bit: SHIFT, symbol: '⇧', name: 'Shift+' },
  { bit: META, symbol: '⌘', name: 'Meta+' },
];

const LABELS: Record<string, string> = {
  arrowleft: '←',
  arrowup: '↑',
  arrowright: '→',
  arrowdown: '↓',
  escape: 'Esc',
  // Its capital would be two letters.
  ß: 'ß',
};

/** A chord's modifiers as text: `Ctrl+Shift+`, which a binding accepts, or `⌃⇧`. */
export const modifiersOf = ({ modifiers }: Chord, style: 'name' | 'symbol' = 'name'): string =>
  MODIFIERS.filter(({ bit }) => bit & modifiers)
    .map((modifier) => modifier[style])
    .join('');

function labelOf(key: string): string {
  const name = usKeyCap(key)?.plain ?? key;
  return LABELS[name] ?? spellingOf(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
}

/** A binding as this platform writes it: `⌘K` on Apple devices, `Ctrl+K` elsewhere. */
export function formatKey(keys: string): string {
  return parseKeys(keys)
    .map((chord) => modifiersOf(chord, isApple() ? 'symbol' : 'name') + labelOf(chord.key))
    .join(' ');
}
