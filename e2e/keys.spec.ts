import { press } from './support/input.js';
import { eventually, expect, html, MANUAL, SCRIPT, test } from './support/test.js';

const RECORDER = `<script>
  window.bind = (keys, options, label = '') =>
    PwaShim.bindKeys(Object.fromEntries(keys.map((key) => [key, () => log.push(label + key)])), options);
  window.take = () => log.splice(0).join(', ');
</script>`;

test('chords, codes and sequences fire once, and cancel only then', async ({ page, open }) => {
  await open('', MANUAL + RECORDER);
  await page.evaluate(() => {
    bind(['Mod+Shift+Y', 'KeyW', 'g i', '?', 'x']);
    document.addEventListener('keydown', (event) => event.key === 'x' && event.preventDefault());
    addEventListener(
      'keydown',
      (event) => event.key === 'u' && log.push(`u ${event.defaultPrevented}`),
    );
    document.body.dispatchEvent(new Event('keydown', { bubbles: true }));
  });
  await press(page, 'ControlOrMeta+Shift+Y w Alt+w g i Shift+? x u');
  expect(await page.evaluate(() => [take(), errors])).toEqual([
    'Mod+Shift+Y, KeyW, g i, ?, u false',
    [],
  ]);
});

test('the nearer target wins, then the newer, until it is disposed or disabled', async ({
  page,
  open,
}) => {
  await open('<div><button>In</button></div>', MANUAL + RECORDER);
  await page.evaluate(() => {
    window.controller = new AbortController();
    window.near = bind(['a'], { target: $('div') }, 'near ');
    bind(['a'], {}, 'old ');
    bind(['a'], { signal: controller.signal }, 'new ');
    bind(['a'], { enabled: () => false }, 'disabled ');
    bind(['a'], { signal: AbortSignal.abort() }, 'aborted ');
  });
  for (const step of [() => $('button').focus(), () => near.dispose(), () => controller.abort()]) {
    await page.evaluate(step);
    await press(page, 'a');
  }
  expect(await page.evaluate(() => take())).toBe('near a, new a, old a');
});

test('a held key repeats only where asked', async ({ page, open }) => {
  await open('', MANUAL + RECORDER);
  const fired = await page.evaluate(() => {
    bind(['a']);
    bind(['b'], { repeat: true });
    for (const key of 'ab') dispatchEvent(new KeyboardEvent('keydown', { key, repeat: true }));
    return take();
  });
  expect(fired).toBe('b');
});

test('fields and controls keep their keys', async ({ page, open }) => {
  const all = 'Space, Enter, ArrowDown, k, F2';
  const expected = {
    '<input>': 'F2',
    '<input type="number">': 'F2',
    '<textarea></textarea>': 'F2',
    '<div contenteditable>x</div>': 'F2',
    '<div role="textbox" tabindex="0">x</div>': 'F2',
    '<p data-pwa-keys="off"><b tabindex="0">x</b></p>': '',
    '<button>x</button>': 'ArrowDown, k, F2',
    '<input type="checkbox">': 'ArrowDown, k, F2',
    '<details><summary>x</summary></details>': 'ArrowDown, k, F2',
    '<div role="button" tabindex="0">x</div>': 'ArrowDown, k, F2',
    '<a href="#a" type="text/html" onclick="return false">x</a>': 'Space, ArrowDown, k, F2',
    '<input type="range">': 'Space, Enter, k, F2',
    '<div role="slider" tabindex="0">x</div>': 'Space, Enter, k, F2',
    '<div role="menuitem" tabindex="0">x</div>': 'k, F2',
    '<div role="tabpanel" tabindex="0">x</div>': all,
    '<search-page tabindex="0">x</search-page>': all,
  };
  await open('<main></main>', MANUAL + RECORDER);
  await page.evaluate(() => {
    $('main').attachShadow({ mode: 'open' });
    bind(['Space', 'Enter', 'ArrowDown', 'k']);
    bind(['F2'], { inFields: true });
  });
  const actual = {};
  for (const markup of Object.keys(expected)) {
    await page.evaluate((markup) => {
      $('main').shadowRoot.innerHTML = markup;
      [...$('main').shadowRoot.querySelectorAll('*')].at(-1).focus();
    }, markup);
    await press(page, 'Space Enter ArrowDown k F2');
    actual[markup] = await page.evaluate(() => take());
  }
  expect(actual).toEqual(expected);
});

test('nothing fires during a composition', async ({ page, open, engine }) => {
  test.skip(engine !== 'chromium', 'only Chromium can be given an IME composition');
  await open('<input autofocus>', MANUAL + RECORDER);
  await page.evaluate(() => $('input').focus() || void bind(['F2'], { inFields: true }));
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await press(page, 'F2');
  expect(await page.evaluate(() => take())).toBe('');
  await session.send('Input.insertText', { text: '日' });
  await press(page, 'F2');
  expect(await page.evaluate(() => take())).toBe('F2');
});

const NAMED = `<script>
  PwaShim.bindKeys({
    s: { name: 'save', description: 'Save', run: () => log.push('save') },
    x: () => log.push('x'),
    F2: () => log.push('F2'),
  });
</script>`;

test('choices apply in other tabs, and after a reload', async ({ page, site, context }) => {
  const url = site.put('/', html(NAMED, MANUAL));
  const other = await context.newPage();
  await other.goto(url);
  await other.evaluate(() => PwaShim.loadKeyChoices());
  await page.goto(url);
  await page.evaluate(() =>
    Promise.all([PwaShim.remapKey('save', 'Alt+W'), PwaShim.setSingleKeys(false)]),
  );
  const listed = () => PwaShim.listKeys().map(({ keys, active }) => `${keys} ${active}`);
  await eventually(other, listed).toEqual(['Alt+W true', 'x false', 'F2 true']);
  await other.close();

  // The small script reads the same record.
  await page.goto(site.put('/small', html(NAMED, SCRIPT)));
  await eventually(page, () =>
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: 's', bubbles: true, cancelable: true }),
    ),
  ).toBe(true);
  await page.evaluate(() => log.splice(0));
  await page.bringToFront();
  await press(page, 's x Alt+w F2');
  expect(await page.evaluate(() => log)).toEqual(['save', 'F2']);

  await page.goto(url);
  await page.evaluate(() => PwaShim.resetKeys());
  expect(await page.evaluate(listed)).toEqual(['s true', 'x true', 'F2 true']);
});

test('without storage a choice lasts for the page, with a warning', async ({ page, open }) => {
  await open(
    NAMED,
    `<script>IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError') }</script>${MANUAL}`,
  );
  await page.evaluate(() => PwaShim.remapKey('save', 'w'));
  await press(page, 's w');
  expect(await page.evaluate(() => [log, warnings.map(({ code }) => code)])).toEqual([
    ['save'],
    ['storage-unavailable'],
  ]);
});
