import { expectArgument } from '../../../polyfills/index.js';

/** `auto` downloads the saves that the user asked for, and holds the others. */
export type Saves = 'auto' | 'hold' | 'download';

export function expectSaves(saves: unknown, name: string): void {
  expectArgument(
    saves === undefined || /^(auto|hold|download)$/.test(String(saves)),
    name,
    '"auto", "hold" or "download"',
  );
}
