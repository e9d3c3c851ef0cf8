type Condition = [feature: 'color-scheme' | 'language', value: string];

const CONDITION =
  /^\(\s*prefers-(?:(color-scheme)\s*:\s*(dark|light)|(language)\s*:\s*([a-z\d-]+))\s*\)$/;

/** The conditions in a key of `overrides`, or undefined if any is unknown. */
export function parseConditions(key: string): Condition[] | undefined {
  const found = key
    .toLowerCase()
    .split(/\sand\s/)
    .map((part) => CONDITION.exec(part.trim())?.slice(1).filter(Boolean));
  return found.every(Boolean) ? (found as Condition[]) : undefined;
}
