// The one rule for whether a save downloads. A save that the user asked for has a turn.
import type { Saves } from './option.js';

/** How long after a click a stream may open: time to render or encode what is saved. */
const TURN_MS = 5000;

/** Events go by their number, in the order in which they came. 0 is never. */
export interface UserInput {
  /** The last click outside a field, or Ctrl/⌘+S. */
  asked: number;
  askedAtMs: number;
  typed: number;
}

export interface FileTurns {
  /** When the user opened it, or named it in Save As. */
  opened: number;
  /** The last turn that a save has used. */
  used: number;
  hasSaved?: boolean;
}

/** The turn that a stream has if it opens now, or 0. */
export function turnOf(file: FileTurns, input: UserInput, nowMs: number): number {
  const turn = Math.max(file.opened, nowMs - input.askedAtMs <= TURN_MS ? input.asked : 0);
  return turn > input.typed && turn > file.used ? turn : 0;
}

export interface Stream {
  turn: number;
  /** It keeps the data of an empty file, so more pieces will follow. */
  isFirstPiece: boolean;
  isEmpty: boolean;
}

/** Many apps save a new document before it has any content. A file of 0 bytes would take the good name. */
const isPlaceholder = (file: FileTurns, { isEmpty }: Stream): boolean => isEmpty && !file.hasSaved;

/** For a stream that closes. Another may have used its turn since it opened. */
export function downloadsNow(saves: Saves, file: FileTurns, stream: Stream): boolean {
  if (saves !== 'auto') return saves === 'download';
  return stream.turn > file.used && !stream.isFirstPiece && !isPlaceholder(file, stream);
}

/** A file's next save uses its turn, whether it downloads or is held. A placeholder leaves it for the content. */
export const afterSave = (file: FileTurns, stream: Stream): FileTurns => ({
  ...file,
  used: isPlaceholder(file, stream) ? file.used : Math.max(file.used, stream.turn),
  hasSaved: true,
});
