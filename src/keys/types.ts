import type { SignalOptions } from '../core/index.js';

export type KeyHandler = (event: KeyboardEvent) => void;

/** Settings for one binding, or as defaults for all those of a `bindKeys` call. */
interface KeySettings {
  /** The heading that it stands under in help. */
  group?: string;
  /** Asked at each matching press. False leaves the key to older bindings and to the browser. */
  enabled?: (event: KeyboardEvent) => unknown;
  /** Runs again while the key is down. Default: false. */
  repeat?: boolean;
  /** Also runs while the user is typing in a field or an editor. Default: false. */
  inFields?: boolean;
  /** The longest pause inside a sequence, in seconds. Default: 1. */
  timeout?: number;
  /** False keeps what the browser does with the press. Default: true. */
  preventDefault?: boolean;
}

export interface KeyBinding extends KeySettings {
  run: KeyHandler;
  /**
   * Called once for each press that ran, when the key or one of its modifiers comes up, the window
   * loses focus, or the binding is disposed.
   */
  onRelease?(): void;
  /** @internal Whether the help should list it now. Default: always. */
  isUseful?(): boolean;
  /** @internal The help says that it works only while the player has the focus. */
  needsFocus?: boolean;
  /** Lets the user remap it. Bindings that share a name are one command, and are remapped together. */
  name?: string;
  description?: string;
}

export interface BindKeysOptions extends KeySettings, SignalOptions {
  /** Only presses inside it count. Default: the window. */
  target?: EventTarget;
  /** Gives way to other bindings on the same target, even to older ones. Default: false. */
  fallback?: boolean;
}

export interface KeyBindingInfo {
  /** The keys in force, after any remapping. */
  keys: string;
  defaultKeys: string;
  name?: string;
  description?: string;
  group?: string;
  target: EventTarget;
  /** False while single-character shortcuts are off and this is one. */
  active: boolean;
}
