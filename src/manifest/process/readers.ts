import { isWithinScope, parseURL } from '../../core/index.js';
import type { ManifestURLs, TextDirection } from '../types.js';
import type { ManifestFinding } from '../warnings.js';
import { isObsolete } from './obsolete.js';

export interface UnknownMember {
  path: string;
  key: string;
  /** The known members that its object lacks. */
  absent: string[];
}

export interface Context extends ManifestURLs {
  /** Records a finding. Returns undefined, which is how a reader drops a value. */
  warn(code: ManifestFinding['code'], path: string, detail?: unknown): undefined;
  isColor(text: string): boolean;
  /** Hears of each member that no reader knows. */
  onUnknown?(member: UnknownMember): void;
  /** The paths of the list items that were dropped. */
  dropped: Set<string>;
  /** These are settled first, since other members depend on them. */
  startURL: string;
  scope: string;
  dir?: TextDirection;
}

/** Turns one JSON value into its processed form, or warns and returns undefined. */
export type Reader<Value> = (value: unknown, path: string, context: Context) => Value | undefined;

export type Shape<Value> = { [Key in keyof Value]-?: Reader<Value[Key]> };

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

export const has = (object: object, key: string): boolean => Object.keys(object).includes(key);

/** Passes on what `reader` accepts to a further check. */
export const refine =
  <From, To>(
    reader: Reader<From>,
    next: (value: From, path: string, context: Context) => To | undefined,
  ): Reader<To> =>
  (value, path, context) => {
    const read = reader(value, path, context);
    return read === undefined ? undefined : next(read, path, context);
  };

export const ofType =
  <Value>(test: (value: unknown) => boolean, expected: string): Reader<Value> =>
  (value, path, { warn }) =>
    test(value) ? (value as Value) : warn('wrong-type', path, expected);

export const string = ofType<string>((value) => typeof value === 'string', 'a string');
export const object = ofType<Record<string, unknown>>(isObject, 'an object');

// Not by trim(), which strips more than ASCII whitespace, nor by /\s+$/, which takes quadratic time.
const FIRST_TO_LAST_NON_SPACE = /[^\t\n\f\r ]([\s\S]*[^\t\n\f\r ])?/;

export const text = refine(string, (value) => FIRST_TO_LAST_NON_SPACE.exec(value)?.[0] ?? '');

export const lowerCase = refine(text, (value) => value.toLowerCase());

export const oneOf = <Value extends string>(...allowed: Value[]): Reader<Value> =>
  refine(lowerCase, (value, path, { warn }) =>
    allowed.includes(value as Value) ? (value as Value) : warn('unknown-value', path, allowed),
  );

/** For keywords that the specs compare to the letter, and Chromium does not. */
export const exactly =
  <Value>(reader: Reader<Value>): Reader<Value> =>
  (value, path, context) => {
    const read = reader(value, path, context);
    if (read && read !== value) context.warn('not-portable-case', path, read);
    return read;
  };

export const urlAgainst = (base: (context: Context) => string): Reader<string> =>
  refine(
    string,
    (value, path, context) =>
      (value && parseURL(value, base(context))?.href) || context.warn('invalid-url', path, value),
  );

export const url = urlAgainst((context) => context.manifestURL);

export const urlInScope = refine(url, (value, path, { scope, warn }) =>
  isWithinScope(value, scope) ? value : warn('out-of-scope', path, value),
);

export const list = <Item>(reader: Reader<Item>): Reader<Item[]> =>
  refine(ofType<unknown[]>(Array.isArray, 'an array'), (values, path, context) => {
    const items: Item[] = [];
    values.forEach((value, index) => {
      const itemPath = `${path}[${index}]`;
      const item = reader(value, itemPath, context);
      if (item === undefined) context.dropped.add(itemPath);
      else items.push(item);
    });
    return items;
  });

/** A list, or a lone item in its place. */
export const listOrOne =
  <Item>(reader: Reader<Item>): Reader<Item[]> =>
  (value, path, context) =>
    Array.isArray(value)
      ? list(reader)(value, path, context)
      : refine(reader, (item) => [item])(value, path, context);

/** An object whose keys are data. `readKey` must refuse `__proto__`. */
export const dictionary = <Value>(
  readKey: Reader<string>,
  readerFor: (key: string) => Reader<Value>,
): Reader<Record<string, Value>> =>
  refine(object, (source, path, context) => {
    const result: Record<string, Value> = {};
    for (const name of Object.keys(source)) {
      const key = readKey(name, `${path}.${name}`, context);
      const value = key && readerFor(key)(source[name], `${path}.${name}`, context);
      if (key && value) result[key] = value;
    }
    return result;
  });

/** An object with known members, read in the shape's order and returned in the source's. */
export const record = <Value extends object>(
  shape: Shape<Value>,
  required: (keyof Value & string)[] = [],
  defaults = (): Partial<Value> => ({}),
): Reader<Value> =>
  refine(object, (source, path, context) => {
    const pathTo = (key: string): string => (path ? `${path}.${key}` : key);
    const keys = Object.keys(source).filter((key) => source[key] !== undefined);
    const read = new Map<string, unknown>();
    for (const [key, reader] of Object.entries<Reader<unknown>>(shape)) {
      if (keys.includes(key)) read.set(key, reader(source[key], pathTo(key), context));
    }
    const result: Record<string, unknown> = {};
    for (const key of keys) {
      if (read.get(key) !== undefined) result[key] = read.get(key);
      if (read.has(key)) continue;
      const known = Object.keys(shape);
      if (isObsolete(key, pathTo(key), known)) context.warn('obsolete-member', pathTo(key), key);
      context.onUnknown?.({
        path: pathTo(key),
        key,
        absent: known.filter((each) => !read.has(each)),
      });
    }
    const missing = required.filter((key) => !result[key]);
    for (const key of missing) {
      // A member that its reader dropped has had its warning.
      if (!keys.includes(key) || result[key] === '') context.warn('missing-member', pathTo(key));
    }
    for (const [key, value] of Object.entries(defaults())) result[key] ||= value;
    return missing.length ? undefined : (result as Value);
  });

/** Drops an empty list or dictionary. One whose items were all dropped has had its warnings. */
export const nonEmpty =
  <Value extends object>(reader: Reader<Value>): Reader<Value> =>
  (source, path, context) =>
    refine(reader, (value) => {
      if (Object.keys(value).length) return value;
      return Object.keys(source as object).length
        ? undefined
        : context.warn('missing-member', path);
    })(source, path, context);
