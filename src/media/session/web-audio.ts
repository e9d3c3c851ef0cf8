// Whether a player without an element is playing, and whether the page has just changed that.
import { sessionChanged, sessionState } from '../../../polyfills/index.js';
import { type Lifetime, type Ref, weakRef } from '../../core/index.js';
import { LONGEST_SOUND_EFFECT } from './playback.js';
import { mediaState } from './players.js';
import { observeWebAudioCalls } from './web-audio-calls.js';

/** In seconds. Howler and others start a shorter buffer at the first key, to unlock the context. */
const SHORTEST_SOUND = 0.01;

/** An oscillator has no length. */
const lengthOf = (node: AudioScheduledSourceNode): number | undefined =>
  (node as Partial<AudioBufferSourceNode>).buffer?.duration;

export function watchWebAudio(lifetime: Lifetime): void {
  const state = mediaState();
  /** The long or looping sound that started last, until it stops. */
  let song: Ref<AudioScheduledSourceNode> | undefined;
  /** The context that the page suspended as its way to pause. */
  let silenced: Ref<AudioContext> | undefined;
  /** The context of the sound that started last. Pages also open and close one just to decode a file. */
  let sounding: Ref<AudioContext> | undefined;

  function noteChange(): void {
    // Beside an element, Web Audio is for sound effects.
    if (!state.isActing && !state.owner) state.webAudioChanges = (state.webAudioChanges ?? 0) + 1;
  }

  function notePlaying(isPlaying: boolean): void {
    sessionState().seemsPlaying = isPlaying;
    noteChange();
    sessionChanged();
  }

  function noteSound(node: AudioScheduledSourceNode): void {
    const isAudible = (lengthOf(node) ?? SHORTEST_SOUND) >= SHORTEST_SOUND;
    // Outside a key's handler it is only the next note of a tune.
    if (isAudible && window.event instanceof KeyboardEvent) noteChange();
  }

  function endSong(node: AudioScheduledSourceNode): void {
    if (node !== song?.deref()) return;
    song = undefined;
    notePlaying(false);
  }

  function onStart(node: AudioScheduledSourceNode): void {
    noteSound(node);
    if (!(node.context instanceof AudioContext)) return;
    sounding = weakRef(node.context);
    const { loop } = node as Partial<AudioBufferSourceNode>;
    if (!loop && (lengthOf(node) ?? 0) <= LONGEST_SOUND_EFFECT) return;
    song = weakRef(node);
    notePlaying(node.context.state === 'running' || !!state.webAudioWakingSince);
    node.addEventListener('ended', () => endSong(node));
  }

  function onStop(node: AudioScheduledSourceNode, isNow: boolean): void {
    noteSound(node);
    // A stop that is set for later is heard of by `ended`.
    if (isNow) endSong(node);
  }

  function onResume(context: AudioContext, resumed: unknown): void {
    state.webAudioWakingSince = performance.now();
    const settle = (): void => {
      state.webAudioWakingSince = undefined;
    };
    Promise.resolve(resumed).then(settle, settle);
    // Otherwise this may be no more than the unlocking.
    if (song?.deref()?.context === context || silenced?.deref() === context) notePlaying(true);
  }

  function onSuspend(context: AudioContext): void {
    // Howler and others also suspend a context that is idle, from a timer.
    const isPause = !!window.event || state.isActing || sessionState().isRunningForOS;
    silenced = isPause ? weakRef(context) : undefined;
    notePlaying(false);
  }

  function onClose(context: AudioContext): void {
    if (context !== (song?.deref()?.context ?? sounding?.deref())) return;
    song = undefined;
    // A key's action has set the state itself, and its handler may go on in a new context.
    if (!state.isActing) notePlaying(false);
  }

  observeWebAudioCalls(lifetime, { onStart, onStop, onResume, onSuspend, onClose });
}

/** Whether the page's own answer to a key may still be waiting for the sound device. */
export function isWakingAfter({ timeStamp }: KeyboardEvent): boolean {
  const { owner, webAudioWakingSince = -1 } = mediaState();
  return !owner && webAudioWakingSince >= timeStamp;
}
