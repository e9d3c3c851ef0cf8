// The one rule for which element the session speaks for.

/** Up to this long, in seconds, a sound that nobody bound is a notification sound, and not long media such as a song. */
const LONGEST_NOTIFICATION = 15;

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
const NOTIFICATION = 1;
const LONG_MEDIA = 2;

function standing({ isBound, isBackground, duration }: Candidate): number {
  if (isBound) return LONG_MEDIA;
  if (isBackground) return BACKGROUND;
  return duration <= LONGEST_NOTIFICATION ? NOTIFICATION : LONG_MEDIA;
}

const byClaim = (a: Candidate, b: Candidate): number =>
  Number(a.isSilent) - Number(b.isSilent) || standing(b) - standing(a) || b.startedAt - a.startedAt;

/**
 * Of what plays: the audible before the silent, long media before a notification before background
 * sound, and then the last to start. While nothing plays the owner stays, unless it was picked up
 * and has ended, in which case the long media that it interrupted comes back.
 */
export function chooseOwner<Player extends Candidate>(
  players: Player[],
  owner: Player | undefined,
): Player | undefined {
  const playing = players.filter(({ isPlaying }) => isPlaying);
  if (playing.length) return playing.sort(byClaim)[0];
  if (!owner || owner.isBound || !owner.hasEnded) return owner;
  const waiting = players.filter((player) => !player.hasEnded && standing(player) === LONG_MEDIA);
  return waiting.sort(byClaim)[0] ?? owner;
}
