import { violations } from './support/accessible.js';
import { only } from './support/engines.js';
import { centreOf, click, dropFiles, press } from './support/input.js';
import { APP_MANIFEST, appPage, launches } from './support/launch-app.js';
import { eventually, expect, html, SCRIPT, test } from './support/test.js';
import { holdClock } from './support/time.js';

const MARKUP = '<img src=x onerror=errors.push(1)>';
const icons = ['light', 'dark'].map((scheme) => ({
  src: `/demo/icons/play-${scheme}.svg`,
  color_scheme: scheme,
}));
const MANIFEST = {
  ...APP_MANIFEST,
  lang: 'en',
  launch_handler: { client_mode: 'focus-existing' },
  shortcuts: [
    {
      name: 'New',
      name_localized: { ar: 'جديد' },
      description: 'Starts a note',
      url: '/app/new',
      icons,
    },
    { name: MARKUP.repeat(3), short_name: 'Short', url: '/app/long' },
    { name: MARKUP, url: '/app/markup' },
  ],
};
const ELEMENTS =
  '<main><h1>Test</h1><pwa-shortcuts></pwa-shortcuts><pwa-now-playing></pwa-now-playing></main>';
const NOW = 'pwa-now-playing';
const HELP = 'pwa-key-help';
const [MOD, ALT] = process.platform === 'darwin' ? ['⌘', '⌥'] : ['Ctrl+', 'Alt+'];

/** A player on the standard API alone. */
function standardPlayer(title) {
  const session = navigator.mediaSession;
  const artwork = [
    ['none', 72],
    ['dawn-96', 96],
    ['dawn-512', 512],
  ].map(([name, size]) => ({ src: `/demo/media/${name}.png`, sizes: `${size}x${size}` }));
  session.metadata = new MediaMetadata({
    title,
    artist: 'Artist',
    artwork,
    chapterInfo: [{ title: 'One' }, { title: 'Two', startTime: 60 }],
  });
  session.playbackState = 'paused';
  session.setPositionState({ duration: 100, position: 10 });
  for (const action of [
    'play',
    'pause',
    'seekto',
    'nexttrack',
    'nextslide',
    'skipad',
    'togglemicrophone',
    'hangup',
  ]) {
    session.setActionHandler(action, ({ seekTime, fastSeek, isActivating }) => {
      log.push(
        [action, seekTime === undefined ? isActivating : Math.round(seekTime), fastSeek]
          .join(' ')
          .trim(),
      );
    });
  }
  session.setMicrophoneActive(false);
}

async function openElements(page, site, body = ELEMENTS) {
  site.put('/app/manifest.json', MANIFEST);
  await page.goto(site.put('/app/', appPage({ body })));
  await launches(page).toEqual(['/app/']);
}

const menu = (page) =>
  eventually(page, () =>
    [...$('pwa-shortcuts').shadowRoot.querySelectorAll('[role=menuitem]')].map((item) =>
      item.textContent.trim(),
    ),
  );
const focused = (page, tag) =>
  eventually(
    page,
    (tag) => $(tag).shadowRoot.activeElement?.textContent.replace(/\s+/g, ' ').trim(),
    tag,
  );
const isHelpOpen = (page) => eventually(page, () => $('pwa-key-help', 'dialog').open);

