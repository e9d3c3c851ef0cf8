// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bindKeys, formatKey, keysOfPress } from '../index.js';

const ctrlAlt = { ctrlKey: true, altKey: true };
const altGraph = { modifierAltGraph: true };
const shift = { shiftKey: true };
const option = { altKey: true, platform: 'MacIntel' };

function press(key, code, { platform = 'Win32', ...init } = {}) {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue(platform);
  return new KeyboardEvent('keydown', { key, code, bubbles: true, cancelable: true, ...init });
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ['Russian letter', ['t'], ['е', 'KeyT'], 't'],
  ['Russian letter with Shift', ['n', 'Shift+N'], ['Т', 'KeyN', shift], 'Shift+N'],
  ['Russian letter with Ctrl+Alt', ['Ctrl+Alt+V'], ['м', 'KeyV', ctrlAlt], 'Ctrl+Alt+V'],
  ['a binding to the Russian letter itself', ['е', 't'], ['е', 'KeyT'], 'е'],
  ['Hebrew letter with Ctrl', ['Ctrl+K'], ['ל', 'KeyK', { ctrlKey: true }], 'Ctrl+K'],
  ['AZERTY z on the W key', ['w'], ['z', 'KeyW'], undefined],
  ['AZERTY comma on the M key', ['m'], [',', 'KeyM'], undefined],
  ['AZERTY digit row without Shift', ['1'], ['&', 'Digit1'], '1'],
  ['AZERTY digit row with Shift', ['1'], ['1', 'Digit1', shift], '1'],
  ['AZERTY symbol before its digit', ['&', '1'], ['&', 'Digit1'], '&'],
  ['Czech digit row', ['2'], ['ě', 'Digit2'], '2'],
  ['US ! is not 1', ['1'], ['!', 'Digit1', shift], undefined],
  ['Ctrl+Shift+1', ['Ctrl+Shift+1'], ['!', 'Digit1', { ctrlKey: true, ...shift }], 'Ctrl+Shift+1'],
  ['numpad digit', ['5'], ['5', 'Numpad5', { keyCode: 101 }], '5'],
  ['Dvorak', ['Ctrl+E', 'Ctrl+D'], ['e', 'KeyD', { ctrlKey: true }], 'Ctrl+E'],
  ['Turkish dotless i', ['i'], ['ı', 'KeyI'], undefined],
  ['Turkish capital İ', ['Shift+I'], ['İ', 'Quote', shift], 'Shift+I'],
  ['Caps Lock', ['k', 'Shift+K'], ['K', 'KeyK'], 'k'],
  ['Caps Lock and Shift', ['Shift+K', 'k'], ['k', 'KeyK', shift], 'Shift+K'],
  ['? with Shift', ['?'], ['?', 'Slash', shift], '?'],
  ['German / with Shift', ['/', 'Shift+7'], ['/', 'Digit7', shift], '/'],
  ['plus', ['Ctrl+Plus'], ['+', 'Equal', { ctrlKey: true, ...shift }], 'Ctrl+Plus'],
  ['plus, written as itself', ['Ctrl++'], ['+', 'NumpadAdd', { ctrlKey: true }], 'Ctrl++'],
  ['Czech AltGr+V', ['Ctrl+Alt+V', 'v'], ['@', 'KeyV', ctrlAlt], undefined],
  ['Czech @', ['@'], ['@', 'KeyV', ctrlAlt], '@'],
  ['Polish AltGr+A', ['Ctrl+Alt+A', 'a'], ['ą', 'KeyA', ctrlAlt], undefined],
  ['German AltGr+E', ['Ctrl+Alt+E', 'e'], ['€', 'KeyE', ctrlAlt], undefined],
  ['AltGr on Linux', ['q', 'KeyQ', '@'], ['@', 'KeyQ', altGraph], '@'],
  [
    'AltGr on the digit row',
    ['7', 'Ctrl+Alt+7'],
    ['{', 'Digit7', { ...ctrlAlt, ...altGraph }],
    undefined,
  ],
  ['AltGr that WebKitGTK does not report', ['7'], ['{', 'Digit7'], undefined],
  ['real Ctrl+Alt+1', ['Ctrl+Alt+1', '1'], ['1', 'Digit1', ctrlAlt], 'Ctrl+Alt+1'],
  ['real Ctrl+Alt+/', ['/'], ['/', 'Slash', ctrlAlt], undefined],
  ['Option+K', ['Option+K'], ['˚', 'KeyK', option], 'Option+K'],
  ['Option+A, a Latin letter', ['Alt+A'], ['å', 'KeyA', option], 'Alt+A'],
  ['Option+N, a dead key', ['Alt+N'], ['Dead', 'KeyN', { ...option, keyCode: 229 }], 'Alt+N'],
  ['Option in Firefox', ['Alt+K'], ['˚', 'KeyK', { ...option, ...altGraph }], 'Alt+K'],
  ['Option on Dvorak', ['Alt+X', 'Alt+B'], ['≈', 'KeyB', { ...option, keyCode: 88 }], 'Alt+X'],
  ['@ on a German Mac', ['@', 'Alt+L'], ['@', 'KeyL', option], '@'],
  ['Cmd+L', ['l'], ['l', 'KeyL', { metaKey: true }], undefined],
  ['Cmd+2', ['2'], ['2', 'Digit2', { metaKey: true }], undefined],
  ['Alt+2', ['2'], ['2', 'Digit2', { altKey: true }], undefined],
  ['Shift+Space', ['Space'], [' ', 'Space', shift], undefined],
  [
    'Mod on a Mac',
    ['Mod+K', 'Ctrl+K'],
    ['k', 'KeyK', { metaKey: true, platform: 'MacIntel' }],
    'Mod+K',
  ],
  ['Mod elsewhere', ['mOD+k', 'Cmd+K'], ['k', 'KeyK', { ctrlKey: true }], 'mOD+k'],
  ['physical key', ['KeyW'], ['z', 'KeyW'], 'KeyW'],
  ['the newer of a code and a character', ['w', 'KeyW'], ['w', 'KeyW'], 'KeyW'],
  ['the newer of a character and a code', ['KeyW', 'w'], ['w', 'KeyW'], 'w'],
  ['Hebrew q', ['q'], ['/', 'KeyQ', { keyCode: 81 }], 'q'],
  ['Hebrew w', ['w'], ["'", 'KeyW', { keyCode: 87 }], 'w'],
  ['Hebrew Alt+Q', ['Alt+Q'], ['/', 'KeyQ', { keyCode: 81, altKey: true }], 'Alt+Q'],
  ['Hebrew / before its letter', ['/', 'q'], ['/', 'KeyQ', { keyCode: 81 }], '/'],
  ['Hebrew letter with Ctrl+Alt', ['Ctrl+Alt+K'], ['ל', 'KeyK', ctrlAlt], 'Ctrl+Alt+K'],
  ["Dvorak ' on the Q key", ['q'], ["'", 'KeyQ', { keyCode: 222 }], undefined],
  ['Russian [', ['['], ['х', 'BracketLeft'], '['],
  ['Russian >', ['>'], ['Ю', 'Period', shift], '>'],
  ['German ü is not [', ['[', 'Alt+['], ['ü', 'BracketLeft', { altKey: true }], undefined],
  ['US Shift+/', ['Shift+/'], ['?', 'Slash', shift], 'Shift+/'],
  ['US ? is not /', ['/'], ['?', 'Slash', shift], undefined],
  ['Mod+Shift+=', ['Mod+Shift+='], ['+', 'Equal', { ctrlKey: true, ...shift }], 'Mod+Shift+='],
  [
    'Mod+Shift+= on a Mac, which reports no +',
    ['Mod+Shift+=', 'Mod+='],
    ['=', 'Equal', { metaKey: true, ...shift, platform: 'MacIntel' }],
    'Mod+Shift+=',
  ],
  [
    'German Shift+.',
    ['Shift+.', 'Shift+;'],
    [':', 'Period', { keyCode: 190, ...shift }],
    'Shift+.',
  ],
  ['German Shift+-', ['Shift+-', 'Shift+/'], ['_', 'Slash', { keyCode: 189, ...shift }], 'Shift+-'],
  ['Option+/', ['Alt+/'], ['÷', 'Slash', option], 'Alt+/'],
  ['a modifier alone', ['Shift'], ['Shift', 'ShiftLeft', shift], 'Shift'],
  [
    'a modifier by its code',
    ['ControlRight'],
    ['Control', 'ControlRight', { ctrlKey: true }],
    'ControlRight',
  ],
  ['a named key', ['MediaPlayPause'], ['MediaPlayPause', ''], 'MediaPlayPause'],
  ['a numbered key', ['F24'], ['F24', 'F24'], 'F24'],
  ['a code', ['IntlBackslash'], ['<', 'IntlBackslash'], 'IntlBackslash'],
  ['Esc', ['Esc'], ['Escape', 'Escape'], 'Esc'],
  ['Command+Return', ['Command+Return'], ['Enter', 'Enter', { metaKey: true }], 'Command+Return'],
  ['Win+Up', ['win+up'], ['ArrowUp', 'ArrowUp', { metaKey: true }], 'win+up'],
  ['⌘+Del', ['⌘+Del'], ['Delete', 'Delete', { metaKey: true }], '⌘+Del'],
  ['num_add', ['num_add'], ['+', 'NumpadAdd'], 'num_add'],
  ['composition', ['a'], ['a', 'KeyA', { isComposing: true }], undefined],
  [
    'the Enter that ends a composition in Safari',
    ['Enter'],
    ['Enter', 'Enter', { keyCode: 229 }],
    undefined,
  ],
  ['an IME taking a physical key', ['KeyA'], ['Process', 'KeyA', { keyCode: 229 }], undefined],
])('%s', (_, keys, input, expected) => {
  const event = press(...input);
  const fired = [];
  const bindings = keys.map((each) => bindKeys({ [each]: () => fired.push(each) }));
  document.body.dispatchEvent(event);
  for (const binding of bindings) binding.dispose();
  expect(fired).toEqual(expected ? [expected] : []);
  expect(event.defaultPrevented).toBe(Boolean(expected));
});

