// The verdict of `pwa-shim check`, against Chromium's own.

import { chromium } from '@playwright/test';
import { check } from '../src/cli/check.js';
import { InputError } from '../src/cli/input/input-error.js';
import { launchOptions } from './engines/launch.js';
import { filesWith, LINK, SOUND, sitesBeside } from './support/faulty-sites.js';
import { startSite } from './support/site.js';
import { expect, test } from './support/test.js';

/** In this process, since starting the command for each site would double the time. */
const ourVerdict = (url) =>
  check(url, { headers: [], ignore: [] }).then(
    ({ installable }) => installable,
    (error) => (error instanceof InputError ? false : Promise.reject(error)),
  );

async function encode(page, type) {
  const url = await page.evaluate((type) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 192, height: 192 });
    canvas.getContext('2d').fillText('Notes', 20, 90);
    return canvas.toDataURL(type);
  }, type);
  return Buffer.from(url.split(',')[1], 'base64');
}

test('check and Page.getInstallabilityErrors agree on every site', async ({ site, desktop }) => {
  test.slow();
  // A private context installs nothing.
  const context = await chromium.launchPersistentContext(
    test.info().outputPath('profile'),
    launchOptions('chromium', desktop),
  );
  const [page] = context.pages();
  const session = await context.newCDPSession(page);
  const other = await startSite();
  const files = filesWith({
    jpeg: await encode(page, 'image/jpeg'),
    webp: await encode(page, 'image/webp'),
  });
  for (const [path, answer] of Object.entries(files))
    for (const each of [site, other]) each.put(path, ...answer);
  const absolute = { ...SOUND, start_url: site.url('/') };
  other.put('/open.json', absolute, { 'Access-Control-Allow-Origin': '*' });
  other.put('/closed.json', absolute);

  const [ours, chromiums] = [{}, {}];
  for (const [index, [name, given]] of Object.entries(
    sitesBeside(site.origin, other.origin),
  ).entries()) {
    const {
      members,
      text = { ...SOUND, ...members },
      status,
      head = LINK,
      body = '',
      headers,
    } = given;
    site.put(`/${index}/app.json`, text, {}, status);
    const url = site.put(
      `/${index}/`,
      `<!doctype html><head>${head}</head><body><p>${body}</body>`,
      headers,
    );
    const checking = ourVerdict(url);
    await page.goto(url);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    chromiums[name] = !installabilityErrors.length;
    ours[name] = await checking;
  }
  await context.close();
  other.close();

  const verdicts = Object.values(chromiums);
  const accepted = verdicts.filter(Boolean).length;
  console.log(`Chromium accepts ${accepted} of ${verdicts.length} sites.`);
  expect(Math.min(accepted, verdicts.length - accepted)).toBeGreaterThan(30);
  expect(ours).toEqual(chromiums);
});
