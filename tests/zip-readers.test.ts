// Our ZIP files, unpacked over a real folder by the programs that users have.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { which } from '../e2e/engines/locate.js';
import { createZip } from '../src/files/saves/zip.js';
import { FileReader } from './simulated-user/file-reader.js';

/** By the names of the program, how it unpacks `../a.zip`. */
const READERS = [
  ['unzip', ['unzip'], ['-o', '../a.zip']],
  ['7-Zip', ['7zz', '7z'], ['x', '-y', '../a.zip']],
  ['bsdtar', ['bsdtar'], ['-xf', '../a.zip']],
  ['bsdtar, from a pipe', ['bsdtar'], ['-xf', '-']],
  ['Python', ['python3'], ['-m', 'zipfile', '-e', '../a.zip', '.']],
];

const FILES = {
  'é.md': Buffer.from('new é'),
  '日本語.md': Buffer.from('new 日本語'),
  '.gitignore': Buffer.from('dist'),
  'empty.txt': Buffer.alloc(0),
  // More than one chunk, with a header's signature inside.
  'sub 😀/large.bin': Buffer.concat([Buffer.from('PK\x07\x08PK\x03\x04'), randomBytes(5e6)]),
};

beforeEach(() => void vi.stubGlobal('FileReader', FileReader));

function unpack(program, args, zip) {
  const outer = mkdtempSync(join(tmpdir(), 'pwa-shim-'));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  const cwd = join(outer, 'notes');
  mkdirSync(cwd);
  for (const name of ['é.md', '日本語.md']) writeFileSync(join(cwd, name), 'old');
  writeFileSync(join(outer, 'a.zip'), zip);
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const input = args.includes('-') ? zip : undefined;
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, input });
  expect([status, String(stderr)]).toEqual([0, '']);
  expect(String(stdout)).not.toMatch(/warning|error/i);
  return cwd;
}

test.for(READERS)('%s puts each file on its original', async ([, names, args], { skip }) => {
  const program = which(...names);
  skip(!program && !process.env.CI, `needs ${names[0]}`);
  const entries = Object.entries(FILES).map(([name, bytes]) => ({
    name,
    content: new Blob([bytes]),
  }));
  const zip = await createZip([{ name: 'new folder' }, ...entries]);
  const folder = unpack(program, args, Buffer.from(await zip.arrayBuffer()));

  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(
    [...Object.keys(FILES), 'new folder', 'sub 😀'].sort(),
  );
  for (const [name, bytes] of Object.entries(FILES))
    expect(readFileSync(join(folder, name)).equals(bytes), name).toBe(true);
  const modeOf = (name) => statSync(join(folder, name)).mode & 0o700;
  expect([modeOf('.gitignore'), modeOf('new folder')]).toEqual([0o600, 0o700]);
});