describe('sequences', () => {
  function type(keys, text) {
    const fired = [];
    const binding = bindKeys(
      Object.fromEntries(keys.map((each) => [each, () => fired.push(each)])),
    );
    let now = 0;
    for (const key of text.split(' ')) {
      now += key === 'pause' ? 1001 : 10;
      const event = press(key, '', { shiftKey: /^[A-Z]$/.test(key) });
      Object.defineProperty(event, 'timeStamp', { value: now });
      if (key !== 'pause') document.body.dispatchEvent(event);
    }
    binding.dispose();
    return fired;
  }

  test.each([
    [['g i', 'i'], 'g i i', ['g i', 'i']],
    [['g i'], 'g x i', []],
    [['g i'], 'g g i', ['g i']],
    [['g g'], 'g g g', ['g g']],
    [['a a b'], 'a a a b', ['a a b']],
    [['g i', 'i'], 'g pause i', ['i']],
    [['g Shift+I'], 'g Shift I', ['g Shift+I']],
    [['g', 'g i'], 'g i', ['g', 'g i']],
  ])('%j on "%s"', (keys, text, expected) => expect(type(keys, text)).toEqual(expected));
});

test('a sequence outlasts a change of bindings', () => {
  const run = vi.fn();
  const bindings = [bindKeys({ 'g i': run })];
  document.body.dispatchEvent(press('g', 'KeyG'));
  bindings.push(bindKeys({ x() {} }));
  document.body.dispatchEvent(press('i', 'KeyI'));
  for (const binding of bindings) binding.dispose();
  expect(run).toHaveBeenCalledOnce();
});

