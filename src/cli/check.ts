import type { Warning } from '../core/index.js';
import { type Manifest, processManifest, toText } from '../manifest/index.js';
import { checkImages } from './check-images.js';
import { findManifest, UNKNOWN_SITE } from './find-manifest.js';
import { InputError } from './input-error.js';
import { checkInstallable } from './installable.js';
import { createLocator, type Place } from './locate.js';

/** After one of these, there is no manifest to speak of. */
const FATAL = ['manifest-invalid-json', 'manifest-is-html', 'manifest-too-large'];
const ASK_FOR_URL = ' If that is your origin, give --url.';

const SHARE_NOTE = {
  code: 'share-needs-handler',
  path: 'share_target',
  message:
    'Shares are sent by POST, so the action needs a service worker or a server route. See handleShares in pwa-shim/worker.',
};

export interface Report {
  manifest: Manifest;
  warnings: (Warning & Place & { file: string })[];
  /** Advice, which does not fail the check. */
  notes: Warning[];
  /** Whether the images and Chromium's needs were checked too. */
  isWholeSite: boolean;
  uncheckedImages: number;
}

export async function check(input: string, address?: string): Promise<Report> {
  const found = await findManifest(input, address);
  const { documentURL, read } = found;
  const { bytes, url, name: file } = found.manifest;
  const { manifest, warnings } = processManifest(bytes, { manifestURL: url, documentURL });

  const fatal = warnings.find(({ code }) => FATAL.includes(code));
  if (fatal) {
    const place = /line (\d+), column (\d+)/.exec(fatal.message)?.slice(1) ?? [];
    // A wrong encoding, which comes first, may be why the JSON is broken.
    const cause = bytes.length ? warnings.map(({ message }) => message).join(' ') : 'It is empty.';
    throw new InputError(fatal.code, `${[file, ...place].join(':')} ${fatal.code} ${cause}`);
  }
  for (const warning of documentURL === UNKNOWN_SITE ? warnings : []) {
    if (warning.code === 'cross-origin') warning.message += ASK_FOR_URL;
  }

  const text = toText(bytes);
  const manifestURL = url.startsWith('data:') ? documentURL : url;
  const images = read && (await checkImages(manifest, { text, manifestURL }, read));
  const ofSite = images
    ? [...images.warnings, ...checkInstallable(manifest, text, found, images.measured)]
    : [];

  const locate = createLocator(text);
  return {
    manifest,
    warnings: [...warnings, ...ofSite]
      .map((warning) => ({ ...warning, file, ...locate(warning.path) }))
      .sort((a, b) => a.line - b.line || a.column - b.column),
    notes: manifest.share_target?.method === 'POST' ? [SHARE_NOTE] : [],
    isWholeSite: !!images,
    uncheckedImages: images?.unchecked ?? 0,
  };
}
