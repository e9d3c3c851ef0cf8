type LocaleConstructor = new (tag: string) => { maximize(): { script?: string } };

export function canonicalLanguage(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

function scriptOf(tag: string): string | undefined {
  try {
    return new (Intl as unknown as { Locale: LocaleConstructor }).Locale(tag).maximize().script;
  } catch {
    return undefined;
  }
}

/** Whether `tag` is `broader`, or a narrower form of it: `es-MX` is within `es`. */
export const isWithinLanguage = (tag: string, broader: string): boolean =>
  `${tag}-`.toLowerCase().startsWith(`${broader}-`.toLowerCase());

/** How well a tag serves someone who wants another; 0 where they could not read it. */
function fit(offered: string, wanted: string): number {
  if (!isWithinLanguage(offered, wanted.split('-')[0] as string)) return 0;
  if (scriptOf(offered) !== scriptOf(wanted)) return 0;
  return isWithinLanguage(wanted, offered) ? 1 + offered.length : 1;
}

/** The offered tag that best fits the first of the user's languages that any fits. The first wins ties. */
export function matchLanguage(offered: string[], languages: readonly string[]): string | undefined {
  for (const wanted of languages) {
    const fits = offered.map((tag) => fit(tag, wanted));
    const best = fits.reduce((a, b) => Math.max(a, b), 0);
    if (best) return offered[fits.indexOf(best)];
  }
  return undefined;
}
