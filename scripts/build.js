// Builds dist/: ES modules with their types, the two classic scripts, and the parts of the small one.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { minify } from 'terser';
import { build, transformWithOxc } from 'vite';

const { dependencies, exports, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { configFile: false, logLevel: 'warn', publicDir: false };
// Some modules are imported both ways on purpose: lazily by install(), and directly by an entry.
const checks = { ineffectiveDynamicImport: false, pluginTimings: false };

/** Has V8 compile all of a script ahead of running it, off the main thread. It must be the first line. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

const banner = (bundlesOthers) =>
  `/*! pwa-shim ${version} | MIT${bundlesOthers ? ' | see THIRD-PARTY-NOTICES.md' : ''} */`;

const buildModules = () =>
  build({
    ...common,
    build: {
      target: 'es2021',
      outDir: 'dist/esm',
      minify: false,
      sourcemap: true,
      lib: {
        formats: ['es'],
        entry: Object.values(exports)
          .filter((entry) => entry.default)
          .map((entry) => entry.default.replace(/^\.\/dist\/esm\/(.*)\.js$/, '$1.ts')),
      },
      rolldownOptions: {
        checks,
        optimization: { inlineConst: { mode: 'all' } },
        external: (id) => id.split('/')[0] in dependencies,
        // A file for each module, so that any bundler can drop what an app does not import.
        output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
      },
    },
  });

const PART_IMPORT = /(?<!typeof )import\('([^']*?([\w-]+)\.part\.js)'\)/g;
/** The small script has all that this part holds, so it needs no file. */
const INLINED_PART = 'manifest';
/** The modules that a part borrows from the small script, which lends them in load-part.ts. */
const BORROWED = {
  'bind-keys.ts': 'bindKeys',
  'install-media-session.ts': 'installMediaSession',
  'load-part.ts': 'loadPart',
  'load-manifest.ts': 'loadManifest',
};

/** `import()` is newer than ES2017, so in the classic script a part arrives by a script tag. */
const partsByScriptTag = {
  name: 'parts-by-script-tag',
  enforce: 'pre',
  transform(source, id) {
    const loader = `./${relative(dirname(id), 'src/entries/load-part.ts').replaceAll(sep, '/')}`;
    const imports = new Set();
    const code = source.replace(PART_IMPORT, (_, path, name) => {
      if (name === INLINED_PART) {
        imports.add(`import { loadManifest } from '${path}';`);
        return 'Promise.resolve({ loadManifest })';
      }
      imports.add(`import { loadPart } from '${loader}';`);
      return `loadPart('${name}')`;
    });
    // No line moves, so the source map still holds.
    return imports.size ? { code: [code, ...imports].join('\n'), map: null } : null;
  },
};

const borrowFromHost = {
  name: 'borrow-from-host',
  enforce: 'pre',
  load(id) {
    const name = BORROWED[basename(id)];
    return name ? `export const ${name} = document.currentScript.host.${name};` : null;
  },
};

/** esbuild lowers `?.` and `??` in fewer bytes than Oxc does. */
const lowerOperators = {
  name: 'lower-operators',
  enforce: 'pre',
  transform: (source, id) =>
    id.endsWith('.ts')
      ? transform(source, {
          loader: 'ts',
          target: 'es2017',
          supported: { 'object-rest-spread': true, 'dynamic-import': true },
          tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
          sourcemap: true,
          sourcefile: id,
        })
      : null,
};

/** The library spreads only plain data, which `Object.assign` copies without a helper. */
const lowerSpread = {
  name: 'lower-spread',
  enforce: 'pre',
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const { code, map } = await transformWithOxc(source, id, {
      target: 'es2017',
      sourcemap: true,
    });
    const spreadHelper = /import (\w+) from "[^"]*objectSpread2";/;
    const helper = spreadHelper.exec(code)?.[1];
    if (!helper) return { code, map };
    const call = 'Object.assign('.padEnd(helper.length + 1);
    return { code: code.replace(spreadHelper, '').replaceAll(`${helper}(`, call), map };
  },
};

/** Terser, before Oxc minifies, finds another per cent. Too slow for the files without a budget. */
const compressFirst = {
  name: 'compress-first',
  renderChunk: (code) =>
    minify(code, {
      ecma: 2017,
      mangle: false,
      sourceMap: true,
      compress: { passes: 2, hoist_funs: true, pure_getters: true, unsafe_arrows: true },
    }),
};

/** A classic script is decoded in the page's encoding, which may not be UTF-8. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(bundle))
      file.code &&= file.code.replace(/[\x80-\uffff]/g, toEscape);
  },
};

const buildScript = (entry, file, { plugins, output }) =>
  build({
    ...common,
    plugins: [...plugins, lowerOperators, lowerSpread, asciiOnly],
    define: {
      'typeof window': '"object"',
      'typeof document': '"object"',
      'typeof CSS': '"object"',
    },
    build: {
      target: 'es2017',
      emptyOutDir: false,
      sourcemap: true,
      lib: { entry, formats: ['iife'], name: 'part', fileName: () => file },
      rolldownOptions: {
        checks,
        output: {
          postBanner: ({ moduleIds }) =>
            (file === 'pwa-shim.js' ? COMPILE_HINT : '') +
            banner(moduleIds.some((id) => id.includes('node_modules'))),
          ...output,
        },
      },
    },
  });

const parts = ['src', 'polyfills']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith('.part.ts') && !file.endsWith(`${INLINED_PART}.part.ts`));

rmSync('dist', { recursive: true, force: true });
await buildModules();
await buildScript('src/entries/script.ts', 'pwa-shim.js', {
  plugins: [partsByScriptTag, compressFirst],
});
await buildScript('src/entries/script-full.ts', 'pwa-shim.full.js', { plugins: [] });
for (const part of parts) {
  await buildScript(part, `pwa-shim.${basename(part, '.part.ts')}.js`, {
    plugins: [borrowFromHost, partsByScriptTag],
    output: { banner: '(() => {', footer: 'document.currentScript.exports = part;})();' },
  });
}
execSync('npx tsc -p tsconfig.build.json', { stdio: 'inherit' });
