import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { only } from './support/engines.js';
import { click, dragPaths, dropFiles, leaveBy, press, writeFiles } from './support/input.js';
import { launches, openApp, serveApp } from './support/launch-app.js';
import { eventually, expect, html, MANUAL, SCRIPT, tagWith, test } from './support/test.js';
import { holdClock } from './support/time.js';

const IN_PLACE = 'focus-existing';

test('the queue buffers in order, drains at once, and survives its consumer', async ({
  page,
  site,
}) => {
  await openApp(page, site, IN_PLACE, { consumes: false });
  const seen = await page.evaluate(async () => {
    for (const name of 'abc') await launcher.openURL(`web+note:${name}`);
    const record = (who) => (params) => {
      log.push(
        `${who} ${params.targetURL.at(-1)} ${params instanceof LaunchParams && Object.isFrozen(params.files)}`,
      );
      if (log.length === 2) launchQueue.setConsumer(record('second'));
      if (log.length === 1) throw new Error('from the consumer');
    };
    launchQueue.setConsumer(record('first'));
    return [...log, thrown(() => launchQueue.setConsumer(null)), thrown(() => new LaunchParams())];
  });
  expect(seen).toEqual(['first a true', 'first b true', 'second c true', 'TypeError', 'TypeError']);
  await eventually(page, () => errors).toEqual([expect.stringContaining('from the consumer')]);
});

test('dropped files are routed, and the refused are reported', async ({ page, site }) => {
  await openApp(page, site, IN_PLACE);
  await page.evaluate(() =>
    addEventListener('pwa-filesrejected', ({ detail }) => Object.assign(window, detail)),
  );
  await dropFiles(page, { 'a.MD': '1', 'b.csv': '2', 'c.txt': '3', 'd.csv': '4', 'e.exe': '5' });
  await launches(page).toEqual([
    '/app/',
    '/app/text: a.MD=1 c.txt=3',
    '/app/table: b.csv=2',
    '/app/table: d.csv=4',
  ]);
  expect(await page.evaluate(() => rejected)).toEqual(['e.exe']);
  const isNative = await page.evaluate(() => !Object.hasOwn(handles[0], 'name'));
  expect(isNative).toBe(test.info().project.name === 'chromium');
});

test(
  'a dropped folder is refused, whatever its name',
  only('chromium', 'only Chromium can be given a drag of a folder'),
  async ({ page, site }) => {
    const folder = test.info().outputPath('notes.txt');
    await mkdir(folder, { recursive: true });
    // With handles, and as in the engines that have none.
    for (const head of [
      '',
      '<script>delete DataTransferItem.prototype.getAsFileSystemHandle</script>',
    ]) {
      await openApp(page, site, IN_PLACE, { head });
      await page.evaluate(() =>
        addEventListener('pwa-filesrejected', ({ detail }) => log.push(detail.rejected)),
      );
      await dragPaths(page, [folder]);
      await launches(page).toEqual(['/app/', ['notes.txt']]);
    }
  },
);

test('a drop that beats the manifest is kept', async ({ page, site }) => {
  const url = serveApp(site, IN_PLACE);
  const release = site.hold('/app/manifest.json');
  await page.goto(url);
  await dropFiles(page, { 'a.txt': 'early' });
  release();
  await launches(page).toEqual(['/app/', '/app/text: a.txt=early']);
});

