import { stripComments } from 'jsonc-parser';
import type { Warning } from '../core/index.js';
import { type Manifest, processManifest, toText } from '../manifest/index.js';
import { type Found, findManifest, UNKNOWN_SITE } from './input/find-manifest.js';
import { InputError } from './input/input-error.js';
import { createLocator, type Place } from './locate.js';
import { checkImages } from './rules/images.js';
import { checkInstallable, type Verdict } from './rules/installable.js';
import { checkFileTypes, checkOwnURLs, checkShareTypes, checkStartURL } from './rules/launches.js';
import { withMisspellings } from './rules/misspellings.js';
import { notesFor } from './rules/notes.js';
import type { Site } from './rules/site.js';

/** After one of these, there is no manifest to speak of. */
const FATAL = ['manifest-invalid-json', 'manifest-is-html', 'manifest-too-large'];
const ASK_FOR_URL = ' If that is your origin, give --url.';
const MOST_OF_ONE_CODE = 50;
const LONGEST_MESSAGE = 1000;

export interface CheckOptions {
  url?: string;
  headers: string[];
  ignore: string[];
}

export interface Placed extends Warning, Place {
  file: string;
  /** For `not-installable`, the path of the warning that tells of the same mistake. */
  causedBy?: string;
}

export interface Report {
  manifest: Manifest;
  warnings: Placed[];
  /** How many more warnings there are. */
  omitted: number;
  notes: Warning[];
  /** `null` for a lone file, whose images and page are unknown. */
  installable: boolean | null;
  uncheckedImages: number;
}

/** Throws where there is no manifest to speak of. */
function readSite(found: Found): { site: Site; text: string; warnings: Warning[] } {
  const { documentURL } = found;
  const { bytes, url, name } = found.manifest;
  const { manifest, warnings } = processManifest(bytes, { manifestURL: url, documentURL });

  const fatal = warnings.find(({ code }) => FATAL.includes(code));
  if (fatal) {
    const place = /line (\d+), column (\d+)/.exec(fatal.message)?.slice(1) ?? [];
    // A wrong encoding, which comes first, may be why the JSON is broken.
    const cause = bytes.length ? warnings.map(({ message }) => message).join(' ') : 'It is empty.';
    throw new InputError(fatal.code, `${[name, ...place].join(':')} ${fatal.code} ${cause}`);
  }
  for (const warning of documentURL.startsWith(UNKNOWN_SITE) ? warnings : []) {
    if (warning.code === 'cross-origin') warning.message += ASK_FOR_URL;
  }
  const text = toText(bytes);
  const source = Object(JSON.parse(stripComments(text)));
  const baseURL = url.startsWith('data:') ? documentURL : url;
  return { site: { found, manifest, source, baseURL }, text, warnings };
}

function firstOfEachCode(warnings: Verdict[]): Verdict[] {
  const counts = new Map<string, number>();
  return warnings.filter(({ code }) => {
    const count = (counts.get(code) ?? 0) + 1;
    counts.set(code, count);
    return count <= MOST_OF_ONE_CODE;
  });
}

export async function check(input: string, options: CheckOptions): Promise<Report> {
  const found = await findManifest(input, options);
  const { site, text, warnings: ofReader } = readSite(found);
  const [images, ofStart] = await Promise.all([
    found.read && checkImages(site, found.read),
    checkStartURL(site),
  ]);
  const mistakes = [
    ...withMisspellings(ofReader, site),
    ...checkFileTypes(site),
    ...checkOwnURLs(site),
    ...checkShareTypes(site),
    ...ofStart,
    ...(images?.warnings ?? []),
  ];
  const verdicts = images ? checkInstallable(site, images, mistakes) : [];

  const isWanted = ({ code }: Warning): boolean => !options.ignore.includes(code);
  const all = [...mistakes, ...verdicts].filter(isWanted);
  const shown = firstOfEachCode(all);
  const locate = createLocator(text);
  const place = ({ code, path, message, cause }: Verdict): Placed => ({
    code,
    path,
    message: message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message,
    causedBy: cause && shown.includes(cause) ? cause.path : undefined,
    file: found.manifest.name,
    ...locate(path),
  });
  return {
    manifest: site.manifest,
    warnings: shown.map(place).sort((a, b) => a.line - b.line || a.column - b.column),
    omitted: all.length - shown.length,
    notes: notesFor(site).filter(isWanted),
    installable: images ? !verdicts.length : null,
    uncheckedImages: images?.unchecked ?? 0,
  };
}
