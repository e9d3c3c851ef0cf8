import type {
  LaunchParams as OwnLaunchParams,
  LaunchQueue as OwnLaunchQueue,
} from './launch-queue/queue.js';
import type { Chapter, MediaAction, MediaActionHandler } from './media-session/types.js';

/** `Theirs` where the app or `@types/wicg-web-app-launch` has declared the API too. */
type IfDeclared<Theirs, Ours> = 'launchQueue' extends keyof Window ? Theirs : Ours;

type LaunchParamsMembers = IfDeclared<object, OwnLaunchParams>;

/** Its launches can be passed on under either declaration of `LaunchParams`. */
interface QueueForBoth extends OwnLaunchQueue {
  setConsumer(consumer: (params: OwnLaunchParams & Omit<LaunchParams, 'files'>) => void): void;
}

// What the polyfills supply and TypeScript's DOM library does not declare.
declare global {
  var launchQueue: IfDeclared<QueueForBoth, OwnLaunchQueue>;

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
