// Runs examples as they stand in the manual.
import { readFileSync } from 'node:fs';
import { compileScript, parse } from 'vue/compiler-sfc';
import { attachPwa } from './support/attach-pwa.js';
import { bundle, serveInChunks } from './support/bundle.js';
import { centreOf, click, press, writeFiles } from './support/input.js';
import { MANIFEST_LINK } from './support/main-job.js';
import { example, sourceOf } from './support/manual.js';
import {
  answerInput,
  BUTTON,
  fromClick,
  LOG_DOWNLOADS,
  NO_PICKERS,
  outcome,
} from './support/pickers.js';
import { heldNotice, WRITE } from './support/saves.js';
import { eventually, expect, html, test } from './support/test.js';
import { captionsOnScreen, serveTexts, VIDEO } from './support/video.js';

test('a player goes on where the listener stopped', async ({ page, site, open }) => {
  const more = "$('button').onclick = resume; Object.assign(window, { audio, player })";
  await open(`<button>Resume</button>${example(site, 'media.md', 'Your own fields', more)}`);
  await eventually(page, () => audio.readyState).toBeGreaterThan(0);
  await press(page, 'Shift+N');
  await eventually(page, () => audio.currentTime).toBeGreaterThan(0.3);
  await press(page, '8');
  await eventually(page, () => JSON.parse(localStorage.last).time).toBeGreaterThanOrEqual(36);
  await page.reload();
  await eventually(page, () => audio.readyState).toBeGreaterThan(0);
  await click(page, 'button');
  await eventually(page, () => [player.index, audio.currentTime >= 36, ...errors]).toEqual([
    1,
    true,
  ]);
});

test("the time to resume at is not the next track's, when the first is gone", async ({
  page,
  site,
  open,
}) => {
  site.put('/demo/media/dawn.wav', '', {}, 404);
  const last = `<script>localStorage.last = '{ "id": "dawn", "time": 30 }'</script>`;
  const more = "$('button').onclick = resume; Object.assign(window, { audio, player })";
  await open(`<button>Resume</button>${last}${example(site, 'media.md', 'Your own fields', more)}`);
  await eventually(page, () => warnings.length).toBe(1);
  await click(page, 'button');
  await eventually(page, () => warnings.length).toBe(2);
  await press(page, 'Shift+N');
  await eventually(page, () => audio.played.length).toBe(1);
  expect(await page.evaluate(() => [player.index, Math.floor(audio.played.start(0))])).toEqual([
    1, 0,
  ]);
});

test('a Vue player has captions, resumes, and keeps its slides in step', async ({
  page,
  site,
  open,
}) => {
  const { descriptor } = parse(sourceOf('recipes.md', 'A video playlist in Vue'));
  const { content } = compileScript(descriptor, {
    id: 'lectures',
    inlineTemplate: true,
    genDefaultAs: 'Lectures',
    templateOptions: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('pwa-') } },
  });
  const lectures = ['a', 'b'].map((id) => ({
    id,
    title: id,
    src: `${VIDEO}?${id}`,
    slides: [0, 14.1, 27].map((time) => ({
      time,
      src: '/demo/media/dawn-96.png',
      alt: `${id} ${time}`,
    })),
  }));
  const app = `${content}; import { createApp } from 'vue';
    window.app = createApp(Lectures, { lectures: ${JSON.stringify(lectures)} });
    app.mount('main');`;
  serveTexts(site);
  const src = site.put('/app.js', bundle(app, { format: 'esm', charset: 'ascii' }));
  await open(`<main></main><script type="module" src="${src}"></script>`);
  const slide = () => eventually(page, () => $('img').alt);
  await captionsOnScreen(page).toEqual(['a in en']);
  await press(page, 'Shift+N');
  await eventually(page, () => $('video').currentTime).toBeGreaterThan(0.3);
  await slide().toBe('b 0');
  await press(page, 'PageDown');
  await slide().toBe('b 14.1');
  await press(page, 'k');
  await eventually(page, () => $('pwa-now-playing', '[aria-current=true]').textContent).toContain(
    'b middle',
  );

  await page.reload();
  await slide().toBe('a 0');
  // By now nothing moves the button any more.
  await centreOf(page, 'pwa-now-playing', '[part=chapter-mark]');
  await click(page, 'main > button');
  await slide().toBe('b 14.1');
  await captionsOnScreen(page).toEqual(['b in en']);
  await page.evaluate(() => app.unmount());
  await eventually(page, () => [
    navigator.mediaSession.playbackState,
    ...errors,
    ...warnings,
  ]).toEqual(['none']);
});

