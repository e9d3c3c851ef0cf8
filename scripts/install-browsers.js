// Browsers on the machine come first, then Debian's packages, then Playwright's downloads.
// Its arguments are the engines to install. The default is all three.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { locateEngines, OLD_FIREFOX, OLD_FIREFOX_FOLDER, which } from '../e2e/engines/locate.js';
import { aptBatches, systemOf } from './browser-plan.js';

const LIBRARIES = "the system libraries of Playwright's browsers";

const asked = process.argv.slice(2);
const engines = asked.length ? asked : ['chromium', 'firefox', 'webkit'];
const hasApt = which('apt-get') && existsSync('/etc/os-release');
const system = hasApt ? systemOf(readFileSync('/etc/os-release', 'utf8')) : 'other';
const isRoot = process.getuid?.() === 0;

const run = (command) => execSync(command, { stdio: 'inherit' });
const missingEngines = () => engines.filter((name) => !locateEngines()[name]);
const isInstalled = (name) =>
  String(spawnSync('dpkg-query', ['--status', name]).stdout).includes('ok installed');

function attempt(command) {
  try {
    run(command);
  } catch {
    console.warn(`This failed, so some tests may be skipped or fail: ${command}`);
  }
}

/** Asks where there is a terminal. Elsewhere, as in CI, it goes ahead if that needs no password. */
async function askForApt(what) {
  if (!process.stdin.isTTY || process.env.CI) {
    const isAllowed = isRoot || spawnSync('sudo', ['-n', 'true']).status === 0;
    console.log(
      `${isAllowed ? 'Installing with apt' : 'Not installed, for lack of sudo'}: ${what}`,
    );
    return isAllowed;
  }
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const how = isRoot ? 'apt' : 'sudo apt';
  const answer = await terminal.question(`The tests need ${what}.\nInstall with ${how}? [y/N] `);
  terminal.close();
  return /^y/i.test(answer.trim());
}

let hasAgreed;

/** One answer stands for the whole run. */
async function mayUseApt(what) {
  hasAgreed ??= await askForApt(what);
  return hasAgreed;
}

async function installFromApt() {
  const batches = aptBatches({ system, engines, missing: missingEngines(), isInstalled });
  const libraries = system === 'ubuntu' && missingEngines().length ? `, and ${LIBRARIES}` : '';
  if (!batches.length || !(await mayUseApt(`${batches.flat().join(' ')}${libraries}`))) return;
  const apt = `${isRoot ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  attempt(`${apt} update`);
  for (const names of batches)
    attempt(`${apt} install -y --no-install-recommends ${names.join(' ')}`);
}

async function installFromPlaywright() {
  const names = missingEngines().join(' ');
  if (!names) return;
  console.log(`Downloading Playwright's builds of: ${names}`);
  run(`npx playwright install --no-shell ${names}`);
  if (system === 'other') return;
  const command = `npx playwright install-deps ${names}`;
  if (await mayUseApt(LIBRARIES)) attempt(command);
  else console.log(`If a browser does not start, run: ${command}`);
}

/** Without it, the test of an old browser is skipped. */
function installOldFirefox() {
  const canRun = process.platform === 'linux' && process.arch === 'x64';
  if (!canRun || !which('micromamba') || existsSync(OLD_FIREFOX)) return;
  console.log('Installing Firefox 68 from conda-forge');
  const where = `--prefix "${resolve(OLD_FIREFOX_FOLDER)}"`;
  attempt(`micromamba create -y -q ${where} --override-channels -c conda-forge firefox=68.12.0esr`);
}

await installFromApt();
await installFromPlaywright();
if (engines.includes('firefox')) installOldFirefox();
for (const name of engines) {
  const found = locateEngines()[name];
  if (!found) throw new Error(`${name} is missing and could not be installed.`);
  console.log(`${name}: ${found.executablePath ?? found.binary ?? "Playwright's build"}`);
}
