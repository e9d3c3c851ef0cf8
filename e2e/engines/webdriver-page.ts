// A page of WebKitGTK over WebDriver, with the methods of Playwright's that the tests use.
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F2: '\uE032',
  ControlOrMeta: '\uE009',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

const keyAction = (type) => (key) => ({ type, value: KEYS[key] ?? key });
const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
const buttonAction = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });

/** The part of Playwright's `Page` that the specs use, over classic WebDriver. */
export class WebDriverPage {
  constructor(send) {
    this.send = send;
    const act = (type, actions) =>
      send('POST', '/actions', { actions: [{ type, id: type, actions }] });
    this.keyboard = {
      down: (key) => act('key', [keyAction('keyDown')(key)]),
      up: (key) => act('key', [keyAction('keyUp')(key)]),
      press(chord) {
        const keys = chord.split(/\+(?!$)/);
        return act('key', [
          ...keys.map(keyAction('keyDown')),
          ...keys.reverse().map(keyAction('keyUp')),
        ]);
      },
    };
    this.mouse = {
      move: (x, y) => act('pointer', [moveTo(x, y)]),
      down: (options) => act('pointer', [buttonAction('pointerDown', options)]),
      up: (options) => act('pointer', [buttonAction('pointerUp', options)]),
      click: (x, y, options) =>
        act('pointer', [
          moveTo(x, y),
          buttonAction('pointerDown', options),
          buttonAction('pointerUp', options),
        ]),
    };
  }

  goto = (url) => this.send('POST', '/url', { url });
  reload = () => this.send('POST', '/refresh');

  bringToFront = () => this.send('GET', '/window');

  close = () => this.send('DELETE', '/window');

  async setInputFiles(selector, paths) {
    const found = await this.send('POST', '/element', { using: 'css selector', value: selector });
    await this.send('POST', `/element/${Object.values(found)[0]}/value`, {
      text: paths.join('\n'),
    });
  }

  async evaluate(code, argument) {
    const call = typeof code === 'string' ? `() => (${code})` : code;
    // JSON in both directions: WebDriver's own encoding turns `undefined` members into null.
    const script = `Promise.resolve(JSON.parse(arguments[0]).argument).then(${call})
        .then((value) => JSON.stringify({ value }))
        .catch((error) => JSON.stringify({ error: String(error) }))
        .then(arguments[1]);`;
    const args = [JSON.stringify({ argument })];
    const { value, error } = JSON.parse(
      await this.send('POST', '/execute/async', { script, args }),
    );
    if (error) throw new Error(error);
    return value;
  }
}
