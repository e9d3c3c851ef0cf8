import { only } from './support/engines.js';
import { press } from './support/input.js';
import { eventually, expect, html, MANUAL, SCRIPT, test } from './support/test.js';
import { holdClock } from './support/time.js';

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
  await page.evaluate(holdClock);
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
    '<div role="menuitem" tabindex="0">x</div>': 'F2',
    '<div role="listbox" tabindex="0">x</div>': 'F2',
    '<div role="treeitem" tabindex="0">x</div>': 'F2',
    '<div role="tab" tabindex="0">x</div>': 'k, F2',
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

test('a <select> keeps its letters, but not a chord', async ({ page, open }) => {
  await open('<select><option>a</option><option>k</option></select>', MANUAL + RECORDER);
  await page.evaluate(() => $('select').focus() || void bind(['k', 'Mod+Z']));
  await press(page, 'k ControlOrMeta+z');
  await eventually(page, () => [log, $('select').value]).toEqual([['Mod+Z'], 'k']);
});

test(
  'an element with an EditContext is a field',
  only('chromium', 'only Chromium has EditContext'),
  async ({ page, open }) => {
    await open('<div tabindex="0">x</div>', MANUAL + RECORDER);
    await page.evaluate(() => {
      bind(['k']);
      $('div').editContext = new EditContext();
      $('div').focus();
    });
    await press(page, 'k');
    expect(await page.evaluate(() => [log, $('div').editContext.text])).toEqual([[], 'k']);
  },
);

test('Shift with a sign means that key with Shift held', async ({ page, open }) => {
  await open('', MANUAL + RECORDER);
  await page.evaluate(() => void bind(['Shift+/', 'Alt+Shift+=', 'Esc', 'Up']));
  await press(page, 'Shift+? Alt+Shift++ Escape ArrowUp');
  expect(await page.evaluate(() => take())).toBe('Shift+/, Alt+Shift+=, Esc, Up');
});

test('preventDefault: false keeps the default, and still runs one binding', async ({
  page,
  open,
}) => {
  await open('<input>', MANUAL + RECORDER);
  await page.evaluate(() => {
    const settings = { inFields: true, preventDefault: false };
    bind(['a'], { ...settings, target: $('input') }, 'near ');
    bind(['a'], settings, 'far ');
    $('input').focus();
  });
  await press(page, 'a');
  expect(await page.evaluate(() => [take(), $('input').value])).toEqual(['near a', 'a']);
});

test.describe('onRelease', () => {
  const holdable = (keys) => {
    window.binding = PwaShim.bindKeys({
      [keys]: { run: () => log.push('down'), onRelease: () => log.push('up') },
    });
  };
  const ENDINGS = {
    'the key comes up': (page) => page.keyboard.up('t'),
    'a modifier comes up first': (page) => page.keyboard.up('Alt'),
    'the window loses focus': (page) => page.evaluate(() => frames[0].focus()),
    'the binding is disposed': (page) => page.evaluate(() => binding.dispose()),
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    test(`is called once when ${name}`, async ({ page, open }) => {
      await open('<iframe></iframe>', MANUAL);
      await page.evaluate(holdable, 'Alt+T');
      await page.mouse.click(500, 400);
      await page.keyboard.down('Alt');
      await page.keyboard.down('t');
      expect(await page.evaluate(() => log)).toEqual(['down']);
      await end(page);
      await eventually(page, () => log).toEqual(['down', 'up']);
      await page.keyboard.up('t');
      await page.keyboard.up('Alt');
      expect(await page.evaluate(() => binding.dispose() ?? log)).toEqual(['down', 'up']);
    });
  }

  test('a binding without it adds no listener for a press', async ({ page, open }) => {
    await open('', MANUAL + RECORDER);
    await page.evaluate(() => {
      bind(['a']);
      window.addEventListener = (type) => log.push(type);
    });
    await press(page, 'a');
    expect(await page.evaluate(() => take())).toBe('a');
  });
});

test(
  'nothing fires during a composition',
  only('chromium', 'only Chromium can be given an IME composition'),
  async ({ page, open }) => {
    await open('<input autofocus>', MANUAL + RECORDER);
    await page.evaluate(() => $('input').focus() || void bind(['F2'], { inFields: true }));
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await press(page, 'F2');
    expect(await page.evaluate(() => take())).toBe('');
    await session.send('Input.insertText', { text: '日' });
    await press(page, 'F2');
    expect(await page.evaluate(() => take())).toBe('F2');
  },
);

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

  // The main script reads the same record.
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

for (const [name, open] of Object.entries({
  blocked: "() => { throw new DOMException('', 'SecurityError') }",
  hanging: '() => ({})',
})) {
  test(`with storage ${name}, a choice lasts for the page, with a warning`, async ({
    page,
    site,
  }) => {
    await page.goto(
      site.put('/', html(NAMED, `<script>IDBFactory.prototype.open = ${open}</script>${MANUAL}`)),
    );
    await page.evaluate(() =>
      Promise.all([PwaShim.loadKeyChoices(), PwaShim.remapKey('save', 'w')]),
    );
    await press(page, 's w');
    expect(await page.evaluate(() => [log, warnings.map(({ code }) => code)])).toEqual([
      ['save'],
      ['storage-unavailable'],
    ]);
  });
}
