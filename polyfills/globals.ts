import type {
  LaunchParams as OwnLaunchParams,
  LaunchQueue as OwnLaunchQueue,
} from './launch-queue/queue.js';
import type { Chapter, MediaAction, MediaActionHandler } from './media-session/types.js';

/** Nothing where the app or `@types/wicg-web-app-launch` has declared the API, and so has its own members. */
type LaunchParamsMembers = 'launchQueue' extends keyof Window ? object : OwnLaunchParams;

// What the polyfills supply and TypeScript's DOM library does not declare.
declare global {
  var launchQueue: OwnLaunchQueue;

  interface LaunchParams extends LaunchParamsMembers {}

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
