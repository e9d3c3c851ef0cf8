const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !/Callback$/.test(name);

/** The analyzer lists private members, takes Lit's state for attributes, and names source files. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const element of manifest.modules.flatMap(({ declarations }) => declarations)) {
      element.members = element.members?.filter(isPublic);
      element.attributes = element.attributes?.filter(({ name }) =>
        element.members.some((member) => member.name === name),
      );
    }
    const toBuilt = (key, value) =>
      /^(path|module)$/.test(key)
        ? value.replace(/^\/?(src\/.*)\.[jt]s$/, 'dist/esm/$1.js')
        : value;
    manifest.modules = JSON.parse(JSON.stringify(manifest.modules), toBuilt);
  },
};

export default {
  globs: ['src/ui/**/pwa-*.ts', 'src/ui/plain/plain-element.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  quiet: true,
  plugins: [asPublished],
};
