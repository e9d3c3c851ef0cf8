import { enqueueLaunch } from '../../../polyfills/index.js';
import { createQueue } from '../../core/index.js';
import { toHandles } from '../../files/index.js';
import { isHandle, type Launch, looseFilesOf } from '../types.js';
import { noteDelivery } from './echo.js';

/** So that a small file does not overtake a large one that is being copied. */
const inOrder = /* @__PURE__ */ createQueue();

/** Each withdraws by returning false. */
interface Claims {
  /** Runs once the handles are made, which can wait for storage. */
  beforeQueue?(): boolean;
  /** Runs for each launch. */
  beforeConsumer?(): boolean;
}

/** Puts launches in this page's queue. */
export const deliver = (launches: Launch[], claims: Claims = {}): Promise<void> =>
  inOrder(async () => {
    const made = await toHandles(looseFilesOf(launches));
    if (claims.beforeQueue?.() === false) return;
    for (const { targetURL, files } of launches) {
      const handles = files.map((file) => (isHandle(file) ? file : made.shift()));
      enqueueLaunch({ targetURL, files: handles as FileSystemFileHandle[] }, () => {
        noteDelivery(targetURL);
        return claims.beforeConsumer?.() ?? true;
      });
    }
  });
