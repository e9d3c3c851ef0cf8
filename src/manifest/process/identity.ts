import { isWithinScope, siteOf, toScope, withoutFragment } from '../../core/index.js';
import { defaultScope } from './context.js';
import { type Context, type Reader, refine, url, urlAgainst } from './readers.js';

const onPageOrigin = (reader: Reader<string>): Reader<string> =>
  refine(reader, (value, path, { documentURL, warn }) => {
    const page = new URL(documentURL);
    return isWithinScope(value, `${siteOf(page)}/`) ? value : warn('cross-origin', path, value);
  });

export const startURL = refine(onPageOrigin(url), (value, _path, context) => {
  context.startURL = value;
  context.scope = defaultScope(value);
  return value;
});

export const id = refine(
  onPageOrigin(urlAgainst((context: Context) => siteOf(new URL(context.startURL)))),
  withoutFragment,
);

export const scope = refine(url, (value, path, context) => {
  const prefix = toScope(new URL(value));
  if (!isWithinScope(context.startURL, prefix))
    return context.warn('scope-excludes-start', path, value);
  context.scope = prefix;
  return prefix;
});