test.describe('<pwa-shortcuts>', () => {
  test('is a menu button for the keyboard, and launches', async ({ page, site }) => {
    await openElements(page, site);
    await centreOf(page, 'pwa-shortcuts', 'button');
    await page.evaluate(() => $('pwa-shortcuts', 'button').focus());
    await press(page, 'ArrowUp');
    await menu(page).toEqual(['New', 'Short', MARKUP, 'Open file…']);
    for (const [key, label] of [
      ['ArrowDown', 'New'],
      ['s', 'Short'],
      ['End', 'Open file…'],
      ['Escape', 'Shortcuts'],
      ['Enter', 'New'],
    ]) {
      await press(page, key);
      await focused(page, 'pwa-shortcuts').toBe(label);
    }
    expect(
      await page.evaluate(
        () =>
          $(
            'pwa-shortcuts',
            `#${$('pwa-shortcuts', '[role=menuitem]').getAttribute('aria-describedby')}`,
          ).textContent,
      ),
    ).toBe('Starts a note');
    await press(page, 'Enter');
    await launches(page).toEqual(['/app/', '/app/new:']);
    await focused(page, 'pwa-shortcuts').toBe('Shortcuts');
    expect(await page.evaluate(() => errors)).toEqual([]);
  });

  test('opens on a long press or a right click, and follows the language', async ({
    page,
    site,
  }) => {
    await openElements(
      page,
      site,
      `<pwa-shortcuts max="1" strings='{"openFile":"Abrir"}'></pwa-shortcuts>`,
    );
    const centre = await centreOf(page, 'pwa-shortcuts', 'button');
    await page.mouse.move(...centre);
    await page.mouse.down();
    await menu(page).toEqual(['New', 'Abrir']);
    await page.mouse.up();
    await page.evaluate(() => document.documentElement.setAttribute('lang', 'ar'));
    await menu(page).toEqual(['جديد', 'Abrir']);
    expect(await page.evaluate(() => $('pwa-shortcuts', '[role=menu]').dir)).toBe('rtl');
    await page.mouse.click(600, 400);
    await menu(page).toEqual([]);
    // WebKit's driver never releases a second mouse button, which would spoil later tests.
    if (test.info().project.name !== 'webkit')
      await page.mouse.click(...centre, { button: 'right' });
    else
      await page.evaluate(() =>
        $('pwa-shortcuts', 'button').dispatchEvent(new MouseEvent('contextmenu')),
      );
    await menu(page).toHaveLength(2);
  });
});

test("<pwa-shortcuts> follows a change of the user's languages", async ({ page, site }) => {
  await openElements(page, site, '<pwa-shortcuts max="1"></pwa-shortcuts>');
  await click(page, 'pwa-shortcuts', 'button');
  await menu(page).toEqual(['New', 'Open file…']);
  // No driver can change the browser's languages while a page is open.
  await page.evaluate(() => {
    Object.defineProperty(navigator, 'languages', { value: ['ar'] });
    dispatchEvent(new Event('languagechange'));
  });
  await menu(page).toEqual(['جديد', 'Open file…']);
});

test('custom properties and parts theme an element', async ({ page, site }) => {
  const style = `<style>
    body { --pwa-background: rgb(1, 2, 3); --pwa-radius: 7px }
    pwa-now-playing::part(title) { color: rgb(4, 5, 6) }
  </style>`;
  await openElements(page, site, style + ELEMENTS);
  await eventually(page, () => {
    const [card, title] = ['card', 'title'].map((part) =>
      getComputedStyle($('pwa-now-playing', `[part=${part}]`)),
    );
    return [card.backgroundColor, card.borderTopLeftRadius, title.color];
  }).toEqual(['rgb(1, 2, 3)', '7px', 'rgb(4, 5, 6)']);
});

test('<pwa-now-playing> shows and drives a standard session', async ({ page, site }) => {
  await openElements(page, site);
  await page.evaluate(standardPlayer, MARKUP);
  await eventually(page, () => [
    $('pwa-now-playing', '[part=title]').textContent.trim(),
    $('pwa-now-playing', 'img').src,
  ]).toEqual([MARKUP, site.url('/demo/media/dawn-96.png')]);
  for (const action of ['play', 'nextslide', 'skipad', 'togglemicrophone', 'hangup', 'nexttrack'])
    await click(page, NOW, `[part~=${action}]`);
  await page.evaluate(
    () =>
      $('pwa-now-playing', '[part~=skipad]').focus() ||
      navigator.mediaSession.setActionHandler('skipad', null),
  );
  await eventually(page, () => $('pwa-now-playing').shadowRoot.activeElement.title).toBe('Play');
  await click(page, NOW, 'li + li button');
  await page.evaluate(() => $('pwa-now-playing', '[role=slider]').focus());
  await press(page, 'ArrowRight End');
  await eventually(page, () => log.splice(0)).toEqual([
    'play',
    'nextslide',
    'skipad',
    'togglemicrophone true',
    'hangup',
    'nexttrack',
    'seekto 60',
    'seekto 15',
    'seekto 100',
  ]);

  await page.mouse.move(...(await centreOf(page, NOW, '[role=slider]')));
  await page.mouse.down();
  await page.mouse.move(2, 500);
  await page.mouse.up();
  await eventually(page, () => [...new Set(log), ...errors]).toEqual([
    'seekto 50 true',
    'seekto 0 true',
    'seekto 0 false',
  ]);
});

