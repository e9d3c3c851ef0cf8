import type { Frame } from '@playwright/test';
import type { Message } from '../protocol.js';

/** Joins the chunks of each saved file. A frame sends one file at a time. */
export function createSavedFiles(): {
  files: { name: string; buffer: Buffer }[];
  add(chunk: Extract<Message, { kind: 'save' }>, frame: Frame): void;
} {
  const files: { name: string; buffer: Buffer }[] = [];
  const unfinished = new Map<Frame, Buffer[]>();
  return {
    files,
    add({ name, base64, isFirst, isLast }, frame) {
      const chunks = [
        ...(isFirst ? [] : (unfinished.get(frame) ?? [])),
        Buffer.from(base64, 'base64'),
      ];
      unfinished.set(frame, chunks);
      if (!isLast) return;
      unfinished.delete(frame);
      files.push({ name, buffer: Buffer.concat(chunks) });
    },
  };
}
