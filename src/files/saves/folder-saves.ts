import { automation } from '../../../polyfills/index.js';
import { type FolderPlace, pageSaving, savesMode } from './page-saving.js';
import { type Change, planChange } from './plan-change.js';

export const areFoldersWritable = (): boolean => savesMode() !== 'download';

export function expectWritable(): void {
  if (!areFoldersWritable())
    throw new DOMException('With saves: "download", a folder can only be read', 'NotAllowedError');
}

/** Resolves once the change is held. `content` is what to download if it cannot be. */
export async function holdChange(
  { id, folder, path }: FolderPlace,
  change: Change,
  content?: File,
): Promise<void> {
  await pageSaving().saver?.hold(id, planChange(folder, path.join('/'), change), content);
}

export async function saveInFolder(place: FolderPlace, content: File): Promise<void> {
  await Promise.all([
    holdChange(place, { type: 'write', content }, content),
    automation().onSave?.(content, place.path.join('/')),
  ]);
}
