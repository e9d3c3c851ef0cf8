import { download } from './download.js';
import { baseNameOf, type DownloadZips } from './save.js';
import { createZip, splitToFit } from './zip.js';
import { entryNames, zipNameOf } from './zip-names.js';

/** As few ZIP files as will hold them. A file that is too large for one downloads as itself. */
export const downloadZips: DownloadZips = async (saves) => {
  const names = entryNames(saves.map(({ path }) => path));
  const entries = saves.map(({ kind, content }, index) => ({
    index,
    name: names[index] as string,
    content: kind ? undefined : content,
  }));
  const parts = splitToFit(entries);
  const zips: (string | undefined)[] = [];
  for (const [done, part] of parts.entries()) {
    const zip = zipNameOf(saves[0]?.folder, done + 1, parts.length);
    await download(await createZip(part), zip);
    for (const { index } of part) zips[index] = zip;
  }
  for (const { content, path } of saves.filter((_, index) => !zips[index]))
    await download(content, baseNameOf(path));
  return zips;
};
