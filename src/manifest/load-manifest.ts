import {
  createAbortController,
  createLifetime,
  type Finding,
  type SignalOptions,
  toWarnings,
  type Warning,
  warnOfPart,
} from '../core/index.js';
import { findManifestLink } from './find-link.js';
import { readMembers } from './members.js';
import { LARGEST_MANIFEST } from './parse-source.js';
import type { Manifest, ManifestURLs } from './types.js';

export interface LoadManifestOptions extends SignalOptions {
  /** Default: the `href` of the page's first manifest link. */
  url?: string;
  /** In seconds. Default: 10. */
  timeout?: number;
}

/** The browser knows the colours, which saves a table of names. These need an element to resolve. */
const isColor = (text: string): boolean =>
  (typeof CSS === 'undefined' || CSS.supports('color', text)) &&
  !/current|inherit|initial|unset|revert|(var|env|attr|dark)\(/i.test(text);

/** Reads no further than is needed to see that the body is too large. */
async function readBody(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const bytes = new Uint8Array(LARGEST_MANIFEST + 1);
  let size = 0;
  while (size < bytes.length) {
    const { value } = await reader.read();
    if (!value) break;
    bytes.set(value.subarray(0, bytes.length - size), size);
    size += value.length;
  }
  return bytes.subarray(0, size);
}

async function readManifest(
  bytes: Uint8Array,
  urls: ManifestURLs,
  findings: Finding[],
): Promise<Manifest | undefined> {
  let manifest: Manifest | undefined;
  try {
    if (bytes.length > LARGEST_MANIFEST) return void findings.push(['manifest-too-large']);
    let isUsual = true;
    const json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    const giveUp = (): undefined => {
      isUsual = false;
    };
    manifest = readMembers(json, urls, isColor, findings, { onUnknown: giveUp, tolerate: giveUp });
    if (isUsual) return manifest;
  } catch {
    // The part reads more forms, and can say what is wrong.
  }
  const part = await import('./unusual.part.js').catch(warnOfPart);
  if (!part) return manifest;
  findings.length = 0;
  const json = part.parseSource(bytes, findings);
  return json === undefined ? json : readMembers(json, urls, isColor, findings, part);
}

async function fetchManifest(
  { url, signal, timeout = 10 }: LoadManifestOptions,
  findings: Finding[],
): Promise<Manifest | undefined> {
  const link = typeof document === 'object' && !url ? await findManifestLink() : null;
  const href = link ? link.getAttribute('href') && link.href : url;
  if (!href) return void findings.push(['manifest-missing']);

  const lifetime = createLifetime(signal);
  const timer = setTimeout(lifetime.dispose, timeout * 1000);
  const request = createAbortController();
  lifetime.add(() => {
    clearTimeout(timer);
    request?.abort();
  });
  try {
    const credentials = link?.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
    const response = await fetch(href, { credentials, signal: request?.signal });
    if (!response.ok)
      return void findings.push(['manifest-http-error', undefined, response.status]);
    const urls = { manifestURL: response.url || href, documentURL: location.href };
    return await readManifest(await readBody(response), urls, findings);
  } catch (error) {
    if (signal?.aborted) findings.push(['manifest-aborted']);
    else if (lifetime.isOver) findings.push(['manifest-timeout', undefined, timeout]);
    else findings.push(['manifest-unreachable', undefined, error]);
    return undefined;
  } finally {
    lifetime.dispose();
  }
}

/** Fetches and processes the page's manifest. Never rejects: a failure gives `null` and a warning. */
export async function loadManifest(
  options: LoadManifestOptions = {},
): Promise<{ manifest: Manifest | null; warnings: Warning[] }> {
  const findings: Finding[] = [];
  const manifest = (await fetchManifest(options, findings)) || null;
  return { manifest, warnings: await toWarnings(findings) };
}
