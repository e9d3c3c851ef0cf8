// What the page gets for a file that the user has opened: the file, or what was saved to it earlier.
import { randomId } from '../../core/index.js';
import { digestsOf, stampOf } from '../saves/marks.js';
import { outcomeOf, standingOf } from '../saves/rules/picked-again.js';
import type { Save } from '../saves/save.js';
import type { Saver } from '../saves/saver.js';

export interface OpenFile {
  /** Its `Source.file`. */
  id: string;
  content: File;
  /** Of the user's file, as it was opened. */
  stamp: string;
  /** The content is the app's, and not the user's file. */
  isSaved?: boolean;
  /** It was named in Save As, so the user has no such file. */
  isNew?: boolean;
}

export const toFile = (content: Blob, { name, type }: File, save?: Save): File =>
  new File([content], name, { type, lastModified: save?.savedAt });

/** What the user's file may have, if they have it as it was opened or as it is now. */
export const marksOfFile = async ({ stamp, isSaved, content }: OpenFile): Promise<string[]> => [
  stamp,
  ...(isSaved ? await digestsOf(content) : []),
];

export const asOnDisk = (file: File): OpenFile => ({
  id: randomId(),
  content: file,
  stamp: stampOf(file),
});

async function carryOn(saver: Saver, opened: OpenFile): Promise<OpenFile> {
  const disk = opened.content;
  const judging = saver
    .namesakesOf({ file: opened.id, path: disk.name })
    .map(async (save) => ({ save, standing: await standingOf(save, disk) }));
  if (!judging.length) return opened;
  const outcome = outcomeOf(await Promise.all(judging));
  const { carried } = outcome;
  const content = carried && (await saver.read(carried).catch(() => undefined));
  await saver.settle([{ ...outcome, carried: content && carried }]);
  if (!content) return opened;
  return { ...opened, id: carried.file, content: toFile(content, disk, carried), isSaved: true };
}

/** Never rejects. */
export async function openFiles(saver: Saver | undefined, files: File[]): Promise<OpenFile[]> {
  const opened = files.map(asOnDisk);
  if (!saver || !files.length) return opened;
  await saver.lookAgain();
  for (const [index, each] of opened.entries()) opened[index] = await carryOn(saver, each);
  return opened;
}
