// Which files a picker's `types` allow, and what they mean for the name of a new file.

export interface FileType {
  mimeType: string;
  extensions: string[];
}

export interface Filter {
  types: FileType[];
  /** Whether `excludeAcceptAllOption` is set. */
  isStrict: boolean;
}

const ANY_TYPE = '*/*';
const EXTENSION = /\.[a-z\d+]+$/i;
/** As in "Plan v1.2", "Plan 1.2b" or "Take no.2". */
const VERSION = /\d\.\d[a-z\d]*$|\.\d+$/i;
const PATH_SEPARATORS = /[/\\]/g;

const extensionsOf = (types: FileType[]): string[] =>
  ([] as string[]).concat(...types.map(({ extensions }) => extensions));

const endsWithOneOf = (name: string, extensions: string[]): boolean =>
  extensions.some((extension) => name.toLowerCase().endsWith(extension.toLowerCase()));

const allowsEverything = (types: FileType[]): boolean =>
  !types.length ||
  types.some(({ mimeType, extensions }) => mimeType === ANY_TYPE && !extensions.length);

/** For the `accept` attribute of an input. */
export function toAccept({ types }: Filter): string {
  if (allowsEverything(types)) return '';
  const mimeTypes = types.map(({ mimeType }) => mimeType).filter((type) => type !== ANY_TYPE);
  return [...new Set([...extensionsOf(types), ...mimeTypes])].join();
}

/** An input's dialog lets the user switch to "All files", so a strict filter is applied afterwards too. */
export function isAllowed(
  { name, type }: Pick<File, 'name' | 'type'>,
  { types, isStrict }: Filter,
): boolean {
  if (!isStrict || allowsEverything(types) || endsWithOneOf(name, extensionsOf(types))) return true;
  return types.some(({ mimeType }) => mimeType === type || mimeType === type.replace(/\/.*/, '/*'));
}

/** Adds the first type's extension, as a save dialog does, to a name that needs one. */
export function completeName(given: string, { types, isStrict }: Filter): string {
  const name = given.replace(PATH_SEPARATORS, '_');
  const extensions = extensionsOf(types);
  const hasOtherExtension = EXTENSION.test(name) && !VERSION.test(name);
  const isComplete = endsWithOneOf(name, extensions) || (hasOtherExtension && !isStrict);
  return isComplete ? name : name + (extensions[0] ?? '');
}

/** Empty where the types do not say. */
export function mimeTypeOf(name: string, { types }: Filter): string {
  const isMatch = ({ mimeType, extensions }: FileType): boolean =>
    !mimeType.includes('*') && endsWithOneOf(name, extensions);
  return types.find(isMatch)?.mimeType ?? '';
}
