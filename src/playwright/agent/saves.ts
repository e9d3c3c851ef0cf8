import { automation } from '../../../polyfills/index.js';
import { createQueue } from '../../core/index.js';
import { tellNode } from './state.js';

/** One long message can take a driver minutes. */
const CHUNK_BYTES = 1024 * 1024;

const toBase64 = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

async function send(file: File, name: string): Promise<void> {
  let start = 0;
  do {
    const base64 = await toBase64(file.slice(start, start + CHUNK_BYTES));
    const isLast = start + CHUNK_BYTES >= file.size;
    await tellNode({ kind: 'save', name, base64, isFirst: start === 0, isLast });
    start += CHUNK_BYTES;
  } while (start < file.size);
}

/** Sends each saved file to Node, in order. The result resolves once those so far are there. */
export function watchSaves(): () => Promise<void> {
  const inOrder = createQueue();
  automation().onSave = (file, path = file.name) => inOrder(() => send(file, path));
  return () => inOrder(() => {});
}