test('only a browser without the pickers fetches them', async ({ page, site, open, engine }) => {
  const source = `${sourceOf('pickers.md', 'Loading them only where needed')} window.isReady = true;`;
  await open(BUTTON + WRITE + LOG_DOWNLOADS + serveInChunks(site, source));
  await eventually(page, () => window.isReady).toBe(true);
  const fetched = site.requests.filter((path) => path.startsWith('/chunks/'));
  if (engine === 'chromium') {
    expect(fetched).toEqual(['/chunks/app.js']);
    expect(await page.evaluate(() => String(showSaveFilePicker))).toContain('[native code]');
  } else {
    expect(fetched).toEqual(['/chunks/app.js', expect.stringContaining('auto-pickers')]);
    await fromClick(page, async () => write(await newFile('a.txt'), 'Hello'));
    await outcome(page);
    await eventually(page, () => [...log, ...errors]).toEqual(['a.txt Hello']);
  }
});

test('a React player plays on when its list changes, and lets go of the keys', async ({
  page,
  site,
  open,
}) => {
  const more = `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    window.root = createRoot($('div'));
    window.show = (...titles) => root.render(
      <StrictMode><Player tracks={titles.map((title) => ({ title, src: '/demo/media/' + title + '.wav' }))} /></StrictMode>,
    );
    show('dawn');`;
  await open(`<div></div>${example(site, 'recipes.md', 'A player in React', more)}`);
  const title = () => eventually(page, () => $('figcaption').textContent);
  await title().toBe('dawn');
  await press(page, 'k');
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
  await page.evaluate(() => {
    $('audio').onemptied = () => log.push('emptied');
    show('dawn', 'tide');
  });
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.8);
  expect(await page.evaluate(() => log)).toEqual([]);
  await press(page, 'Shift+N');
  await title().toBe('tide');
  await page.evaluate(() => root.unmount());
  await eventually(page, () => [navigator.mediaSession.playbackState, ...errors]).toEqual(['none']);
});

test('`using` unbinds a key when its function ends', async ({ page, site, open }) => {
  const more = `import { listKeys } from 'pwa-shim/keys';
    Symbol.dispose ??= Symbol.for('Symbol.dispose');
    ask($('dialog')).then(() => log.push($('dialog').returnValue, listKeys().length));`;
  await open(`<dialog>Sure?</dialog>${example(site, 'install.md', 'Stopping', more)}`);
  await eventually(page, () => $('dialog').open).toBe(true);
  await press(page, 'y');
  await eventually(page, () => [...log, ...errors]).toEqual(['yes', 0]);
});

test('the editor on the page about saving downloads at a click, and holds what is typed', async ({
  page,
  site,
  open,
}) => {
  site.put('/pwa-shim.files.js', readFileSync('dist/pwa-shim.files.js'));
  await open(sourceOf('saving.md', 'Saving'), NO_PICKERS + LOG_DOWNLOADS);
  await answerInput(page, () => click(page, '#open'), writeFiles({ 'notes.md': 'A' }));
  await eventually(page, () => [$('textarea').value, $('#save').hidden]).toEqual(['A', false]);
  await click(page, 'textarea');
  await press(page, 'End x');
  await heldNotice(page).toContain('Your changes to notes.md are in this browser');
  await click(page, '#save');
  await heldNotice(page).toContain('notes.md is in your downloads');
  await eventually(page, () => [...log, ...errors]).toEqual(['notes.md Ax']);
});

test('an app can tell whether a save was held', async ({ page, site, open }) => {
  const app = example(site, 'saving.md', 'Telling whether a save was held', 'window.save = save');
  await open(BUTTON + WRITE + app, NO_PICKERS + LOG_DOWNLOADS);
  await fromClick(page, async () => {
    window.file = await newFile('a.txt');
    // Only the first has the turn that Save As gave.
    return [await save(file, 'A'), await save(file, 'B')];
  });
  expect(await outcome(page)).toEqual(['Saved', 'Kept in this browser']);
  await fromClick(page, () => save(file, 'C'));
  expect(await outcome(page)).toBe('Saved');
  await eventually(page, () => [...log, ...errors]).toEqual(['a.txt A', 'a.txt C']);
});

