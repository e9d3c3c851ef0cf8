// Web Audio has no event for a sound that starts, so we hear of it from the page's calls.
import { intercept, type Method, observe } from '../../../polyfills/index.js';
import type { Lifetime } from '../../core/index.js';

interface WebAudioListeners {
  onStart(node: AudioScheduledSourceNode): void;
  /** A stop can be set for later. */
  onStop(node: AudioScheduledSourceNode, isNow: boolean): void;
  /** This and the next two hear only of a call that starts or stops the context. */
  onResume(context: AudioContext, resumed: unknown): void;
  onSuspend(context: AudioContext): void;
  onClose(context: AudioContext): void;
}

export function observeWebAudioCalls(lifetime: Lifetime, listeners: WebAudioListeners): void {
  if (!window.AudioContext || !window.AudioScheduledSourceNode) return;
  const { onStart, onStop, onResume, onSuspend, onClose } = listeners;
  const source = AudioScheduledSourceNode.prototype;
  lifetime.add(observe(AudioBufferSourceNode.prototype, 'start', onStart));
  lifetime.add(observe(source, 'start', onStart));
  lifetime.add(
    intercept(source, 'stop', (original, node, args) => {
      original.apply(node, args);
      onStop(node, !(Number(args[0]) > node.context.currentTime));
    }),
  );
  const ofContext = { resume: onResume, suspend: onSuspend, close: onClose };
  for (const [name, listener] of Object.entries(ofContext)) {
    const apply = (original: Method, context: unknown, args: unknown[]): unknown => {
      if (!(context instanceof AudioContext)) return original.apply(context, args);
      // Read first, since Chromium changes the state during the call.
      const isChange = (context.state === 'running') !== (name === 'resume');
      const result = original.apply(context, args);
      if (isChange) listener(context, result);
      return result;
    };
    lifetime.add(intercept(AudioContext.prototype, name, apply));
    // Firefox has `resume` here.
    lifetime.add(intercept(Object.getPrototypeOf(AudioContext.prototype), name, apply));
  }
}
