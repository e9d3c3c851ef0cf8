// Builds dist/. Each environment below is one output, and `vite build` runs them all.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transform } from '@swc/core';
import ts from 'typescript';
import { defineConfig } from 'vitest/config';
import { TEST_LIMIT_MS } from './tests/limits.js';

const { exports, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const ENTRY_NAMES = Object.values(exports)
  .filter((entry) => entry.import)
  .map((entry) => entry.import.default.replace('./dist/esm/', '').replace(/\.js$/, ''));

const entriesIn = (folder, extension) =>
  Object.fromEntries(ENTRY_NAMES.map((name) => [name, `${folder}/${name}.${extension}`]));

/** Apps were told to precache these by name, and one 404 fails `cache.addAll`. */
const RETIRED_SCRIPTS = ['choices', 'pep', 'unusual', 'wording'];

const BANNER = `/*! pwa-shim ${version} | MIT | see THIRD-PARTY-NOTICES.md */`;

/**
 * Has V8 compile the whole script while it downloads, off the main thread. Otherwise it compiles each
 * function that `install()` calls, inside that call. It must be the first line.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

// The elements are imported both ways on purpose: lazily by install(), and directly by their entry.
const checks = { ineffectiveDynamicImport: false, pluginTimings: false };

/**
 * ES modules keep a file each, so that any bundler can drop what an app does not import. No bundler
 * does that with CommonJS, so those are joined.
 */
const modules = (format, externals) => ({
  consumer: 'server',
  resolve: { noExternal: true, external: externals },
  build: {
    target: 'es2021',
    outDir: `dist/${format}`,
    minify: false,
    sourcemap: false,
    rolldownOptions: {
      checks,
      input: entriesIn('.', 'ts'),
      external: /^node:/,
      preserveEntrySignatures: 'strict',
      // Rolldown's helpers for Node would keep the ES modules out of a browser.
      platform: format === 'cjs' ? 'node' : 'neutral',
      output: {
        format,
        preserveModules: format === 'esm',
        preserveModulesRoot: '.',
        // npm packs no folder named node_modules.
        entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
        chunkFileNames: 'chunks/[name].js',
        // A default Jest cannot run import().
        dynamicImportInCjs: false,
      },
    },
  },
});

const isLazyImport = (id, importer) =>
  id === './index.js' && importer.endsWith('/install-pointer-events.ts');

const script = (entry, file, { ecma = 2017, preamble = BANNER, hasLazyCode = false } = {}) => ({
  consumer: 'client',
  build: {
    // lowerSyntax takes it from here.
    target: 'es2021',
    minify: 'terser',
    terserOptions: {
      ecma,
      // Or SWC's helpers would be globals.
      enclose: true,
      safari10: true,
      compress: { passes: 2 },
      // A classic script is decoded in the page's encoding, which may not be UTF-8.
      format: { ascii_only: true, comments: false, preamble },
    },
    lib: { entry, formats: ['iife'], name: 'unused', fileName: () => file },
    // Left in a script that never reaches it, a lazy import makes each module that it shares lazy.
    rolldownOptions: { checks, external: hasLazyCode ? [] : isLazyImport },
  },
});

const jobScript = (entry, file) => script(entry, file, { preamble: `${COMPILE_HINT}\n${BANNER}` });

/** One file with all that it imports, so that an app gets no dependency from it. */
const command = {
  consumer: 'server',
  resolve: { noExternal: true, mainFields: ['module', 'main'] },
  build: {
    target: 'node20',
    minify: false,
    sourcemap: false,
    rolldownOptions: {
      checks,
      input: 'src/cli/main.ts',
      output: { entryFileNames: 'cli.js', postBanner: `#!/usr/bin/env node\n${BANNER}` },
    },
  },
};

/** Vite itself lowers no further than ES2015, and its helpers for `...` are 500 bytes more. */
const lowerSyntax = {
  name: 'lower-syntax',
  applyToEnvironment: ({ config }) => config.consumer === 'client',
  renderChunk(code) {
    const assumptions = {
      noDocumentAll: true,
      setSpreadProperties: true,
      objectRestNoSymbols: true,
    };
    const jsc =
      this.environment.config.build.terserOptions.ecma === 5
        ? { target: 'es5', assumptions: { ...assumptions, iterableIsArray: true } }
        : { target: 'es2017', assumptions };
    return transform(code, { isModule: false, sourceMaps: true, jsc });
  },
};

/** The compiler writes a declaration for each module, but an app reads only those that an entry leads to. */
function removeUnreadTypes() {
  const entries = Object.values(entriesIn('dist/types', 'd.ts'));
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const read = ts
    .createProgram(entries, options)
    .getSourceFiles()
    .map(({ fileName }) => resolve(fileName));
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const path = resolve('dist/types', name);
    if (path.endsWith('.d.ts') && !read.includes(path)) rmSync(path);
  }
}

function writeTypes() {
  execSync('npx tsc -p tsconfig.build.json', { stdio: 'inherit' });
  removeUnreadTypes();
  // The same declarations describe CommonJS once they lie in a CommonJS package.
  cpSync('dist/types', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
}

export default defineConfig({
  publicDir: false,
  plugins: [lowerSyntax],
  build: { emptyOutDir: false, sourcemap: true },
  environments: {
    // With idb-keyval inside, a page can import the polyfills without an import map.
    esm: modules('esm', ['lit']),
    // Lit has no CommonJS build of its own.
    cjs: modules('cjs', ['idb-keyval']),
    main: jobScript('src/scripts/main.ts', 'pwa-shim.js'),
    launch: jobScript('src/scripts/launch.ts', 'pwa-shim.launch.js'),
    media: jobScript('src/scripts/media.ts', 'pwa-shim.media.js'),
    files: jobScript('src/scripts/files.ts', 'pwa-shim.files.js'),
    pickers: script('src/scripts/pickers.ts', 'pwa-shim.pickers.js'),
    elements: script('src/scripts/elements.ts', 'pwa-shim.elements.js'),
    pointer: script('src/scripts/pointer.ts', 'pwa-shim.pointer.js', { ecma: 5 }),
    full: script('src/scripts/full.ts', 'pwa-shim.full.js', { hasLazyCode: true }),
    worker: script('src/scripts/worker.ts', 'pwa-shim.worker.js'),
    agent: script('src/scripts/playwright.ts', 'pwa-shim.playwright.js'),
    command,
  },
  builder: {
    async buildApp(builder) {
      rmSync('dist', { recursive: true, force: true });
      const { client: _, ssr: __, ...outputs } = builder.environments;
      for (const environment of Object.values(outputs)) await builder.build(environment);
      for (const name of RETIRED_SCRIPTS) {
        writeFileSync(
          `dist/pwa-shim.${name}.js`,
          '// Empty. Kept for apps that precache it by name.\n',
        );
      }
      writeTypes();
      execSync('npx cem analyze', { stdio: 'inherit' });
    },
  },
  test: {
    include: ['{src,polyfills,tests}/**/*.test.ts'],
    testTimeout: TEST_LIMIT_MS,
    hookTimeout: TEST_LIMIT_MS,
    maxWorkers: 2,
  },
});
