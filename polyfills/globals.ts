import type { LaunchQueue } from './launch-queue/queue.js';
import type { Chapter, MediaAction, MediaActionHandler } from './media-session/types.js';

// What the polyfills supply and TypeScript's DOM library does not declare.
declare global {
  var launchQueue: LaunchQueue;

  interface MediaSession {
    setActionHandler(action: MediaAction, handler: MediaActionHandler | null): void;
    setScreenshareActive(active: boolean): Promise<void>;
  }

  interface MediaMetadata {
    readonly chapterInfo: readonly Chapter[];
  }

  interface MediaMetadataInit {
    chapterInfo?: Partial<Chapter>[];
  }
}
