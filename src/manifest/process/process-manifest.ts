import { expectArgument } from '../../../polyfills/index.js';
import { parseURL, type Warning } from '../../core/index.js';
import type { Manifest, ManifestURLs } from '../types.js';
import { type ManifestFinding, putIntoWords } from '../warnings.js';
import { isLiteralColor } from './color.js';
import { readMembers } from './members.js';
import { parseSource } from './parse-source.js';

/**
 * Turns a manifest's text, bytes or parsed JSON into typed members. No content makes it throw: what
 * cannot be used is dropped with a warning, and what cannot be parsed gives the defaults.
 */
export function processManifest(
  source: string | Uint8Array | object,
  urls: ManifestURLs,
): { manifest: Manifest; warnings: Warning[] } {
  const absolute = (name: keyof ManifestURLs): string => {
    const url = parseURL(urls?.[name]);
    expectArgument(url, name, 'an absolute URL');
    return url.href;
  };
  const resolved = { manifestURL: absolute('manifestURL'), documentURL: absolute('documentURL') };
  const findings: ManifestFinding[] = [];
  const input = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const isUnparsed = typeof input === 'string' || ArrayBuffer.isView(input);
  const json = isUnparsed ? parseSource(input as string | Uint8Array, findings) : input;
  const manifest = readMembers(json === undefined ? {} : json, resolved, isLiteralColor, findings);
  return { manifest, warnings: findings.map(putIntoWords) };
}
