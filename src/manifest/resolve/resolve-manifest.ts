import { expectArgument } from '../../../polyfills/index.js';
import { preferredColorScheme } from '../../core/index.js';
import { parseConditions } from '../process/conditions.js';
import type { LocalizedText, Manifest, ManifestOverride } from '../types.js';
import { canonicalLanguage, isWithinLanguage, matchLanguage } from './match-language.js';

export interface ResolveOptions {
  /** Default: the browser's, or `light` without one. */
  colorScheme?: 'dark' | 'light';
  /** The most wanted first. Default: `navigator.languages`, or none without a window. */
  languages?: readonly string[];
}

type Members = Record<string, unknown>;

const VARIANT = /_localized$|^(color_scheme_dark|user_preferences|translations|overrides)$/;
const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b(?!-Latn)|-(Arab|Hebr)\b/i;

/** A copy, without the members that hold variants. */
function plainCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(plainCopy) as Value;
  if (typeof value !== 'object' || !value) return value;
  const copy: Members = {};
  for (const [key, member] of Object.entries(value)) {
    if (key.includes('/') || !VARIANT.test(key)) copy[key] = plainCopy(member);
  }
  return copy as Value;
}

/**
 * The manifest for a language and a colour scheme. The result holds no variants, so resolve the
 * original again when either changes.
 */
export function resolveManifest(manifest: Manifest, options: ResolveOptions = {}): Manifest {
  expectArgument(manifest?.shortcuts, 'manifest', 'a processed manifest');
  const {
    colorScheme = preferredColorScheme(),
    languages = typeof window === 'object' ? navigator.languages : [],
  } = options;
  const result = plainCopy(manifest);

  /** The manifest's own language competes too, and then there is no variant to apply. */
  const choose = (tags: string[]): string | undefined => {
    const best = matchLanguage(manifest.lang ? [...tags, manifest.lang] : tags, languages);
    return tags.find((tag) => tag === best);
  };
  const setLanguage = (lang: string, dir = RIGHT_TO_LEFT.test(lang) ? 'rtl' : 'ltr'): void => {
    Object.assign(result, { lang, dir });
  };

  function merge(target: Members, override: ManifestOverride = {}): void {
    for (const [key, value] of Object.entries(override)) {
      if (key === 'user_preferences')
        merge(target, override.user_preferences?.color_scheme?.[colorScheme]);
      else if (!Array.isArray(value)) target[key] = value;
      else {
        (target[key] as Members[]).forEach((item, index) => {
          merge(item, value[index]);
        });
      }
    }
  }

  function localize(target: Members, key: string, variants: unknown): void {
    if (!key.endsWith('_localized')) return;
    const tag = choose(Object.keys(variants as Members));
    const variant = tag && plainCopy((variants as Record<string, LocalizedText | unknown[]>)[tag]);
    if (!variant) return;
    target[key.replace('_localized', '')] = Array.isArray(variant) ? variant : variant.value;
    if (
      !Array.isArray(variant) &&
      (target === root ? key === 'name_localized' : !manifest.name_localized)
    ) {
      setLanguage(variant.lang, variant.dir === 'auto' ? undefined : variant.dir);
    }
  }

  function applyOverrides(overrides: Record<string, ManifestOverride>): void {
    const rules = Object.entries(overrides).map(([key, override]) => ({
      override,
      conditions: parseConditions(key) ?? [],
    }));
    const tags: string[] = [];
    for (const { conditions } of rules) {
      for (const [feature, value] of conditions) if (feature === 'language') tags.push(value);
    }
    const chosen = choose(tags) ?? '';
    for (const { override, conditions } of rules) {
      const holds = conditions.every(([feature, value]) =>
        feature === 'language' ? isWithinLanguage(chosen, value) : value === colorScheme,
      );
      if (!holds) continue;
      merge(root, override);
      if (conditions.some(([feature]) => feature === 'language')) {
        setLanguage(canonicalLanguage(chosen) ?? chosen);
      }
    }
  }

  const root = result as unknown as Members;
  // In the order that they were written, so that the last wins a conflict.
  for (const [key, value] of Object.entries(manifest)) {
    localize(root, key, value);
    if (key === 'color_scheme_dark' && colorScheme === 'dark') merge(root, value);
    if (key === 'user_preferences') merge(root, { user_preferences: value });
    if (key === 'overrides') applyOverrides(value);
    if (key === 'translations') {
      const tag = choose(Object.keys(value));
      if (tag) setLanguage(tag);
      if (tag) merge(root, value[tag]);
    }
    if (key === 'shortcuts') {
      manifest.shortcuts.forEach((shortcut, index) => {
        const target = (root.shortcuts as Members[])[index] as Members;
        for (const [name, variants] of Object.entries(shortcut)) localize(target, name, variants);
      });
    }
  }
  return result;
}
