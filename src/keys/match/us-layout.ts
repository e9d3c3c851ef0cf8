/** What each key types on the US layout, by its code: without Shift, then with it. */
const SIGNS = new Map(
  Object.entries({
    backquote: '`~',
    minus: '-_',
    equal: '=+',
    bracketleft: '[{',
    bracketright: ']}',
    backslash: '\\|',
    semicolon: ';:',
    quote: `'"`,
    comma: ',<',
    period: '.>',
    slash: '/?',
  }),
);

const SIGNS_OVER_DIGITS = ')!@#$%^&*(';

export interface KeyCap {
  plain: string;
  /** Absent for a letter, which is the same key with Shift. */
  shifted?: string;
}

export const isOnDigitRow = (code: string): boolean => /^digit\d$/.test(code);

/** What is printed on a physical key of a US keyboard, if it types a character. */
export function usKeyCap(code: string): KeyCap | undefined {
  const last = code.slice(-1);
  if (/^key[a-z]$/.test(code)) return { plain: last };
  if (isOnDigitRow(code)) return { plain: last, shifted: SIGNS_OVER_DIGITS[Number(last)] };
  const [plain, shifted] = SIGNS.get(code) ?? [];
  return plain ? { plain, shifted } : undefined;
}