test('<pwa-now-playing> keeps its buttons in place while the next track loads', async ({
  page,
  site,
}) => {
  await openElements(page, site);
  await page.evaluate(standardPlayer, 'Song');
  await centreOf(page, NOW, '[role=slider]');
  const before = await centreOf(page, NOW, '[part~=nexttrack]');
  await page.evaluate(() => navigator.mediaSession.setPositionState());
  await eventually(page, () => $('pwa-now-playing', '[role=slider]').ariaDisabled).toBe('true');
  expect(await centreOf(page, NOW, '[part~=nexttrack]')).toEqual(before);
});

test('<pwa-key-help> comes on ?, remaps, shows conflicts, resets and restores focus', async ({
  page,
  site,
  open,
}) => {
  await open(
    `<button>Here</button><script>
    PwaShim.bindKeys({
      'Mod+S': { name: 'save', description: 'Save', run: () => log.push('save') },
      x: { name: 'cut', description: '${MARKUP}', run: () => log.push('cut') },
    }, { group: 'Edit' });
  </script>`,
    SCRIPT,
  );
  const rows = () =>
    eventually(page, () =>
      [...$('pwa-key-help').shadowRoot.querySelectorAll('li')]
        .slice(-2)
        .map((row) =>
          [...row.querySelectorAll('bdi, kbd, [part=conflict]')]
            .map((each) => each.textContent)
            .join('|'),
        ),
    );
  expect(site.requests).not.toContain('/dist/pwa-shim.elements.js');
  await page.evaluate(() => $('button').focus());
  await press(page, 'Shift+?');
  await isHelpOpen(page).toBe(true);
  await rows().toEqual([`Save|${MOD}S`, `${MARKUP}|X`]);

  await press(page, 'Tab Tab');
  await focused(page, HELP).toContain('Change the keys for Save');
  await press(page, 'Enter Escape Enter x');
  await rows().toEqual([`Save|Same keys as ${MARKUP}|X`, `${MARKUP}|Same keys as Save|X`]);
  await press(page, 'Enter Alt+w');
  await rows().toEqual([`Save|${ALT}W`, `${MARKUP}|X`]);
  await click(page, HELP, 'input');
  await eventually(page, () => !!$('pwa-key-help', 'kbd.off')).toBe(true);
  await press(page, 'Escape');
  await eventually(page, () => document.activeElement.textContent).toBe('Here');
  await press(page, 'x Alt+w ControlOrMeta+/');
  await isHelpOpen(page).toBe(true);
  await click(page, HELP, '[part=reset]');
  await rows().toEqual([`Save|${MOD}S`, `${MARKUP}|X`]);
  await click(page, HELP, '[part=reset-all]');
  await click(page, HELP, '[part=close]');
  await press(page, 'x');
  await eventually(page, () => [...log, ...errors]).toEqual(['save', 'cut']);
});

