import { callPage } from '../helpers/call-page.js';
import { shared } from '../helpers/shared.js';

export interface LaunchParams {
  readonly targetURL: string | null;
  readonly files: readonly FileSystemFileHandle[];
}

export interface LaunchQueue {
  setConsumer(consumer: (params: LaunchParams) => void): void;
}

export interface QueueState {
  /** Each returns its launch at the moment of delivery, or nothing if it is no longer due. */
  waiting: (() => LaunchParams | undefined)[];
  consumer?: (params: LaunchParams) => void;
  /** A new object for each call of `setConsumer`, with where the page was then. */
  setting?: { url: string };
  /** Where the page was when the queue was installed, before a router could rewrite that. */
  openedAt?: string;
  hadNativeLaunch?: boolean;
}

export const queueState = (): QueueState => shared('launch-queue', () => ({ waiting: [] }));

/** https://wicg.github.io/web-app-launch/#dom-launchqueue-setconsumer */
export function drainQueue(): void {
  const state = queueState();
  // The consumer is read anew each time, since one consumer may set the next.
  while (state.consumer && state.waiting.length) {
    const params = state.waiting.shift()?.();
    if (params) callPage(state.consumer.bind(undefined, params));
  }
}

/** Queues a launch. `claim` runs just before the consumer, and withdraws the launch by returning false. */
export function enqueueLaunch({ targetURL, files }: LaunchParams, claim?: () => boolean): void {
  // Own properties, because the native prototype's getters throw for an object of ours.
  const params = Object.create(Reflect.get(window, 'LaunchParams').prototype, {
    targetURL: { value: targetURL, enumerable: true },
    files: { value: Object.freeze([...files]), enumerable: true },
  });
  queueState().waiting.push(() => (!claim || claim() ? params : undefined));
  drainQueue();
}
