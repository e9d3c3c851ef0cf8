import { type Finding, type SignalOptions, toWarning, type Warning } from '../../core/index.js';
import { readMembers } from '../process/members.js';
import { parseSource } from '../process/parse-source.js';
import type { Manifest } from '../types.js';
import { fetchManifest } from './fetch-manifest.js';
import { findManifestLink } from './find-link.js';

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

const failed = (finding: Finding): LoadedManifest => ({
  manifest: null,
  warnings: [toWarning(finding)],
});

/** Fetches and processes the page's manifest. Never rejects: a failure gives `null` and a warning. */
export async function loadManifest(options: LoadManifestOptions = {}): Promise<LoadedManifest> {
  const { signal, timeout = 10 } = options;
  const link = !options.url && typeof document === 'object' ? await findManifestLink() : undefined;
  const url = options.url || link?.href;
  if (!url) return failed({ code: 'manifest-missing' });

  const credentials = link?.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
  const fetched = await fetchManifest({ url, credentials, timeout, signal });
  if ('failure' in fetched) return failed(fetched.failure);

  const findings: Finding[] = [];
  const json = parseSource(fetched.bytes, findings);
  const urls = { manifestURL: fetched.url, documentURL: location.href };
  const manifest = json === undefined ? null : readMembers(json, urls, isColor, findings);
  return { manifest, warnings: findings.map(toWarning) };
}
