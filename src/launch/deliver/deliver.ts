import { enqueueLaunch } from '../../../polyfills/index.js';
import { createQueue } from '../../core/index.js';
import { toHandles } from '../../files/index.js';
import { isHandle, type Launch, looseFilesOf } from '../types.js';
import { noteDelivery } from './echo.js';

/** So that a small file does not overtake a large one that is being copied. */
const inOrder = /* @__PURE__ */ createQueue();

/** Puts launches in this page's queue. `claim` runs just before the consumer, and withdraws a launch by returning false. */
export const deliver = (launches: Launch[], claim = () => true): Promise<void> =>
  inOrder(async () => {
    const made = await toHandles(looseFilesOf(launches));
    for (const { targetURL, files } of launches) {
      const handles = files.map((file) => (isHandle(file) ? file : made.shift()));
      enqueueLaunch({ targetURL, files: handles as FileSystemFileHandle[] }, () => {
        noteDelivery(targetURL);
        return claim();
      });
    }
  });
