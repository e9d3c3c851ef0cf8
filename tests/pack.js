import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Packs the built files and returns the tarball. From a copy, or npm would rebuild dist/ under other tests. */
export function packInto(folder) {
  const copy = join(folder, 'package');
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [
    ...manifest.files.filter((each) => !each.startsWith('!')),
    'LICENSE',
    'README.md',
  ])
    cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  return join(copy, String(execSync('npm pack --silent', { cwd: copy })).trim());
}