test.each([
  '',
  'Ctrl+',
  'NumpadPlus',
  'PageLeft',
  'Hyper+K',
  'Ctrl+Nope',
  'constructor+K',
  'a+b',
  'g  i',
])('"%s" is refused in quotes', (keys) => {
  expect(() => bindKeys({ [keys]() {} })).toThrow(new TypeError(`"${keys}" must be a key binding`));
});

test.each([
  ['Mod+K', '⌘K', 'Ctrl+K'],
  ['shift+alt+ctrl+arrowleft', '⌃⌥⇧←', 'Ctrl+Alt+Shift+←'],
  ['g i', 'G I', 'G I'],
  ['Mod+Plus', '⌘+', 'Ctrl++'],
  ['KeyW', 'W', 'W'],
  ['Space', 'Space', 'Space'],
  ['#', '#', '#'],
])('formatKey(%s)', (keys, apple, other) => {
  press('', '', { platform: 'iPad' });
  expect(formatKey(keys)).toBe(apple);
  press('', '');
  expect(formatKey(keys)).toBe(other);
});

test.each([
  [['K', 'KeyK', { ctrlKey: true, ...shift }], 'Ctrl+Shift+k'],
  [['?', 'Slash', shift], '?'],
  [['е', 'KeyT'], 't'],
  [['ö', 'Semicolon'], 'ö'],
  [['ж', 'Semicolon'], 'ж'],
  [['˚', 'KeyK', option], 'Alt+k'],
  [[' ', 'Space'], 'space'],
  [['Shift', 'ShiftLeft', shift], undefined],
])('the press %j is recorded as %s', (input, keys) =>
  expect(keysOfPress(press(...input))).toBe(keys),
);

test.each(['html', 'body'])('with nothing focused, <%s> can turn the keys off', (tag) => {
  const run = vi.fn();
  const binding = bindKeys({ k: run });
  document.querySelector(tag).dataset.pwaKeys = 'off';
  document.body.dispatchEvent(press('k', 'KeyK'));
  delete document.querySelector(tag).dataset.pwaKeys;
  document.body.dispatchEvent(press('k', 'KeyK'));
  binding.dispose();
  expect(run).toHaveBeenCalledOnce();
});
