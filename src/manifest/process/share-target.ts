import type { ShareTarget } from '../types.js';
import { extension } from './handlers.js';
import { mimeType } from './images.js';
import {
  listOrOne,
  nonEmpty,
  object,
  oneOf,
  record,
  refine,
  string,
  text,
  urlInScope,
} from './readers.js';

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

const accepted = refine(string, (value, path, context) =>
  (value[0] === '.' ? extension : mimeType)(value, path, context),
);

const bucket = record({ name: text, accept: nonEmpty(listOrOne(accepted)) }, ['name', 'accept']);

const members = record<ShareTarget>(
  {
    action: urlInScope,
    method: refine(oneOf('get', 'post'), (method) => method.toUpperCase() as 'GET' | 'POST'),
    enctype: oneOf(URL_ENCODED, MULTIPART),
    params: record<ShareTarget['params']>({
      title: text,
      text,
      url: text,
      files: listOrOne(bucket),
    }),
  },
  ['action', 'params'],
);

/** https://w3c.github.io/web-share-target/#share_target-member */
export const shareTarget = refine(object, (source, path, context) => {
  const read = members(source, path, context);
  // A method or an enctype that is given and unknown must not turn into the default.
  if (!read || (source.method && !read.method) || (source.enctype && !read.enctype)) {
    return undefined;
  }
  read.method ??= 'GET';
  read.enctype ??= URL_ENCODED;
  const isValid = read.enctype === MULTIPART ? read.method === 'POST' : !read.params.files?.length;
  return isValid ? read : context.warn('invalid-share-target', path);
});