test("the app's drop zones and inputs keep their drops, and text is untouched", async ({
  page,
  site,
}) => {
  const body = `<input type="file" style="position: fixed; inset: 0; width: 100px; height: 100px">`;
  await openApp(page, site, IN_PLACE, { body });
  const isTextCancelled = await page.evaluate(() => {
    addEventListener('drop', (event) => window.ownsDrops && event.preventDefault());
    const dataTransfer = new DataTransfer();
    dataTransfer.setData('text/plain', 'words');
    return !document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  expect(isTextCancelled).toBe(false);
  await dropFiles(page, { 'input.txt': '' }, { at: [20, 10] });
  await page.evaluate('window.ownsDrops = true');
  await dropFiles(page, { 'zone.txt': '' });
  await page.evaluate('window.ownsDrops = false');
  await dropFiles(page, { 'ours.txt': 'x' });
  await launches(page).toEqual(['/app/', '/app/text: ours.txt=x']);
});

test('the picker opens within the click, filtered by the manifest', async ({ page, site }) => {
  await openApp(page, site, IN_PLACE, {
    body: '<button onclick="window.picked = launcher.pickFiles()">Open</button>',
  });
  // No driver can work the native dialog in all three engines, so this stops at its door.
  await page.evaluate(() => {
    const opened = (accept) => log.push(`${accept} ${window.event?.type}`);
    if (window.showOpenFilePicker)
      window.showOpenFilePicker = ({ types }) =>
        new Promise(() => opened(Object.values(types[0].accept)));
    HTMLInputElement.prototype.showPicker = function () {
      opened(this.accept);
    };
  });
  await click(page, 'button');
  await eventually(page, () => log).toEqual(['.txt,.md,.csv click']);
});

test('picked files launch', async ({ page, site, engine }) => {
  test.skip(engine === 'webkit', 'WebDriver cannot answer a file dialog');
  await openApp(page, site, IN_PLACE, {
    body: '<button onclick="launcher.pickFiles()">Open</button>',
    head: '<script>delete window.showOpenFilePicker</script>',
  });
  const chooser = page.waitForEvent('filechooser');
  await click(page, 'button');
  await (await chooser).setFiles(writeFiles({ 'picked.txt': 'x' }));
  await launches(page).toEqual(['/app/', '/app/text: picked.txt=x']);
});

test('a stand-in handle edits, and saves as a download', async ({ page, site }) => {
  await openApp(page, site, IN_PLACE, { script: tagWith(SCRIPT, 'data-saves="download"') });
  const seen = await page.evaluate(async () => {
    const downloads = [];
    HTMLAnchorElement.prototype.click = function () {
      downloads.push(
        fetch(this.href).then(async (response) => `${this.download} ${await response.text()}`),
      );
    };
    await launcher.openFiles([new File(['hello world'], 'a.txt'), new File([], 'b.txt')]);
    const [handle, other] = handles;
    const edit = await handle.createWritable({ keepExistingData: true });
    edit.write('J');
    await edit.truncate(5);
    await edit.seek(6);
    await edit.write(new Uint8Array([33]));
    await edit.write({ type: 'write', position: 1, data: new Blob(['E']) });
    await edit.close();
    const aborted = await handle.createWritable();
    await aborted.write('lost');
    await aborted.abort();
    const kept = await (await handle.getFile()).text();
    await new Blob(['piped']).stream().pipeTo(await handle.createWritable());
    return [
      await Promise.all(downloads),
      kept,
      [await handle.isSameEntry(handle), await handle.isSameEntry(other)],
      [await handle.queryPermission({ mode: 'readwrite' }), await handle.requestPermission()],
      thrown(() => structuredClone(handle)),
    ];
  });
  expect(seen).toEqual([
    ['a.txt JEllo\0!', 'a.txt piped'],
    'JEllo\0!',
    [true, false],
    ['granted', 'granted'],
    'nothing',
  ]);
});

test('a save that keeps the data of a deleted file rejects, and downloads nothing', async ({
  page,
  site,
}) => {
  await openApp(page, site, IN_PLACE, { body: '<input type="file" multiple>' });
  const paths = writeFiles({ 'before.txt': 'old', 'during.txt': 'old' });
  await page.setInputFiles('input', paths);
  await page.evaluate(async () => {
    HTMLAnchorElement.prototype.click = () => log.push('download');
    launchQueue.setConsumer(({ files }) => Object.assign(window, { handles: files }));
    await launcher.openFiles($('input').files);
    window.edit = await handles[1].createWritable({ keepExistingData: true });
  });
  for (const path of paths) await rm(path);
  const seen = await page.evaluate(async () => {
    const save = async (opening) => {
      const stream = await opening;
      await stream.write('n');
      await stream.close();
    };
    const saves = [handles[0].createWritable({ keepExistingData: true }), edit].map(save);
    return [(await Promise.allSettled(saves)).map(({ status }) => status), log];
  });
  expect(seen).toEqual([['rejected', 'rejected'], []]);
});

test('a stand-in saves in a browser without streams', async ({ page, site }) => {
  await openApp(page, site, IN_PLACE, { head: '<script>delete window.WritableStream</script>' });
  const saved = await page.evaluate(async () => {
    HTMLAnchorElement.prototype.click = () => {};
    await launcher.openFiles([new File(['old'], 'a.txt')]);
    const edit = await handles[0].createWritable({ keepExistingData: true });
    await edit.write('b');
    await edit.close();
    return (await handles[0].getFile()).text();
  });
  expect(saved).toBe('bld');
});

test('files pasted outside a field launch, if that was asked for and the page leaves them', async ({
  page,
  site,
}) => {
  const paste = (name, selector) => {
    const data = new DataTransfer();
    data.items.add(new File(['x'], name));
    const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
    $(selector).dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: data }));
  };
  const body = `<input><p onpaste="event.preventDefault()"></p><script>window.paste = ${paste}</script>`;
  for (const isAsked of [false, true]) {
    await openApp(page, site, IN_PLACE, {
      body,
      script: MANUAL,
      head: `<script>window.options = { launch: { paste: ${isAsked} } }</script>`,
    });
    await page.evaluate(() => {
      for (const [name, at] of Object.entries({
        'field.txt': 'input',
        'page.txt': 'p',
        'ours.txt': 'body',
      }))
        paste(name, at);
      return launcher.openURL('web+other:settled');
    });
    await launches(page).toEqual(isAsked ? ['/app/', '/app/text: ours.txt=x'] : ['/app/']);
  }
});

