// Rule 1: Download deletes nothing, since no page can tell that a download arrived.
import { nameOf, type Save, type Status } from '../save.js';

/** Long enough to find a download missing after a weekend or a short holiday. */
const SENT_MS = 7 * 24 * 60 * 60 * 1000;

export const asSent = (save: Save, now: number, zip?: string): Status => ({
  sent: { at: now, as: nameOf(save), zip },
});

/** A held save never does. */
export const hasExpired = ({ sent }: Save, now: number): boolean =>
  !!sent && now - sent.at >= SENT_MS;