test('<pwa-drop-overlay> comes with a drag, and names what was refused', async ({ page, site }) => {
  await openElements(page, site, '<main><h1>Test</h1></main>');
  const files = { [`${MARKUP}.exe`]: '' };
  // A drag fires again and again while it lasts.
  await expect
    .poll(async () => {
      await dropFiles(page, files, { hover: true });
      return page.evaluate(() => $('pwa-drop-overlay', '[part=types]')?.textContent);
    })
    .toBe('.txt .md .csv');
  await dropFiles(page, files);
  await eventually(page, () => $('pwa-drop-overlay', '[role=alert]').textContent).toContain(MARKUP);
  expect(await violations(page)).toEqual([]);
  await press(page, 'Escape');
  await eventually(page, () => $('pwa-drop-overlay', 'div')).toBeNull();
  expect(site.requests).not.toContain('/dist/pwa-shim.elements.js');
});

test("the page's own <pwa-drop-overlay> takes strings by attribute and by property", async ({
  page,
  site,
}) => {
  await openElements(
    page,
    site,
    `<pwa-drop-overlay strings='{"refused":"No: {names}"}'></pwa-drop-overlay>`,
  );
  await dropFiles(page, { 'a.exe': '' });
  const said = () => eventually(page, () => $('pwa-drop-overlay', '[role=alert]').textContent);
  await said().toBe('No: \u2068a.exe\u2069');
  await page.evaluate(
    () => void Object.assign($('pwa-drop-overlay'), { strings: { refused: 'Nein' } }),
  );
  await said().toBe('Nein');
  await click(page, 'pwa-drop-overlay', '[part=close]');
  await eventually(page, () => [
    document.querySelectorAll('pwa-drop-overlay').length,
    $('pwa-drop-overlay', 'div'),
  ]).toEqual([1, null]);
});

test('<pwa-key-help> lists what works on a page with one song, and remaps the jumps as one', async ({
  page,
  open,
}) => {
  await open('<audio src="/demo/media/dawn.wav"></audio>', SCRIPT);
  await page.evaluate(() => $('audio').play());
  await eventually(page, () => navigator.mediaSession.playbackState).toBe('playing');
  await press(page, 'Shift+?');
  const rows = () =>
    eventually(page, () =>
      [...$('pwa-key-help').shadowRoot.querySelectorAll('li')].map((row) =>
        [...row.querySelectorAll('bdi, kbd')].map((each) => each.textContent).join('|'),
      ),
    );
  await rows().toEqual([
    `Keyboard shortcuts|?|${MOD}/`,
    'Play or pause|Space|Enter|K',
    'Mute|M',
    'Seek backward|←|J',
    'Seek forward|→|L',
    'Slower|<',
    'Faster|>',
    'Jump to 0–90%|0–9',
  ]);
  for (const [key, shown] of [
    ['Alt+3', `${ALT}0–9`],
    ['g', 'G 0–9'],
  ]) {
    await click(page, HELP, 'ul:last-of-type li:last-child [part=keys]');
    await press(page, key);
    await rows().toContain(`Jump to 0–90%|${shown}`);
  }
  await press(page, 'Escape');
  await isHelpOpen(page).toBe(false);
  // Chromium leaves the focus in a closed dialog until its next frame.
  await eventually(page, () => document.activeElement.localName).toBe('body');
  await page.evaluate(holdClock);
  await press(page, 'g 8');
  await eventually(page, () => $('audio').currentTime).toBeGreaterThanOrEqual(36);
});

test('<pwa-key-help> shows both track keys on the first track, and which keys need the focus', async ({
  page,
  open,
}) => {
  const app = `<pwa-key-help></pwa-key-help><div data-pwa-player><audio></audio></div><script>
    PwaShim.bindMedia($('audio'), { tracks: [{ src: '/demo/media/dawn.wav' }, { src: '/demo/media/tide.wav' }] });
    // The manual's way, before the elements have loaded.
    log.push('show' in $('pwa-key-help'));
    customElements.whenDefined('pwa-key-help').then(() => $('pwa-key-help').show());
  </script>`;
  await open(app, SCRIPT);
  const rows = () =>
    eventually(page, () =>
      [...$('pwa-key-help').shadowRoot.querySelectorAll('[part=label]')].map((label) =>
        [...label.children].map((each) => each.textContent).join('|'),
      ),
    );
  await rows().toEqual(
    expect.arrayContaining([
      'Previous track',
      'Next track',
      'Volume up|While the player has the focus',
    ]),
  );
  await rows().not.toContain('Captions');
  await page.evaluate(() => PwaShim.remapKey('media.mute', 'c'));
  await rows().toEqual(
    expect.arrayContaining(['Mute|Same keys as Captions', 'Captions|Same keys as Mute']),
  );
  expect(await page.evaluate(() => [...log, ...errors])).toEqual([false]);
});

