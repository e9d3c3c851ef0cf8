import type { PwaDisposable, SignalOptions } from '../core/index.js';
import type { Image } from '../image/index.js';

export interface Metadata {
  title?: string;
  artist?: string;
  album?: string;
  /** In any order: the best is put first. */
  artwork?: readonly Image[];
  chapterInfo?: readonly { title?: string; startTime?: number; artwork?: readonly Image[] }[];
}

export interface Track extends Metadata {
  src: string;
}

/** The attributes of one `<track>` element. */
export interface TextTrackSource {
  /** The URL of a WebVTT file. */
  src: string;
  /** `captions`, `subtitles`, `chapters`, `descriptions` or `metadata`. */
  kind: string;
  srclang?: string;
  label?: string;
  /** Captions show until the user chooses otherwise. Another kind of track is loaded. */
  default?: boolean;
}

export interface PlayerOptions {
  /** How far a skip goes when the action names no offset, in seconds. Default: 10. */
  seekOffset?: number;
  /** Whether the default keys work while this player owns the session. Default: true. */
  keys?: boolean;
  /**
   * The pair of buttons that the OS is offered, since iOS shows only one. Keys and elements keep
   * both. Default: `tracks` while there is a track handler, and otherwise `skip`.
   */
  buttons?: 'tracks' | 'skip' | 'both';
}

/** One of the app's own tracks. An empty list tells nothing of their type. */
type GivenBack<Own> = [Own] extends [never] ? Track : Own & Track;

/** `Own` is the app's type of track, which may have more fields. */
export interface BindMediaOptions<Own extends Track = Track> extends PlayerOptions, SignalOptions {
  /** With `tracks`, what each track does not say itself. */
  metadata?: Metadata;
  tracks?: readonly Own[];
  /** The captions and chapters of a track. They are added to the element while it is current. */
  textTracks?(track: GivenBack<Own>): readonly TextTrackSource[] | undefined;
  /** Whether the first track follows the last. Default: false. */
  loop?: boolean;
  /** Goes on past a track that does not load, at most once round the list. Default: false. */
  skipBroken?: boolean;
  onTrackChange?(track: GivenBack<Own>, index: number): void;
  onTrackError?(track: GivenBack<Own>, error: MediaError | null): void;
}

export interface MediaBinding<Own extends Track = Track> extends PwaDisposable {
  /** The current track's place in the list, or -1. */
  readonly index: number;
  /** `startTime` is in seconds, and is for this track alone. */
  playTrack(index: number, options?: { startTime?: number }): void;
  /** The current track plays on if the new list has its `src`; otherwise its neighbour takes over. */
  setTracks(tracks: readonly (Own | Track)[]): void;
  /** Replaces `options.metadata`, which holds for every track. */
  setMetadata(metadata: Metadata): void;
}
