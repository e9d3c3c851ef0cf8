// Runs before anything is installed, so it may import only from Node.
// Its argument is the folder of a package. The default is the project itself.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [folder = '.'] = process.argv.slice(2);
process.chdir(folder);

const readJSON = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isMissing = ([path, { version, optional }]) =>
  path &&
  !optional &&
  !(existsSync(`${path}/package.json`) && readJSON(`${path}/package.json`).version === version);

if (Object.entries(readJSON('package-lock.json').packages).some(isMissing)) {
  console.log(`Installing npm packages from ${folder}/package-lock.json`);
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
