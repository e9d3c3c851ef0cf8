import { createFileHandle, enqueueLaunch } from '../../../polyfills/index.js';
import { filesOf, isHandle, type Launch, type LaunchFile } from '../types.js';
import { noteDelivery } from './echo.js';
import { keepCopies } from './kept-files.js';

interface Delivery {
  keepFiles?: boolean;
  /** Runs just before the consumer, and withdraws the launch by returning false. */
  claim?(): boolean;
}

let lastDelivery: Promise<unknown> = Promise.resolve();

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

/** Puts launches in this page's queue. */
export async function deliver(launches: Launch[], { keepFiles, claim }: Delivery): Promise<void> {
  if (!keepFiles) return enqueue(launches, new Map(), claim);
  const loose = filesOf(launches).filter((file): file is File => !isHandle(file));
  // In turn, so that a small file does not overtake a large one.
  const delivery = lastDelivery.then(async () => {
    enqueue(launches, await keepCopies(loose), claim);
  });
  lastDelivery = delivery;
  return delivery;
}
