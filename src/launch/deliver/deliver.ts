import { enqueueLaunch } from '../../../polyfills/index.js';
import { createQueue } from '../../core/index.js';
import { createFileHandle, keepCopies, keepers } from '../../files/index.js';
import { filesOf, isHandle, type Launch, type LaunchFile } from '../types.js';
import { noteDelivery } from './echo.js';

const inTurn = /* @__PURE__ */ createQueue();

function enqueue(
  launches: Launch[],
  copies: Map<File, FileSystemFileHandle>,
  claim = () => true,
): void {
  const toHandle = (file: LaunchFile): FileSystemFileHandle =>
    isHandle(file) ? file : (copies.get(file) ?? createFileHandle(file));
  for (const { targetURL, files } of launches) {
    enqueueLaunch({ targetURL, files: files.map(toHandle) }, () => {
      noteDelivery(targetURL);
      return claim();
    });
  }
}

/** Puts launches in this page's queue. `claim` runs just before the consumer, and withdraws a launch by returning false. */
export async function deliver(launches: Launch[], claim?: () => boolean): Promise<void> {
  if (!keepers().size) return enqueue(launches, new Map(), claim);
  const loose = filesOf(launches).filter((file): file is File => !isHandle(file));
  // In turn, so that a small file does not overtake a large one.
  return inTurn(async () => enqueue(launches, await keepCopies(loose), claim));
}
