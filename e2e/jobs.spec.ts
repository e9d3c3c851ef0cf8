// The scripts for one job: each alone, and in any mix with the others.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { wav } from '../scripts/synthesize.js';
import { bundle } from './support/bundle.js';
import { click, dropFiles, press, pressAndSettle } from './support/input.js';
import { notice } from './support/launch-app.js';
import {
  expectMainJob,
  JOBS,
  LAUNCH_SCRIPT,
  MANIFEST_LINK,
  MEDIA_SCRIPT,
  PLAYER_MANIFEST,
  STANDARD_APP,
} from './support/main-job.js';
import { released } from './support/released.js';
import { eventually, expect, SCRIPT, tagWith, test } from './support/test.js';

const manual = (tag) => tagWith(tag, 'data-manual');
const requestsFor = (site, part) => site.requests.filter((path) => path.includes(part));

test.beforeEach(({ site }) => {
  site.put('/manifest.json', { ...PLAYER_MANIFEST, shortcuts: [{ name: 'New', url: '/?new' }] });
});

for (const [name, { app, expectWorking }] of Object.entries(JOBS)) {
  test(`the ${name} script does its job in one request, however it is served`, async ({
    page,
    site,
    open,
  }) => {
    const path = `/dist/pwa-shim.${name}.js`;
    const code = readFileSync(`.${path}`, 'utf8');
    const integrity = `sha384-${createHash('sha384').update(code).digest('base64')}`;
    site.put('/assets/pwa-shim-4f2a9c.js', code);
    for (const tag of [
      `<script src="${path}?plain"></script>`,
      `<script defer src="${path}?deferred"></script>`,
      `<script type="module" src="${path}?module"></script>`,
      `<script src="${path}?checked" integrity="${integrity}"></script>`,
      '<script src="/assets/pwa-shim-4f2a9c.js"></script>',
      `<script>${code}</script>`,
    ]) {
      site.requests.length = 0;
      await open(`<script type="module">${app}</script>`, tag + MANIFEST_LINK);
      await expectWorking(page);
      expect(requestsFor(site, 'pwa-shim')).toHaveLength(tag.startsWith('<script>') ? 0 : 1);
    }
  });
}

test('the launch script has the overlay, and leaves media and keys alone', async ({
  page,
  open,
}) => {
  await open(`<script>${JOBS.media.app}</script>`, LAUNCH_SCRIPT + MANIFEST_LINK);
  await page.evaluate(() => PwaShim.install().ready.then(() => {}));
  await eventually(page, () => sound.currentTime).toBeGreaterThan(0);
  await pressAndSettle(page, 'k');
  expect(await page.evaluate(() => sound.paused)).toBe(false);
  await dropFiles(page, { 'notes.txt': '' });
  await notice(page).toContain('notes.txt');
});

test('the media script has the key help, keeps remaps, and takes no drop', async ({
  page,
  open,
}) => {
  const body = `<script>${JOBS.media.app}</script>`;
  await open(body, SCRIPT);
  await eventually(page, () => PwaShim.listKeys().length).toBeGreaterThan(1);
  await page.evaluate(() => {
    const { name } = PwaShim.listKeys().find(({ keys }) => keys === 'Shift+N');
    return PwaShim.remapKey(name, 'x');
  });

  await open(body, MEDIA_SCRIPT + MANIFEST_LINK);
  await eventually(page, () => sound.currentTime).toBeGreaterThan(0);
  await press(page, 'Shift+?');
  await eventually(page, () => $('pwa-key-help', 'dialog').textContent).toMatch(/\bX\b/);
  await press(page, 'Escape');
  await eventually(page, () => $('pwa-key-help', 'dialog').open).toBe(false);
  await press(page, 'x');
  await eventually(page, () => log).toEqual(['nexttrack']);
  const isTaken = await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'song.wav'));
    const init = { dataTransfer, bubbles: true, cancelable: true };
    return !document.body.dispatchEvent(new DragEvent('dragover', init));
  });
  expect(isTaken).toBe(false);
});

const RELEASED = '<script src="/released.js"></script>';
const RELEASED_LAUNCH = '<script src="/released-launch.js"></script>';
const MIXES = {
  'launch, then media': LAUNCH_SCRIPT + MEDIA_SCRIPT,
  'media, then launch': MEDIA_SCRIPT + LAUNCH_SCRIPT,
  'both, then pwa-shim.js': LAUNCH_SCRIPT + MEDIA_SCRIPT + SCRIPT,
  'pwa-shim.js, then both': SCRIPT + MEDIA_SCRIPT + LAUNCH_SCRIPT,
  'a released pwa-shim.js, then both': RELEASED + MEDIA_SCRIPT + LAUNCH_SCRIPT,
  'a released launch script, then pwa-shim.js': RELEASED_LAUNCH + SCRIPT,
  'pwa-shim.js, then a released launch script': SCRIPT + RELEASED_LAUNCH,
  'a tag, then a bundle': `${MEDIA_SCRIPT}<script src="/bundle.js"></script>`,
};

