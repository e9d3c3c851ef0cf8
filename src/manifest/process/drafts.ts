import type { Manifest, ManifestOverride, UserPreferences } from '../types.js';
import { parseConditions } from './conditions.js';
import { IMAGE_MEMBERS } from './images.js';
import { COLOR_MEMBERS, language, TEXT_MEMBERS } from './presentation.js';
import {
  dictionary,
  has,
  list,
  object,
  type Reader,
  record,
  refine,
  type Shape,
  string,
} from './readers.js';

/** Unlike the manifest, an override is told of each member that it cannot have. */
const only = (shape: Record<string, Reader<unknown>>): Reader<object> =>
  refine(object, (source, path, context) => {
    for (const key of Object.keys(source)) {
      if (!has(shape, key)) context.warn('not-overridable', `${path}.${key}`);
    }
    return record(shape)(source, path, context);
  });

/** Keeps each item in step with the one that it overrides, whatever was dropped from either list. */
const inStep = (reader: Reader<object>): Reader<object[]> =>
  list((value, path, context) =>
    context.dropped.has(path.replace(/^.*?\.(?=(shortcuts|icons)\[)/, ''))
      ? undefined
      : (reader(value, path, context) ?? {}),
  );

function overrideOf(
  texts: Record<string, Reader<unknown>>,
  image: Record<string, Reader<unknown>>,
  others: Record<string, Reader<unknown>>,
): Reader<ManifestOverride> {
  const presentation = { ...texts, icons: inStep(only(image)) };
  return only({ ...presentation, ...others, shortcuts: inStep(only(presentation)) });
}

const conditions = refine(string, (key, path, { warn }) =>
  parseConditions(key) ? key : warn('unknown-condition', path),
);

type DraftMembers = Pick<Manifest, 'user_preferences' | 'translations' | 'overrides'>;

export function draftMembers(): Shape<DraftMembers> {
  const theme = overrideOf({}, { src: IMAGE_MEMBERS.src, type: IMAGE_MEMBERS.type }, COLOR_MEMBERS);
  const preferences: Reader<UserPreferences> = only({
    color_scheme: only({ dark: theme, light: theme }),
  });
  const translation = overrideOf(TEXT_MEMBERS, IMAGE_MEMBERS, { user_preferences: preferences });
  const override = overrideOf(TEXT_MEMBERS, IMAGE_MEMBERS, COLOR_MEMBERS);
  return {
    user_preferences: preferences,
    translations: dictionary(language, () => translation),
    overrides: dictionary(conditions, () => override),
  };
}
