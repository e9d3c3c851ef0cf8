import type { ClientMode, FileHandler, ProtocolHandler } from '../types.js';
import { icons, mimeType } from './images.js';
import {
  dictionary,
  exactly,
  list,
  listOrOne,
  lowerCase,
  nonEmpty,
  oneOf,
  type Reader,
  record,
  refine,
  string,
  text,
  urlInScope,
} from './readers.js';
import { tolerate } from './tolerate.js';

const TOP_LEVEL_TYPE =
  /^(application|audio|example|font|haptics|image|message|model|multipart|text|video|x-.+)\//;
const SCHEME =
  /^(web\+[a-z]+|bitcoin|ftps?|geo|im|ircs?|magnet|mailto|matrix|mms|news|nntp|openpgp4fpr|sftp|sip|sms|smsto|ssh|tel|urn|webcal|wtai|xmpp)$/;

const acceptedType = refine(mimeType, (type, path, { warn }) =>
  TOP_LEVEL_TYPE.test(type) ? type : warn('invalid-mime-type', path, type),
);

export const extension = refine(string, (value, path, context) =>
  /^\.[a-z\d+.]{1,15}$/i.test(value) ? value : tolerate('extension', value, path, context),
);

const extensions: Reader<string[]> = (value, path, context) => {
  if (typeof value === 'string') context.warn('not-portable-type', path, 'an array');
  return nonEmpty(listOrOne(extension))(value, path, context);
};

const firstOf = <Value extends string>(...allowed: Value[]): Reader<Value> =>
  refine(listOrOne(exactly(oneOf(...allowed))), ([first]) => first);

export const fileHandlers = list(
  record<FileHandler>(
    {
      action: urlInScope,
      name: text,
      icons,
      accept: nonEmpty(dictionary(acceptedType, () => extensions)),
      launch_type(value, path, context) {
        if (Array.isArray(value)) context.warn('not-portable-type', path, 'a string');
        return firstOf('single-client', 'multiple-clients')(value, path, context);
      },
    },
    ['action', 'accept'],
    () => ({ launch_type: 'single-client' }),
  ),
);

const protocolHandler = record<ProtocolHandler>(
  {
    protocol: refine(lowerCase, (scheme, path, context) =>
      SCHEME.test(scheme) ? scheme : tolerate('protocol', scheme, path, context),
    ),
    url: refine(urlInScope, (url, path, { warn }) =>
      url.includes('%s') ? url : warn('missing-placeholder', path),
    ),
  },
  ['protocol', 'url'],
);

export const protocolHandlers: Reader<ProtocolHandler[]> = (value, listPath, context) => {
  const seen = new Set<string>();
  const unique = refine(protocolHandler, (handler, path, { warn }) => {
    const pair = `${handler.protocol} ${handler.url}`;
    if (seen.has(pair)) return warn('duplicate-handler', path);
    if (seen.has(handler.url)) warn('not-portable-shared-url', `${path}.url`);
    seen.add(pair).add(handler.url);
    return handler;
  });
  return list(unique)(value, listPath, context);
};

export const launchHandler = record<{ client_mode: ClientMode }>(
  { client_mode: firstOf('auto', 'navigate-new', 'navigate-existing', 'focus-existing') },
  [],
  () => ({ client_mode: 'auto' }),
);
