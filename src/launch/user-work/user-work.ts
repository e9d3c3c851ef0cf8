// Whether the user has made something in this page, which opening a file could replace.
import { type Lifetime, setPageTimer } from '../../core/index.js';
import { watchPresses } from './presses.js';
import { hasRestoredText, isFocusInFrame } from './unheard-work.js';
import { isIgnored, isQuietKey, isQuietPress, mayControlMedia, pathOf } from './work-rules.js';

export interface UserWork {
  /** In any field, a search box too. */
  hasTyped(): boolean;
  hasMadeSomething(): boolean;
  /** The paste that is under way is a launch, and adds nothing to the page. */
  ignorePaste(): void;
  /** The user has let a file replace their work. */
  forget(): void;
}

/** How long media may take to answer a key or a click. */
const MEDIA_ANSWER_MS = 600;
const MEDIA_EVENTS = 'play pause seeking volumechange ratechange emptied fullscreenchange';

export function watchUserWork(lifetime: Lifetime): UserWork {
  let hasTyped = false;
  let hasWork = false;
  let isRestored: boolean | undefined;
  let mediaChangedAt = -1;
  /** The latest input. Each says whether it was work, once the page and its media have answered. */
  const recent = new Set<() => boolean>();
  let lastPaste: (() => boolean) | undefined;

  function note(
    start: Event,
    path: Element[],
    isQuiet = () => false,
    isDrag = false,
  ): (() => boolean) | undefined {
    if (hasWork || isIgnored(path)) return undefined;
    const wasForMedia = (): boolean =>
      mediaChangedAt >= start.timeStamp && mayControlMedia(path, isDrag);
    const isWork = (): boolean => !isQuiet() && !wasForMedia();
    recent.add(isWork);
    setPageTimer(() => {
      if (recent.delete(isWork) && isWork()) hasWork = true;
    }, MEDIA_ANSWER_MS);
    return isWork;
  }
  function noteEdit(): void {
    hasTyped = hasWork = true;
  }
  const listen = <Type extends Event>(types: string, listener: (event: Type) => unknown): void =>
    lifetime.listen(window, types, listener, true);

  listen(MEDIA_EVENTS, ({ timeStamp }) => {
    mediaChangedAt = timeStamp;
  });
  // Rich editors cancel the first, and so never get the second.
  listen('beforeinput input cut paste', (event: InputEvent) => {
    hasTyped ||= !!event.inputType;
    const noted = note(event, pathOf(event));
    if (event.type === 'paste') lastPaste = noted;
  });
  listen('keydown', (event: KeyboardEvent) => {
    const path = pathOf(event);
    note(event, path, () => isQuietKey(event, path));
  });
  listen('drop', ({ dataTransfer }: DragEvent) => {
    // Something of the page's own was moved.
    hasWork ||= !dataTransfer?.types.includes('Files');
  });
  // An EditContext has its own events. Adding the same listener again does nothing.
  listen('focusin', (event) =>
    (pathOf(event)[0] as { editContext?: EventTarget } | undefined)?.editContext?.addEventListener(
      'textupdate',
      noteEdit,
    ),
  );
  watchPresses(lifetime, ({ down, path, isDrag, hasSelected }) => {
    const isQuiet = hasSelected || isQuietPress(down, path, isDrag);
    note(down, path, () => isQuiet, isDrag);
  });
  // Firefox moves the focus after the event.
  lifetime.listen(window, 'blur', () => setPageTimer(() => isFocusInFrame() && noteEdit()));

  function isUnheard(): boolean {
    isRestored ??= hasRestoredText();
    return isRestored || isFocusInFrame();
  }
  return {
    hasTyped: () => hasTyped || isUnheard(),
    hasMadeSomething: () => hasWork || [...recent].some((isWork) => isWork()) || isUnheard(),
    ignorePaste: () => void (lastPaste && recent.delete(lastPaste)),
    forget() {
      hasTyped = hasWork = isRestored = false;
      recent.clear();
    },
  };
}
