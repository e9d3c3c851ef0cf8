import type { LocalizedText } from '../types.js';
import { icons } from './images.js';
import { direction, language } from './presentation.js';
import { dictionary, isObject, record, refine, text } from './readers.js';

const localizedText = dictionary<LocalizedText>(language, (tag) => (source, path, context) => {
  const entry = typeof source === 'string' ? { value: source } : source;
  const shape = { value: text, lang: language, dir: direction };
  const read = record<Partial<LocalizedText>>(shape)(entry, path, context);
  const hasBadLanguage = isObject(entry) && entry.lang && !read?.lang;
  if (!read || hasBadLanguage) return undefined;
  const { value, lang = tag, dir = context.dir ?? 'auto' } = read;
  return value === undefined
    ? context.warn('missing-member', `${path}.value`)
    : { value, lang, dir };
});

/** The manifest's `dir`, which localized text falls back on. */
export const defaultDirection = refine(direction, (dir, _path, context) => {
  context.dir = dir;
  return dir;
});

export const LOCALIZED_MEMBERS = {
  name_localized: localizedText,
  short_name_localized: localizedText,
  description_localized: localizedText,
  icons_localized: dictionary(language, () => icons),
};
