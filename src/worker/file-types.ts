// Apps on a phone share files without a name, or with a type that says nothing.
import { typeOfName, usualExtensionOf } from '../core/index.js';

const SAYS_NOTHING = /^$|^application\/octet-stream$|\/\*$/;

const essenceOf = (type: string): string => type.replace(/;.*/, '').trim();

function extensionFor(type: string): string {
  const subtype = /\/(?:x-)?([a-z\d]{1,8})$/.exec(type)?.[1];
  return usualExtensionOf(type) ?? subtype ?? 'bin';
}

/** The file, with a name from its type or a type from its name, where it came without. */
export function completeFile(file: File): File {
  const given = essenceOf(file.type);
  const name = file.name || `shared.${extensionFor(given)}`;
  const type = (SAYS_NOTHING.test(given) && typeOfName(name)) || file.type;
  const isComplete = name === file.name && type === file.type;
  return isComplete ? file : new File([file], name, { type, lastModified: file.lastModified });
}

/** `accept` is `.ext`, `type/subtype`, `type/*`, or `*` for both. */
export function isAccepted({ name, type }: File, accept: string): boolean {
  if (accept.startsWith('.')) return name.toLowerCase().endsWith(accept.toLowerCase());
  const essence = essenceOf(type);
  if (accept.endsWith('/*')) return accept === '*/*' || essence.startsWith(accept.slice(0, -1));
  return essence === accept;
}
