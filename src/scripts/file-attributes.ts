import { callPage } from '../../polyfills/index.js';
import { createLifetime } from '../core/index.js';
import {
  expectSaves,
  type Saves,
  setSaveOptions,
  startKeepingFiles,
  startSaving,
} from '../files/index.js';
import { ownAttribute } from './tag.js';

/** Applies the tag's `data-saves` and `data-keep-files` to the whole page. */
export function applyFileAttributes(): void {
  const forGood = createLifetime();
  const keepsFiles = ownAttribute('data-keep-files') !== undefined;
  if (keepsFiles) startKeepingFiles(forGood);
  const saves = ownAttribute('data-saves') as Saves | undefined;
  // A mistyped value is reported, and leaves the rest of the script working.
  callPage(() => {
    expectSaves(saves, 'data-saves');
    if (saves) setSaveOptions(forGood, { saves });
    // A handle that the app stored can save without `install()`.
    if (saves && keepsFiles) startSaving(forGood);
  });
}