test('<pwa-shortcuts> tries an icon again when it is next opened', async ({ page, site }) => {
  site.put('/demo/icons/play-light.svg', '', {}, 503);
  site.put('/demo/icons/play-dark.svg', '', {}, 503);
  await openElements(page, site);
  await click(page, 'pwa-shortcuts', 'button');
  const icon = () =>
    eventually(page, () => {
      const { localName, naturalWidth } = $('pwa-shortcuts', '[role=menuitem] [part=icon]');
      return [localName, naturalWidth > 0];
    });
  await icon().toEqual(['span', false]);
  await press(page, 'Escape');
  for (const { src } of icons) site.route(src, (_request, _response, next) => next());
  await click(page, 'pwa-shortcuts', 'button');
  await icon().toEqual(['img', true]);
});

async function expectAccessible(page) {
  await page.evaluate(standardPlayer, 'Title');
  await click(page, 'pwa-shortcuts', 'button');
  await menu(page).toHaveLength(4);
  expect(await violations(page)).toEqual([]);
  await press(page, 'Escape Shift+?');
  await isHelpOpen(page).toBe(true);
  expect(await violations(page)).toEqual([]);
}

test('axe-core finds nothing', async ({ page, site }) => {
  await openElements(page, site);
  await expectAccessible(page);
});

test('nothing spills out of 320 pixels, right to left', async ({ page, site }) => {
  site.put('/app/manifest.json', MANIFEST);
  site.put(
    '/app/',
    appPage({ body: `${ELEMENTS}<pwa-key-help></pwa-key-help>` }).replace(
      '<html',
      '<html dir="rtl"',
    ),
  );
  await page.goto(site.put('/', html('<iframe src="/app/" width="320" height="560"></iframe>')));
  await page.evaluate(
    `frames[0].eval(${JSON.stringify(`(${standardPlayer})('${'long '.repeat(40)}')`)})`,
  );
  await eventually(page, () => !!frames[0].$('pwa-shortcuts', 'button')).toBe(true);
  const fits = (...paths) =>
    eventually(
      page,
      (paths) =>
        paths.every((path) => {
          const element = frames[0].$(...path);
          const { left, right } = element.getBoundingClientRect();
          return left >= 0 && right <= 320 && element.scrollWidth <= element.clientWidth;
        }),
      paths,
    ).toBe(true);
  await page.evaluate(() => frames[0].$('pwa-shortcuts', 'button').click());
  await fits(['pwa-shortcuts', '[role=menu]'], [NOW, 'div'], ['html']);
  await page.evaluate(() => frames[0].$('pwa-key-help').show());
  await fits([HELP, 'dialog'], [HELP, '.groups']);
});

test.describe(
  'in another scheme',
  only('chromium', 'only Chromium can be told to change its colour scheme'),
  () => {
    test.use({ contextWith: {} });

    test('icons follow it live, and axe-core still finds nothing', async ({ page, site }) => {
      await openElements(page, site, `<meta name="color-scheme" content="light dark">${ELEMENTS}`);
      await click(page, 'pwa-shortcuts', 'button');
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        await eventually(page, () => $('pwa-shortcuts', '[role=menu] img').src).toContain(
          colorScheme,
        );
      }
      await press(page, 'Escape');
      await expectAccessible(page);
    });
  },
);
