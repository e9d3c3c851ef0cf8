// Imports point one way. Each folder may import its own files, the `index.ts` of the folders that
// its row names, and the packages that its row names.
const MAY_IMPORT = {
  polyfills: 'pepjs',
  'src/core': 'polyfills idb-keyval',
  'src/image': 'polyfills src/core',
  'src/keys': 'polyfills src/core idb-keyval',
  'src/manifest': 'polyfills src/core src/image',
  'src/media': 'polyfills src/core src/image src/keys src/manifest',
  'src/files': 'polyfills src/core src/ui/plain idb-keyval',
  'src/launch': 'polyfills src/core src/files src/keys src/manifest idb-keyval',
  'src/ui/plain': 'src/core',
  'src/ui':
    'polyfills src/core src/image src/keys src/manifest src/media src/launch src/ui/plain lit',
  'src/setup':
    'polyfills src/core src/files src/keys src/manifest src/media src/launch src/ui/plain',
  'src/worker': 'polyfills src/core src/manifest src/launch',
  'src/playwright':
    'polyfills src/core src/files src/manifest src/media src/launch src/worker @playwright/test',
  'src/cli': 'src/core src/image src/manifest src/launch image-size jsonc-parser leven parse5',
};

// Inside these, a subfolder may import only those after it, and none of the files in `top`.
const LAYERS = {
  'src/files': { top: 'index', order: 'pickers kept handles saves streams' },
  'src/launch': {
    top: 'index launcher create-launcher',
    order: 'source land hand-over deliver navigate route user-work',
  },
};

function layerRules([folder, { top, order }]) {
  const layers = order.split(' ');
  const inLayers = (names) => `^${folder}/(${names.join('|')})/`;
  const topFiles = `^${folder}/(${top.replaceAll(' ', '|')})\\.ts$`;
  const rule = (name, from, to) => ({
    name: `${folder.slice(4)}-${name}`,
    severity: 'error',
    from,
    to,
  });
  return [
    ...layers.map((layer, index) =>
      rule(
        `${layer}-imports-only-later-folders`,
        { path: inLayers([layer]) },
        { path: `^${folder}/[^/]+/|${topFiles}`, pathNot: inLayers(layers.slice(index)) },
      ),
    ),
    // This also catches a new subfolder that is not in the order.
    rule(
      'other-files-import-only-the-last-folder',
      { path: `^${folder}/`, pathNot: [topFiles, inLayers(layers)] },
      { path: `^${folder}/[^/]+/|${topFiles}`, pathNot: inLayers(layers.slice(-1)) },
    ),
    rule('has-no-cycle', { path: `^${folder}/` }, { circular: true }),
  ];
}

const toPattern = (name) => `^${name}/index\\.ts$|node_modules/${name}/`;

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `imports-of-${folder.replaceAll('/', '-')}`,
      severity: 'error',
      from: { path: `^${folder}/`, pathNot: folder === 'src/ui' ? '^src/ui/plain/' : '^$' },
      to: {
        path: '^(src|polyfills|node_modules)/',
        pathNot: [`^${folder}/`, ...allowed.split(' ').map(toPattern)],
      },
    })),
    ...Object.entries(LAYERS).flatMap(layerRules),
    {
      name: 'page-code-imports-no-other-runtime',
      severity: 'error',
      from: {
        path: '^src/([^/]+$|entries/|scripts/)',
        pathNot: '(worker|playwright|react|vue)\\.ts$',
      },
      to: { path: '^src/(worker|playwright|cli)/|^node_modules/' },
    },
  ],
  options: {
    exclude: '\\.test\\.ts$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