test('the download really arrives', async ({ page, site, engine, desktop }) => {
  test.skip(engine === 'webkit', 'WebDriver cannot answer its save dialog');
  await openApp(page, site, IN_PLACE);
  // Playwright reports no download from a stock Firefox, which saves to this folder under the file's name.
  const path = join(desktop.folder, 'saved.txt');
  page.on('download', (download) =>
    download.saveAs(join(desktop.folder, download.suggestedFilename())),
  );
  await page.evaluate(async () => {
    await launcher.openFiles([new File([], 'saved.txt')]);
    await new Blob(['new']).stream().pipeTo(await handles[0].createWritable());
  });
  await expect.poll(() => readFile(path, 'utf8').catch(String)).toBe('new');
});

test('a plain click on a handled link launches, and other clicks are untouched', async ({
  page,
  site,
}) => {
  const body =
    '<p><template shadowrootmode="open"><a href="web+note:a b"><b>Ours</b></a></template></p><a href="#other">Other</a>';
  await openApp(page, site, IN_PLACE, { body });
  const seen = await page.evaluate(async () => {
    // Cancelled after the library has had its turn, or the browser would follow it to an error page.
    const cancelLast = () =>
      addEventListener('click', (event) => event.preventDefault(), { once: true });
    addEventListener('click', cancelLast, { capture: true, once: true });
    $('p', 'b').dispatchEvent(
      new MouseEvent('click', { ctrlKey: true, bubbles: true, cancelable: true, composed: true }),
    );
    return launcher.openURL('web+other:x');
  });
  expect(seen).toBe(false);
  await click(page, 'p', 'b');
  await click(page, 'a');
  await launches(page).toEqual(['/app/#other', '/app/link?u=web%2Bnote%3Aa%20b:']);
});

test('a page opened at a handler gets its launch, but not again on reload', async ({
  page,
  site,
}) => {
  const path = '/app/link?u=web%2Bnote%3Ax';
  serveApp(site);
  await page.goto(site.url(path));
  await launches(page).toEqual([path, `${path}:`]);
  await page.reload();
  await launches(page).toEqual([path]);
  await page.goto(site.put('/elsewhere', html('')));
  await leaveBy(page, (url) => location.replace(url), `${path}2`);
  await launches(page).toEqual([`${path}2`, `${path}2:`]);
});

test('protocols are registered only on request', async ({ page, site }) => {
  const head = `<script>
    window.offers = [];
    const register = navigator.registerProtocolHandler;
    if (register) navigator.registerProtocolHandler = (...args) => offers.push(args) && register.apply(navigator, args);
  </script>`;
  await openApp(page, site, IN_PLACE, { head });
  const [before, results, can] = await page.evaluate(() => [
    offers.length,
    launcher.registerProtocols(),
    !!register,
  ]);
  expect([before, results]).toEqual([0, { 'web+note': can }]);
  await eventually(page, () => [offers, warnings.map(({ code }) => code)]).toEqual(
    can ? [[['web+note', site.url('/app/link?u=%s')]], []] : [[], ['protocol-not-registered']],
  );
});

test('a router navigates, keys open shortcuts, and the app can cancel', async ({ page, site }) => {
  const head = `<script>window.options = { launch: {
    navigate: async (url) => history.pushState(null, '', url),
    shortcutKeys: { New: 'g n' },
  } }</script>`;
  await openApp(page, site, 'navigate-new', { head, script: MANUAL });
  await page.evaluate(async () => {
    addEventListener('pwa-beforelaunch', (event) => event.preventDefault(), { once: true });
    await launcher.openURL('web+note:cancelled');
  });
  await page.evaluate(holdClock);
  await press(page, 'g n');
  await launches(page).toEqual(['/app/new', '/app/new:']);
});

test('a mistyped shortcut key is reported, and the others work', async ({ page, site }) => {
  const head = `<script>window.options = { launch: { shortcutKeys: { '/app/new': 'n', Part: 'Ctlr+P' } } }</script>`;
  await openApp(page, site, IN_PLACE, { head, script: tagWith(SCRIPT, 'data-manual') });
  await press(page, 'n');
  await launches(page).toEqual(['/app/', '/app/new:']);
  await eventually(page, () => errors).toEqual([expect.stringContaining('"Ctlr+P"')]);
});

test('nothing goes out of scope', async ({ page, site }) => {
  await openApp(page, site, 'auto');
  await page.evaluate(async () => {
    for (const url of ['/outside', 'javascript:log.push(1)', `blob:${location.href}`])
      await launcher.openShortcut({ url });
  });
  await eventually(page, () => warnings.map(({ code }) => code)).toEqual(
    Array(3).fill('out-of-scope'),
  );
  await launches(page).toEqual(['/app/']);
});
