import { callPage } from '../../polyfills/index.js';
import { createLifetime } from '../core/index.js';
import {
  expectSaves,
  type Saves,
  setSaveOptions,
  startKeepingFiles,
  startSaving,
} from '../files/index.js';
import { ownAttribute, ownTag } from './tag.js';

/** A module does not know its tag, and the one that says `off` is that of `pwa-shim.files.js`. */
function asksToKeepFiles(): boolean {
  const value = ownAttribute('data-keep-files');
  return value !== undefined && !(value === 'off' && !ownTag());
}

/** Applies the tag's `data-saves`, `data-keep-files` and `data-keep-skip` to the whole page. */
export function applyFileAttributes(keepsFiles = asksToKeepFiles()): void {
  const forGood = createLifetime();
  const skip = ownAttribute('data-keep-skip')?.match(/\S+/g) ?? [];
  if (keepsFiles) startKeepingFiles(forGood, { skip });
  const saves = ownAttribute('data-saves') as Saves | undefined;
  // A mistyped value is reported, and leaves the rest of the script working.
  callPage(() => {
    expectSaves(saves, 'data-saves');
    if (saves) setSaveOptions(forGood, { saves });
    // A handle that the app stored can save without `install()`.
    if (saves && keepsFiles) startSaving(forGood);
  });
}
