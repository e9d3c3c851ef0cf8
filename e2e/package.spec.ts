import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { packInto } from '../tests/pack.js';
import { expectMainJob, MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './support/main-job.js';
import { startSite } from './support/site.js';
import { expect, test } from './support/test.js';

test('the tarball, installed elsewhere, does the main job through Vite and as one file', async ({
  page,
  desktop,
}) => {
  test.setTimeout(120_000);
  const root = join(desktop.folder, 'app');
  mkdirSync(join(root, 'public'), { recursive: true });
  const files = {
    'package.json': '{ "type": "module" }',
    'index.html': `<!doctype html>${MANIFEST_LINK}<audio></audio><script type="module" src="/main.js"></script>`,
    'main.js': `import 'pwa-shim/auto'; ${readFileSync('e2e/fixtures/record.js')} ${STANDARD_APP}`,
    'public/manifest.json': JSON.stringify(PLAYER_MANIFEST),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  execSync(`npm install --prefer-offline "${packInto(desktop.folder)}"`, { cwd: root });
  await build({ root, configFile: false, logLevel: 'error' });

  const site = await startSite(join(root, 'dist'));
  await page.goto(site.url('/'));
  await expectMainJob(page);

  site.put('/pwa-shim.js', readFileSync(join(root, 'node_modules/pwa-shim/dist/pwa-shim.js')));
  const app = `<audio></audio><script>${readFileSync('e2e/fixtures/record.js')} ${STANDARD_APP}</script>`;
  await page.goto(
    site.put('/', `<!doctype html><script src="/pwa-shim.js"></script>${MANIFEST_LINK}${app}`),
  );
  await expectMainJob(page);
  expect(
    String(execSync('npx --no -- pwa-shim check public/manifest.json', { cwd: root })),
  ).toContain('.wav');
  site.close();
});
