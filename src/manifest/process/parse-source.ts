import type { ManifestFinding } from '../warnings.js';

export const LARGEST_MANIFEST = 1024 * 1024;

// Each branch also matches when it is never closed, which keeps the search linear.
const STRING_OR_COMMENT = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

function decode(bytes: Uint8Array, findings: ManifestFinding[]): string {
  // JSON starts with ASCII, so UTF-16 shows in the first two bytes, with a byte order mark or without.
  const [first, second] = bytes;
  const isBigEndian = first === 0xfe || first === 0;
  const encoding = isBigEndian ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    findings.push({ code: 'manifest-not-utf8' });
    return new TextDecoder(encoding).decode(bytes);
  }
}

/** A manifest's text, without a byte order mark. */
export const toText = (source: string | Uint8Array, findings: ManifestFinding[] = []): string =>
  typeof source === 'string' ? source.replace(/^\ufeff/, '') : decode(source, findings);

/** Turns a manifest's bytes or text into JSON. Returns undefined, with a finding, if it cannot. */
export function parseSource(source: string | Uint8Array, findings: ManifestFinding[]): unknown {
  const isTooLarge =
    source.length > LARGEST_MANIFEST ||
    (typeof source === 'string' && new TextEncoder().encode(source).length > LARGEST_MANIFEST);
  if (isTooLarge) {
    findings.push({ code: 'manifest-too-large' });
    return undefined;
  }
  const text = toText(source, findings);
  // Comments become spaces, so that an error is still reported at its own line and column.
  const json = text.replace(STRING_OR_COMMENT, (match) =>
    match[0] === '"' ? match : match.replace(/./g, ' '),
  );
  try {
    const value: unknown = JSON.parse(json);
    if (json !== text) findings.push({ code: 'not-portable-comments' });
    return value;
  } catch {
    const isHTML = /^\s*</.test(text);
    findings.push({ code: isHTML ? 'manifest-is-html' : 'manifest-invalid-json', detail: json });
    return undefined;
  }
}
