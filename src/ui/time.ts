import { clamp } from '../media/index.js';

const KEY_STEP = 5;

/** `3:07`, or `1:03:07`. */
export function formatTime(seconds: number): string {
  const whole = Math.floor(seconds);
  const pad = (part: number): string => String(part).padStart(2, '0');
  const hours = Math.floor(whole / 3600);
  const minutes = Math.floor(whole / 60) % 60;
  return `${hours ? `${hours}:${pad(minutes)}` : minutes}:${pad(whole % 60)}`;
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
