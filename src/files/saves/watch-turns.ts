// Feeds the user's input to the rule in turns.ts.
import { isField, type Lifetime } from '../../core/index.js';
import type { Saves } from './option.js';
import { afterSave, downloadsNow, type FileTurns, turnOf, type UserInput } from './turns.js';

export interface Turns {
  noteOpened(file: string): void;
  /** Call it as a stream opens, and its result as that closes. It tells whether the save downloads. */
  openStream(file: string, isFirstPiece: boolean): (saves: Saves, isEmpty: boolean) => boolean;
}

const NOT_FOR_SAVING = 'pwa-held-saves, pwa-now-playing, audio, video, [data-pwa-player]';
const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta)$/;

/** By its position where the layout has no Latin letters. */
const isSaveKey = ({ ctrlKey, metaKey, altKey, key, code }: KeyboardEvent): boolean =>
  (ctrlKey || metaKey) && !altKey && (/^[ -~]$/.test(key) ? /s/i.test(key) : code === 'KeyS');

/** A grid or a game takes characters without a field. */
const isTyping = (event: KeyboardEvent): boolean =>
  isField(event.composedPath()[0])
    ? !MODIFIER.test(event.key)
    : event.key?.length === 1 && !event.ctrlKey && !event.metaKey;

function isAskingClick(event: MouseEvent): boolean {
  const path = event.composedPath() as Element[];
  return !isField(path[0]) && !path.some((each) => each.matches?.(NOT_FOR_SAVING));
}

export function watchTurns(lifetime: Lifetime): Turns {
  let events = 0;
  const input: UserInput = { asked: 0, askedAtMs: 0, typed: 0 };
  const files = new Map<string, FileTurns>();
  const turnsOf = (file: string): FileTurns => files.get(file) ?? { opened: 0, used: 0 };

  function noteAsking({ isTrusted }: Event): void {
    // An autosave may call the Save button's click().
    if (isTrusted) Object.assign(input, { asked: ++events, askedAtMs: performance.now() });
  }
  function noteTyping(): void {
    input.typed = ++events;
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (isSaveKey(event)) {
      if (!event.repeat) noteAsking(event);
    } else if (isTyping(event)) noteTyping();
  }
  lifetime.listen(
    window,
    'click',
    (event: MouseEvent) => isAskingClick(event) && noteAsking(event),
    true,
  );
  lifetime.listen(window, 'keydown', onKeyDown, true);
  // Dictation and a phone's keyboard may send no key.
  lifetime.listen(window, 'beforeinput', noteTyping, true);

  return {
    noteOpened(file) {
      files.set(file, { ...turnsOf(file), opened: ++events });
    },
    openStream(file, isFirstPiece) {
      const turn = turnOf(turnsOf(file), input, performance.now());
      return (saves, isEmpty) => {
        const stream = { turn, isFirstPiece, isEmpty };
        const downloads = downloadsNow(saves, turnsOf(file), stream);
        files.set(file, afterSave(turnsOf(file), stream));
        return downloads;
      };
    },
  };
}
