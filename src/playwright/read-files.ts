import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { expectArgument } from '../../polyfills/index.js';
import type { SentFile } from './protocol.js';

/** A path, or a file that is made in the test, as for Playwright's `setInputFiles`. */
export type FileToOpen = string | { name: string; buffer: Uint8Array; mimeType?: string };

export async function readFileToOpen(file: FileToOpen): Promise<SentFile> {
  const given =
    typeof file === 'string' ? { name: basename(file), buffer: await readFile(file) } : file;
  expectArgument(given?.name && given.buffer, 'Each of files', 'a path or { name, buffer }');
  const { name, buffer, mimeType } = given as Exclude<FileToOpen, string>;
  return { name, type: mimeType ?? '', base64: Buffer.from(buffer).toString('base64') };
}
