// The one rule for which element the session speaks for.

/** Up to this long, in seconds, a sound that nobody bound is a notice and not a new programme. */
const LONGEST_NOTICE = 15;

export interface Candidate {
  isPlaying: boolean;
  isSilent: boolean;
  hasEnded: boolean;
  /** The app called `bindMedia` on it. */
  isBound: boolean;
  /** It loops without controls, on a page that is no player. */
  isBackground: boolean;
  duration: number;
  /** The higher started later. A change of volume or the end of a stall is no start. */
  startedAt: number;
}

const BACKGROUND = 0;
const NOTICE = 1;
const PROGRAMME = 2;

function standing({ isBound, isBackground, duration }: Candidate): number {
  if (isBound) return PROGRAMME;
  if (isBackground) return BACKGROUND;
  return duration <= LONGEST_NOTICE ? NOTICE : PROGRAMME;
}

const byClaim = (a: Candidate, b: Candidate): number =>
  Number(a.isSilent) - Number(b.isSilent) || standing(b) - standing(a) || b.startedAt - a.startedAt;

/**
 * Of what plays: the audible before the silent, a programme before a notice before background
 * sound, and then the last to start. While nothing plays the owner stays, unless it was picked up
 * and has ended, in which case a programme that it interrupted comes back.
 */
export function chooseOwner<Player extends Candidate>(
  players: Player[],
  owner: Player | undefined,
): Player | undefined {
  const playing = players.filter(({ isPlaying }) => isPlaying);
  if (playing.length) return playing.sort(byClaim)[0];
  if (!owner || owner.isBound || !owner.hasEnded) return owner;
  const waiting = players.filter((player) => !player.hasEnded && standing(player) === PROGRAMME);
  return waiting.sort(byClaim)[0] ?? owner;
}
