import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';

/** `{ path: text }` of a ZIP, by a reader that shares no code with our writer. It refuses a path that leads outside. */
export async function unzip(bytes) {
  const zip = await promisify(yauzl.fromBuffer)(bytes, { strictFileNames: true });
  const entries = [];
  await new Promise((resolve, reject) =>
    zip
      .on('entry', (entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject),
  );
  const files = {};
  for (const entry of entries) {
    const content = await buffer(await promisify(zip.openReadStream.bind(zip))(entry));
    if (crc32(content) !== entry.crc32) throw new Error(`${entry.fileName} is damaged`);
    files[entry.fileName] = String(content);
  }
  return files;
}
