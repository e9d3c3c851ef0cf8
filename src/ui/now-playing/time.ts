import { clamp } from '../../media/index.js';

const KEY_STEP = 5;

function toUnits(seconds: number): Record<'hour' | 'minute' | 'second', number> {
  const whole = Math.floor(seconds);
  return {
    hour: Math.floor(whole / 3600),
    minute: Math.floor(whole / 60) % 60,
    second: whole % 60,
  };
}

/** `3:07`, or `1:03:07`. */
export function formatTime(seconds: number): string {
  const { hour, minute, second } = toUnits(seconds);
  const pad = (part: number): string => String(part).padStart(2, '0');
  return `${hour ? `${hour}:${pad(minute)}` : minute}:${pad(second)}`;
}

/** `2 minutes 30 seconds`, since a screen reader takes `2:30` for a time of day. */
export function timeInWords(seconds: number, language: string): string {
  try {
    return Object.entries(toUnits(seconds))
      .filter(([unit, count]) => count || (seconds < 1 && unit === 'second'))
      .map(([unit, count]) => {
        // Units are newer than the types that the source is checked against.
        const options: object = { style: 'unit', unit, unitDisplay: 'long' };
        return count.toLocaleString(language, options);
      })
      .join(' ');
  } catch {
    // The page's `lang` is not a language, or the browser has no units.
    return formatTime(seconds);
  }
}

export interface Reading {
  position: number;
  duration: number;
  playbackRate: number;
  /** When it was taken, in seconds. */
  at: number;
}

/** In seconds. An element's position is not exact. */
const SLACK = 1;

/** Whether playing alone cannot have led from one reading to the next. */
export function hasJumped(before: Reading, now: Reading): boolean {
  const moved = now.position - before.position;
  const played = (now.at - before.at) * Math.max(before.playbackRate, now.playbackRate);
  return (
    moved < -SLACK || moved > played + SLACK || Math.abs(now.duration - before.duration) > SLACK
  );
}

/** Where a key moves a WAI-ARIA slider over a timeline, or undefined if it is not a slider's key. */
export function timeAfterKey(key: string, time: number, duration: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowLeft: -KEY_STEP,
    ArrowDown: -KEY_STEP,
    ArrowRight: KEY_STEP,
    ArrowUp: KEY_STEP,
    PageDown: -duration / 10,
    PageUp: duration / 10,
    Home: -duration,
    End: duration,
  };
  const step = steps[key];
  return step === undefined ? undefined : clamp(time + step, 0, duration);
}
