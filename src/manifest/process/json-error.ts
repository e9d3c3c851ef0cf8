// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string
const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = /[ \t\r\n]*/y;

function errorOffset(text: string): number {
  let offset = 0;
  const closers: string[] = [];
  const take = (token: RegExp | string): boolean => {
    SPACE.lastIndex = offset;
    SPACE.test(text);
    offset = SPACE.lastIndex;
    if (typeof token === 'string') {
      const isThere = text[offset] === token;
      if (isThere) offset += 1;
      return isThere;
    }
    token.lastIndex = offset;
    if (!token.test(text)) return false;
    offset = token.lastIndex;
    return true;
  };
  const closer = (): string => closers[closers.length - 1] ?? '';

  // A loop, not recursion: the nesting can be a million deep.
  for (;;) {
    if (closer() === '}' && !(take(STRING) && take(':'))) return offset;
    const opened = take('{') ? '}' : take('[') ? ']' : '';
    if (opened && !take(opened)) {
      closers.push(opened);
      continue;
    }
    if (!opened && !take(STRING) && !take(LITERAL)) return offset;
    while (take(closer())) closers.pop();
    if (!closer() || !take(',')) return offset;
  }
}

/** Where text stops being JSON. Engines word this differently, and WebKit leaves it out. */
export function locateJSONError(text: string): string {
  const lines = text.slice(0, errorOffset(text)).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.pop()?.length ?? 0) + 1}`;
}