for (const [name, tags] of Object.entries(MIXES)) {
  test(`${name}: one launch, one action and one fetch of the manifest`, async ({
    page,
    site,
    open,
  }) => {
    site.put('/released.js', released('pwa-shim.js'));
    site.put('/released-launch.js', released('pwa-shim.launch.js', 'a6d464b'));
    site.put('/bundle.js', bundle(`import 'pwa-shim/auto/launch'; import 'pwa-shim/auto/media';`));
    await open(`<audio></audio><script>${STANDARD_APP}</script>`, tags + MANIFEST_LINK);
    await expectMainJob(page);
    expect(requestsFor(site, 'manifest.json')).toHaveLength(1);
    expect(await page.evaluate(() => 'bindKeys' in PwaShim)).toBe(name.includes('pwa-shim.js'));
  });
}

test('the Lit elements work with either script', async ({ page, open }) => {
  await open('<pwa-shortcuts></pwa-shortcuts>', LAUNCH_SCRIPT + MANIFEST_LINK);
  await click(page, 'pwa-shortcuts', 'button');
  await eventually(page, () => $('pwa-shortcuts').shadowRoot.textContent).toContain('New');

  const body = `<pwa-now-playing></pwa-now-playing><script>${JOBS.media.app}
    navigator.mediaSession.metadata = new MediaMetadata({ title: 'Dawn' });</script>`;
  await open(body, MEDIA_SCRIPT);
  await eventually(page, () => $('pwa-now-playing', '[part=title]').textContent).toContain('Dawn');
});

test('with data-manual, PwaShim.install starts and ends the jobs on the page', async ({
  page,
  open,
}) => {
  await open('<audio></audio>', manual(MEDIA_SCRIPT) + manual(LAUNCH_SCRIPT) + MANIFEST_LINK);
  const seen = await page.evaluate(async () => {
    const wasStarted = !!customElements.get('pwa-drop-overlay');
    const mistake = thrown(() => PwaShim.install({ launch: { shortcutKeys: { New: 'n' } } }));
    window.shim = PwaShim.install({ launch: { paste: true } });
    return [wasStarted, mistake, (await shim.ready).manifest.name];
  });
  expect(seen).toEqual([false, 'TypeError', 'Player']);
  await page.evaluate(`(() => { ${STANDARD_APP} })()`);
  await expectMainJob(page);
  await page.evaluate(() => shim.dispose());
  await pressAndSettle(page, 'k');
  expect(await page.evaluate(() => $('audio').paused)).toBe(true);
});

for (const [name, tag] of Object.entries({
  'pwa-shim.js': SCRIPT,
  'a manual pwa-shim.js': manual(SCRIPT),
  'a manual media script': manual(MEDIA_SCRIPT),
})) {
  test(`disposing ${name} leaves the launch tag's job running`, async ({ page, open }) => {
    await open(
      `<audio></audio><script>${STANDARD_APP}</script>`,
      LAUNCH_SCRIPT + tag + MANIFEST_LINK,
    );
    await page.evaluate(async () => {
      const shim = PwaShim.install();
      await shim.ready;
      shim.dispose();
    });
    await dropFiles(page, { 'song.wav': wav(30) });
    await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0);
    await pressAndSettle(page, 'k');
    expect(await page.evaluate(() => [log, $('audio').paused])).toEqual([['file song.wav'], false]);
  });
}

test('PwaShim.install().dispose() stops what the two small tags started', async ({
  page,
  open,
}) => {
  await open('', LAUNCH_SCRIPT + MEDIA_SCRIPT + MANIFEST_LINK);
  const seen = await page.evaluate(async () => {
    const { launcher } = await PwaShim.install().ready;
    const wrapped = HTMLMediaElement.prototype.play;
    PwaShim.install().dispose();
    return [await launcher.openURL('web+tune:a'), HTMLMediaElement.prototype.play === wrapped];
  });
  expect(seen).toEqual([false, false]);
});

test("the media script asks again for the manifest's icons after a failure", async ({
  page,
  site,
  open,
}) => {
  site.put('/manifest.json', '', {}, 503);
  await open('<audio src="/demo/media/dawn.wav"></audio>', MEDIA_SCRIPT + MANIFEST_LINK);
  await page.evaluate(() => $('audio').play());
  await eventually(page, () => $('audio').currentTime).toBeGreaterThan(0.3);
  await expect.poll(() => requestsFor(site, 'manifest.json').length).toBeGreaterThan(0);
  site.put('/manifest.json', PLAYER_MANIFEST);
  await page.evaluate(() => Object.assign($('audio'), { src: '/demo/media/tide.wav' }).play());
  await eventually(page, () => navigator.mediaSession.metadata.artwork[0]?.sizes).toBe('512x512');
});
