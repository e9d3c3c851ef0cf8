import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { packInto } from '../tests/pack.js';
import {
  expectMainJob,
  JOBS,
  MANIFEST_LINK,
  PLAYER_MANIFEST,
  STANDARD_APP,
} from './support/main-job.js';
import { startSite } from './support/site.js';
import { expect, html, test } from './support/test.js';

/** An app that imports one entry, as Vite and esbuild bundle it, and one that requires it. */
async function bundlesOf(entry, root) {
  const input = join(root, 'job.js');
  writeFileSync(input, `import '${entry}';`);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, output: { codeSplitting: false } } },
  });
  const byEsbuild = (contents) =>
    buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false }).outputFiles[0]
      .text;
  return [output[0].code, byEsbuild(`import '${entry}';`), byEsbuild(`require('${entry}');`)];
}

test('the tarball, installed elsewhere, does each job through Vite, esbuild and require, and as one file', async ({
  page,
  desktop,
}) => {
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
  for (const path of ['/e2e/fixtures/record.js', '/demo/media/dawn.wav'])
    site.put(path, readFileSync(`.${path}`), {
      'Content-Type': path.endsWith('js') ? 'text/javascript' : 'audio/wav',
    });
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

  for (const [name, { app, expectWorking }] of Object.entries(JOBS)) {
    for (const code of await bundlesOf(`pwa-shim/auto/${name}`, root)) {
      site.put('/job.js', code);
      const body = `<script type="module" src="/job.js"></script><script type="module">${app}</script>`;
      await page.goto(site.put('/', html(body, MANIFEST_LINK)));
      await expectWorking(page);
    }
  }
  site.close();
});
