import type { Context } from './readers.js';

const CHROMIUM_ACCEPTS = {
  protocol: /^(cabal|dat|did|doi|dweb|ethereum|hyper|ipfs|ipns|ssb)$/,
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these can disguise a file's type
  extension: /^\.[^\0-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]+$/,
};

/** Keeps a value that the specs refuse if Chromium takes it, since real apps depend on that. */
export function tolerate(
  kind: keyof typeof CHROMIUM_ACCEPTS,
  value: string,
  path: string,
  { warn }: Context,
): string | undefined {
  const isKept = CHROMIUM_ACCEPTS[kind].test(value);
  warn(`${isKept ? 'not-portable' : 'invalid'}-${kind}`, path, value);
  return isKept ? value : undefined;
}
