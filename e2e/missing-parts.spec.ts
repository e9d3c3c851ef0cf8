// The small script, on a server that lacks one of its parts.
import { dropFiles, press } from './support/input.js';
import { MANIFEST_LINK, PLAYER_MANIFEST } from './support/main-job.js';
import { OLD_BROWSER } from './support/pointer-traces.js';
import { eventually, expect, SCRIPT, test } from './support/test.js';

/** What makes a page need each part. */
const NEEDS = {
  choices: { body: '<script>PwaShim.bindKeys({ k() {} })</script>' },
  elements: { body: '<pwa-now-playing></pwa-now-playing>' },
  launch: { act: (page) => dropFiles(page, { 'a.wav': '' }) },
  media: { body: '<script>PwaShim.bindMedia(new Audio()).setMetadata({})</script>' },
  pep: { head: OLD_BROWSER },
  pointer: { head: OLD_BROWSER },
  unusual: { members: { screenshots: [] } },
};

for (const [part, { head = '', body = '', members, act }] of Object.entries(NEEDS)) {
  test(`without ${part}, there is a warning and the rest works`, async ({ page, site, open }) => {
    site.put('/manifest.json', { ...PLAYER_MANIFEST, ...members });
    site.put(`/dist/pwa-shim.${part}.js`, '', {}, 404);
    await open(body, head + SCRIPT + MANIFEST_LINK);
    const { manifest } = await page.evaluate(() => PwaShim.install().ready);
    expect(manifest.name).toBe('Player');
    await act?.(page);
    await eventually(page, () => warnings[0]).toEqual({
      code: 'part-failed',
      message: expect.stringContaining(`pwa-shim.${part}.js`),
    });
    await page.evaluate(() => void PwaShim.bindKeys({ x: () => log.push('x') }));
    await press(page, 'x');
    expect(await page.evaluate(() => [...log, ...errors])).toEqual(['x']);
  });
}

test('without the wording, a warning still has its code and path', async ({ page, site, open }) => {
  site.put('/manifest.json', { ...PLAYER_MANIFEST, name: 1 });
  site.put('/dist/pwa-shim.wording.js', '', {}, 404);
  await open('', SCRIPT + MANIFEST_LINK);
  const { warnings } = await page.evaluate(() => PwaShim.install().ready);
  expect(warnings).toMatchObject([{ code: 'wrong-type', path: 'name' }]);
});

test('the elements are asked for again by a key, but not by a drag', async ({
  page,
  site,
  open,
}) => {
  let isOnline = false;
  site.route('/dist/pwa-shim.elements.js', (_, response, next) =>
    isOnline ? next() : response.writeHead(503).end(),
  );
  await open('<script>PwaShim.bindKeys({ k() {} })</script>', SCRIPT);
  await press(page, 'Shift+?');
  await eventually(page, () => warnings[0].code).toBe('part-failed');
  const isAskedOnDrag = await page.evaluate(() => {
    dispatchEvent(new CustomEvent('pwa-filedrag', { detail: { extensions: [] } }));
    return !!$('script[src*=elements]');
  });
  expect(isAskedOnDrag).toBe(false);
  isOnline = true;
  await press(page, 'Shift+?');
  await eventually(page, () => $('pwa-key-help', 'dialog').open).toBe(true);
});
