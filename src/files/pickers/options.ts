// The spec's checks of a picker's options. Each throws a `TypeError`.
import {
  expectArgument,
  type Slots,
  toDictionary,
  toFrozenArray,
} from '../../../polyfills/index.js';
import type { FileType, Filter } from './filter.js';

const MIME_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;
const EXTENSION = /^\.[a-z\d+.]{0,14}[a-z\d+]$/i;
const ID = /^[\w-]{0,32}$/;
const WELL_KNOWN_FOLDER = /^(desktop|documents|downloads|music|pictures|videos)$/;

function readType([key, given]: [string, unknown]): FileType {
  const mimeType = key.trim().toLowerCase();
  expectArgument(MIME_TYPE.test(mimeType), `"${key}" in types`, 'a MIME type without parameters');
  const isList = Symbol.iterator in Object(given) && typeof given !== 'string';
  const extensions = Array.from(isList ? (given as unknown[]) : [given], String);
  for (const extension of extensions) {
    expectArgument(
      EXTENSION.test(extension),
      `"${extension}" in types`,
      'an extension such as ".txt"',
    );
  }
  return { mimeType, extensions };
}

/**
 * The spec's "process accept types".
 * https://wicg.github.io/file-system-access/#process-accept-types
 */
export function readFilter({ types: given = [], excludeAcceptAllOption }: Slots): Filter {
  const groups = toFrozenArray(given, 'types', ({ accept }) =>
    Object.entries(toDictionary(accept, 'accept')).map(readType),
  );
  const isStrict = !!excludeAcceptAllOption;
  expectArgument(groups.length || !isStrict, 'types', 'given with excludeAcceptAllOption');
  return { types: ([] as FileType[]).concat(...groups), isStrict };
}

/** Checks what all three pickers take, and returns the options. */
export function readOptions(given: unknown): Slots {
  const options = toDictionary(given, 'options');
  const { id = '', startIn = 'desktop' } = options;
  expectArgument(ID.test(String(id)), 'id', 'at most 32 letters, digits, "_" and "-"');
  const isHandle = 'kind' in Object(startIn);
  expectArgument(
    isHandle || WELL_KNOWN_FOLDER.test(String(startIn)),
    'startIn',
    'a handle or a well-known folder',
  );
  return options;
}