test('only a browser without a folder picker gets the words about "upload"', async ({
  page,
  site,
  open,
  engine,
}) => {
  await open(example(site, 'pickers.md', 'Reading a folder', 'window.isReady = true'));
  await eventually(page, () => window.isReady).toBe(true);
  expect(await page.evaluate(() => document.body.textContent.includes('"Upload"'))).toBe(
    engine !== 'chromium',
  );
});

test('media plays and seeks once its server is gone', async ({ page, site, open }) => {
  site.put('/pwa-shim.media.js', readFileSync('dist/pwa-shim.media.js'));
  const worker = sourceOf('recipes.md', 'Playing media offline');
  const define = { 'process.env.NODE_ENV': '"production"' };
  site.put(
    '/worker.js',
    bundle(worker.replace("'/dawn.mp3'", "'/demo/media/dawn.wav', '/e2e/fixtures/record.js'"), {
      define,
    }),
  );
  await open(
    `<audio></audio><button onclick="$('audio').src = '/demo/media/dawn.wav'; $('audio').play()">Play</button>`,
    '<script src="/pwa-shim.media.js"></script>',
  );
  await page.evaluate(() => void navigator.serviceWorker.register('/worker.js'));
  await eventually(page, async () => (await navigator.serviceWorker.ready).active.state).toBe(
    'activated',
  );
  site.close();
  await page.reload();
  await click(page, 'button');
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
  await press(page, '8');
  await eventually(page, () => $('audio').played.length).toBe(2);
  expect(await page.evaluate(() => [$('audio').currentTime >= 32, ...errors])).toEqual([true]);
});

test.describe(() => {
  // A script that runs first cannot be taken from a page again.
  test.use({ contextWith: {} });

  test('one function takes a shortcut on a cold start and in a launch', async ({ page, site }) => {
    site.put('/manifest.json', {
      launch_handler: { client_mode: 'focus-existing' },
      shortcuts: [{ name: 'Sent', url: '/?view=sent' }],
    });
    const app = await attachPwa(page);
    site.put('/', html(example(site, 'launch.md', 'Handling a shortcut'), MANIFEST_LINK));
    await page.goto(site.url('/?view=inbox'));
    await eventually(page, () => document.body.dataset.view).toBe('inbox');
    await app.openShortcut('Sent');
    await eventually(page, () => [document.body.dataset.view, location.search, ...errors]).toEqual([
      'sent',
      '?view=inbox',
    ]);
  });

  test('a consumer tells files, a link, a shortcut and a share apart', async ({
    page,
    site,
    open,
  }) => {
    const target = {
      action: '/share',
      method: 'POST',
      enctype: 'multipart/form-data',
      params: { files: { name: 'notes', accept: '.txt' } },
    };
    site.put('/manifest.json', {
      launch_handler: { client_mode: 'focus-existing' },
      file_handlers: [{ action: '/', accept: { 'text/plain': ['.txt'] } }],
      protocol_handlers: [{ protocol: 'web+note', url: '/?link=%s' }],
      shortcuts: [{ name: 'New', url: '/?new' }],
      share_target: target,
    });
    const worker = `importScripts('/dist/pwa-shim.worker.js'); PwaShim.handleShares(${JSON.stringify(target)})`;
    site.put('/worker.js', worker);
    const app = await attachPwa(page);
    const setUp =
      "<script>console.log = (kind) => log.push(kind); navigator.serviceWorker.register('/worker.js')</script>";
    await open(setUp + example(site, 'launch.md', 'Telling launches apart'), MANIFEST_LINK);
    const file = { name: 'a.txt', buffer: Buffer.from('A') };
    await app.openFiles([file]);
    await app.openURL('web+note:1');
    await app.openShortcut('New');
    await eventually(page, () => log).toEqual(['files', 'link', 'shortcut']);
    await app.share({ files: [file] });
    await eventually(page, () => [...log, ...errors]).toEqual(['share']);
  });
});
