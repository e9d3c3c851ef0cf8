import { emulated } from '../helpers/emulated.js';
import { expectArgument } from '../helpers/expect-argument.js';
import { defineInterface } from '../helpers/web-idl.js';
import { drainQueue, type LaunchParams, type LaunchQueue, queueState } from './queue.js';

/** Supplies `launchQueue` before it returns, or lets a native one carry emulated launches too. */
export function installLaunchQueue(): void {
  if (typeof window === 'undefined') return;
  const state = queueState();
  if (state.openedAt) return;
  state.openedAt = document.URL;

  if (!window.launchQueue) {
    emulated().add('launchQueue');
    defineInterface('LaunchParams', { targetURL: null, files: null });
    const queue = Object.create(defineInterface('LaunchQueue', {}));
    Object.defineProperty(window, 'launchQueue', {
      get: () => queue,
      enumerable: true,
      configurable: true,
    });
  }

  const prototype: LaunchQueue = Object.getPrototypeOf(window.launchQueue);
  const setNativeConsumer = prototype.setConsumer as LaunchQueue['setConsumer'] | undefined;
  prototype.setConsumer = function setConsumer(consumer): void {
    expectArgument(typeof consumer === 'function', 'consumer', 'a function');
    state.consumer = consumer;
    state.setting = { url: location.href };
    setNativeConsumer?.call(this, (params: LaunchParams) => {
      state.hadNativeLaunch = true;
      consumer(params);
    });
    drainQueue();
  };
}
