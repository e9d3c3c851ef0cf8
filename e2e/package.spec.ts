import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { packInto } from '../scripts/pack.js';
import { expectMainJob, MANIFEST_LINK, PLAYER_MANIFEST, STANDARD_APP } from './support/main-job.js';
import { startSite } from './support/site.js';
import { test } from './support/test.js';

test('the tarball, installed in a Vite app elsewhere, does the main job', async ({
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
  site.close();
});
