// The library in pages that were not made for it.
import { execFileSync } from 'node:child_process';
import { bundle } from './support/bundle.js';
import { click, press } from './support/input.js';
import { expectMainJob, MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './support/main-job.js';
import { eventually, expect, FULL, html, MANUAL, SCRIPT, test } from './support/test.js';

const APP = `<audio></audio><script nonce="test">${STANDARD_APP}</script>`;

test.beforeEach(({ site }) => site.put('/manifest.json', PLAYER_MANIFEST));

test('two scripts and an import act as one', async ({ page, site, open }) => {
  site.put(
    '/import.js',
    bundle(
      'import "pwa-shim/auto"; import { install } from "pwa-shim"; window.imported = install();',
    ),
  );
  await open(APP, `${SCRIPT}${FULL}<script src="/import.js"></script>${MANIFEST_LINK}`);
  expect(await page.evaluate(() => imported === PwaShim.install())).toBe(true);
  await expectMainJob(page);
});

test('options that come after the library has installed itself give a warning', async ({
  page,
  site,
  open,
}) => {
  const app = `import 'pwa-shim/auto'; import { install } from 'pwa-shim';
    install();
    install({ launch: { navigate() {} }, onWarning: (warning) => log.push(warning) });`;
  await open(`<script src="${site.put('/app.js', bundle(app))}"></script>`);
  await eventually(page, () => log).toEqual([
    { code: 'options-ignored', message: expect.stringContaining('launch had no effect') },
  ]);
});

test('it works, elements too, under a nonce and Trusted Types', async ({ page, open }) => {
  const policy =
    "default-src 'self'; script-src 'nonce-test'; style-src 'none'; media-src blob:; require-trusted-types-for 'script'; trusted-types pwa-shim lit-html";
  const head = SCRIPT.replace('<script', '<script nonce="test"') + MANIFEST_LINK;
  await open(`${APP}<pwa-shortcuts></pwa-shortcuts><pwa-now-playing></pwa-now-playing>`, head, {
    'Content-Security-Policy': policy,
  });
  await expectMainJob(page);
  await click(page, 'pwa-shortcuts', 'button');
  await press(page, 'Escape Shift+?');
  await eventually(page, () => [
    getComputedStyle($('pwa-key-help', 'dialog')).display,
    errors,
  ]).toEqual(['flex', []]);
});

test('it works in a sandboxed frame with no storage', async ({ page, site, open }) => {
  site.put('/manifest.json', PLAYER_MANIFEST, { 'Access-Control-Allow-Origin': '*' });
  const body = `<script>onload = async () => {
    launchQueue.setConsumer(({ targetURL }) => log.push(new URL(targetURL).search));
    PwaShim.bindKeys({ k: () => log.push('k') });
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'k', bubbles: true }));
    await (await PwaShim.install().ready).launcher.openURL('web+tune:a');
    parent.postMessage([...log, ...errors], '*');
  }</script>`;
  site.put('/frame', html(body, SCRIPT + MANIFEST_LINK));
  await open(
    '<script>onmessage = ({ data }) => log.push(...data)</script><iframe sandbox="allow-scripts" src="/frame"></iframe>',
  );
  await eventually(page, () => log).toEqual(['k', '?link=web%2Btune%3Aa']);
});

test('an element that is added later, in a shadow root, is loaded', async ({ page, open }) => {
  await open('<p></p>', SCRIPT);
  await page.evaluate(() =>
    $('p').attachShadow({ mode: 'open' }).append(document.createElement('pwa-now-playing')),
  );
  await eventually(page, () => $('p', 'pwa-now-playing', '[part=title]').textContent.trim()).toBe(
    'Nothing is playing',
  );
});

test('an element that comes at the end of a burst of changes is loaded', async ({
  page,
  site,
  open,
}) => {
  await open('', SCRIPT);
  await page.evaluate(async () => {
    for (let count = 0; count < 100; count++)
      await document.body.append(document.createElement('i'));
  });
  expect(site.requests).not.toContain('/dist/pwa-shim.elements.js');
  await page.evaluate(async () => {
    await document.body.append(document.createElement('i'));
    $('i').append(document.createElement('pwa-now-playing'));
  });
  await eventually(page, () => !!$('pwa-now-playing', '[part=title]')).toBe(true);
});

test('each feature can be turned off', async ({ page, open }) => {
  await open('<audio src="/demo/media/dawn.wav"></audio>', MANUAL + MANIFEST_LINK);
  const untouched = await page.evaluate(async () => {
    const read = () => [
      MediaSession.prototype.setActionHandler,
      window.launchQueue?.setConsumer,
      Element.prototype.attachShadow,
    ];
    const before = read();
    const shim = PwaShim.install({
      media: false,
      launch: false,
      manifest: false,
      ui: false,
      pointer: false,
    });
    const { manifest } = await shim.ready;
    const result = [manifest, read().every((value, index) => value === before[index])];
    shim.dispose();
    PwaShim.install({ keys: false });
    await $('audio').play();
    return result;
  });
  expect(untouched).toEqual([null, true]);
  await eventually(page, () => [navigator.mediaSession.playbackState, PwaShim.listKeys()]).toEqual([
    'playing',
    [],
  ]);
  expect((await page.evaluate(() => PwaShim.install().ready)).manifest.name).toBe('Player');
});

test('dispose() leaves the page working, and as it was', async ({ page, open }) => {
  await open(
    APP,
    `<script>const before = [HTMLMediaElement.prototype.play, Element.prototype.attachShadow]</script>${FULL}${MANIFEST_LINK}`,
  );
  await expectMainJob(page);
  const after = await page.evaluate(async () => {
    PwaShim.install().dispose();
    await $('audio').play();
    launchQueue.setConsumer(() => {});
    return [
      before[0] === HTMLMediaElement.prototype.play && before[1] === Element.prototype.attachShadow,
      PwaShim.listKeys(),
      navigator.mediaSession.playbackState,
      PwaShim.runMediaAction('nexttrack'),
      $('pwa-drop-overlay'),
    ];
  });
  expect(after).toEqual([true, [], 'none', true, null]);
});

test('1,000 rounds of bind and dispose leave no listener, element or object URL', async ({
  page,
  open,
}) => {
  await open('<audio></audio>', MANUAL);
  const left = await page.evaluate(async (source) => {
    const { manifest } = PwaShim.processManifest(source, {
      manifestURL: location.href,
      documentURL: location.href,
    });
    const { signal } = new AbortController();
    const round = async () => {
      const element = document.body.appendChild(document.createElement('pwa-key-help'));
      const bindings = [
        PwaShim.install({ signal }),
        PwaShim.bindKeys({ k() {} }, { signal, target: document.body }),
        PwaShim.bindMedia($('audio'), { signal }),
        PwaShim.bindSlides({ count: 2, onChange() {}, signal }),
        PwaShim.watchMediaSession(() => {}, { signal }),
        PwaShim.createLauncher(manifest, { signal }),
      ];
      await bindings[0].ready;
      for (const binding of bindings) binding.dispose();
      element.remove();
    };
    // The first round sets up what lasts for the page.
    await round();
    const listeners = [];
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    const find = (...args) =>
      listeners.findIndex((each) => each.every((value, index) => value === args[index]));
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      // Those on an element's own content go with the element.
      const isInside = this.getRootNode?.() instanceof DocumentFragment;
      if (!isInside && find(this, type, listener) < 0) listeners.push([this, type, listener]);
      add.call(this, type, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      if (find(this, type, listener) >= 0) listeners.splice(find(this, type, listener), 1);
      remove.call(this, type, listener, options);
    };
    URL.createObjectURL = () => log.push('object URL');
    const elements = document.querySelectorAll('*').length;
    for (let count = 0; count < 1000; count++) await round();
    return [
      ...listeners.map(([, type]) => type).slice(0, 9),
      ...log,
      ...errors,
      document.querySelectorAll('*').length - elements,
    ];
  }, PLAYER_MANIFEST);
  expect(left).toEqual([0]);
});

test('it works in React under StrictMode, rendered on the server first', async ({
  page,
  site,
  open,
}) => {
  const app = `import { createElement as h, StrictMode, useEffect, useRef } from 'react';
    import { bindKeys, bindMedia, install } from 'pwa-shim';
    import 'pwa-shim/ui';
    function Player() {
      const audio = useRef();
      useEffect(() => {
        const controller = new AbortController();
        const { signal } = controller;
        install({ signal });
        bindMedia(audio.current, { signal, metadata: { title: 'React' } });
        bindKeys({ x: () => log.push('x') }, { signal });
        ${STANDARD_APP}
        window.mounts = (window.mounts ?? 0) + 1;
        return () => controller.abort();
      }, []);
      return h('div', null, h('audio', { ref: audio }), h('pwa-now-playing'));
    }
    const app = h(StrictMode, null, h(Player));`;
  const server = bundle(
    `${app} import { renderToString } from 'react-dom/server'; process.stdout.write(renderToString(app));`,
    { platform: 'node' },
  );
  const markup = String(execFileSync(process.execPath, { input: server }));
  site.put(
    '/client.js',
    bundle(`${app} import { hydrateRoot } from 'react-dom/client';
    console.error = (message) => errors.push(String(message));
    hydrateRoot($('main'), app);`),
  );
  await open(`<main>${markup}</main><script src="/client.js"></script>`, MANIFEST_LINK);
  await eventually(page, () => mounts).toBe(2);
  await expectMainJob(page);
  await press(page, 'x');
  await eventually(page, () => [
    log.slice(2),
    $('pwa-now-playing', '[part=title]').textContent.trim(),
  ]).toEqual([['x'], 'React']);
});

test('what has dispose() also works with `using`', async ({ page, open }) => {
  // WebKitGTK lacks the symbol, and an app that compiles `using` adds it as this does.
  await open('', `<script>Symbol.dispose ??= Symbol('dispose')</script>${MANUAL}`);
  const seen = await page.evaluate(() => {
    const urls = { manifestURL: location.href, documentURL: location.href };
    const all = [
      PwaShim.install(),
      PwaShim.bindKeys({ k() {} }),
      PwaShim.bindMedia(new Audio()),
      PwaShim.bindSlides({ count: 2, onChange() {} }),
      PwaShim.watchMediaSession(() => {}),
      PwaShim.createLauncher(PwaShim.processManifest({}, urls).manifest),
    ];
    const hadKeys = PwaShim.listKeys().length > 0;
    for (const each of all) each[Symbol.dispose]();
    return [hadKeys, PwaShim.listKeys()];
  });
  expect(seen).toEqual([true, []]);
});
