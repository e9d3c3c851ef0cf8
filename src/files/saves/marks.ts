// A mark is a short text that tells one state of a file from another.
import { eachChunk } from '../streams/read-blob.js';

export const ABSENT = '';
export const DIRECTORY = 'directory';

/** For the user's file, as it is now. Note it at once, since WebKit's `File` changes with the disk. */
export const stampOf = ({ size, lastModified }: File): string => `${size}@${lastModified}`;

/**
 * For bytes of ours, since we cannot know the time that they get on the disk. It is a checksum of
 * 64 bits: `crypto.subtle` needs a secure origin, and the whole file in memory.
 */
export async function digestOf(content: Blob): Promise<string> {
  let [first, second] = [1, 2];
  await eachChunk(content, (bytes) => {
    let [a, b] = [first, second];
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      a = Math.imul(a ^ byte, 0x01000193);
      b = Math.imul(b + byte, 0x9e3779b1) ^ (b >>> 15);
    }
    [first, second] = [a, b];
  });
  return `${content.size}#${first}#${second}`;
}

/** Whether a mark may be the digest of this content. It takes no reading. */
export const mayBeDigestOf = ({ size }: Blob, mark: string): boolean => mark.startsWith(`${size}#`);

/** None if it cannot be read. */
export const digestsOf = (content: Blob): Promise<string[]> =>
  digestOf(content).then(
    (digest) => [digest],
    () => [],
  );

export async function haveSameBytes(one: Blob, other: Blob): Promise<boolean> {
  if (one.size !== other.size) return false;
  const [[digest], others] = await Promise.all([digestsOf(one), digestsOf(other)]);
  return !!digest && others.includes(digest);
}
