import type { SignalOptions, Warning } from '../../core/index.js';
import { readMembers } from '../process/members.js';
import { parseSource } from '../process/parse-source.js';
import type { Manifest } from '../types.js';
import { type ManifestFinding, putIntoWords } from '../warnings.js';
import { DEFAULT_TIMEOUT, fetchManifest } from './fetch-manifest.js';
import { credentialsFor, findManifestLink } from './find-link.js';

export interface LoadManifestOptions extends SignalOptions {
  /** Default: the `href` of the page's first manifest link. */
  url?: string;
  /** In seconds. Default: 10. */
  timeout?: number;
}

export interface LoadedManifest {
  manifest: Manifest | null;
  warnings: Warning[];
}

const NEEDS_AN_ELEMENT = /current|inherit|initial|unset|revert|(var|env|attr|dark)\(/i;

/** The browser knows more colours than `processManifest` can. A worker has no `CSS` to ask. */
const isColor = (text: string): boolean =>
  (typeof CSS === 'undefined' || CSS.supports('color', text)) && !NEEDS_AN_ELEMENT.test(text);

const failed = (finding: ManifestFinding): LoadedManifest => ({
  manifest: null,
  warnings: [putIntoWords(finding)],
});

/** `loadManifest`, with a choice of how to fetch. */
export async function loadManifestBy(
  fetch: typeof fetchManifest,
  options: LoadManifestOptions,
): Promise<LoadedManifest> {
  const { signal, timeout = DEFAULT_TIMEOUT } = options;
  const link = !options.url && typeof document === 'object' ? await findManifestLink() : undefined;
  const url = options.url || link?.href;
  if (!url) return failed({ code: 'manifest-missing' });

  const fetched = await fetch({ url, credentials: credentialsFor(link), timeout, signal });
  if ('failure' in fetched) return failed(fetched.failure);

  const findings: ManifestFinding[] = [];
  const json = parseSource(fetched.bytes, findings);
  const urls = { manifestURL: fetched.url, documentURL: location.href };
  const manifest = json === undefined ? null : readMembers(json, urls, isColor, findings);
  return { manifest, warnings: findings.map(putIntoWords) };
}

/** Fetches and processes the page's manifest. Never rejects: a failure gives `null` and a warning. */
export function loadManifest(options: LoadManifestOptions = {}): Promise<LoadedManifest> {
  return loadManifestBy(fetchManifest, options);
}
