// Whether the user has made something in this page, which opening a file could replace. A needless
// question costs one click and a missing one costs the work, so a doubtful case counts.
import { createLifetime, type Lifetime, setPageTimer } from '../../core/index.js';
import { elementsOf, isDrawing, isEditingKey, isSearchBox } from './work-rules.js';

export interface UserWork {
  /** In any field, a search box too. */
  hasTyped(): boolean;
  /** By typing, pasting, editing or drawing. */
  hasMadeSomething(): boolean;
  /** The paste that is under way is a launch, and adds nothing to the page. */
  ignorePaste(): void;
  /** The user has let a file replace their work. */
  forget(): void;
}

/** We hear nothing of what happens in a frame, which is where some editors live. */
const isFocusInFrame = (): boolean => document.activeElement?.localName === 'iframe';

function watchDrawing(lifetime: Lifetime, onDrawn: () => void): void {
  let stroke: Lifetime | undefined;
  function follow(pointerdown: PointerEvent): void {
    const path = elementsOf(pointerdown);
    let farthest = 0;
    function onPointer({ type, clientX, clientY }: PointerEvent): void {
      const distance = Math.hypot(clientX - pointerdown.clientX, clientY - pointerdown.clientY);
      farthest = Math.max(farthest, distance);
      if (type === 'pointerup' && isDrawing(path, farthest)) onDrawn();
      // A touch that becomes a scroll ends in pointercancel.
      if (type !== 'pointermove') stroke?.dispose();
    }
    stroke?.dispose();
    stroke = createLifetime();
    stroke.listen(window, 'pointermove pointerup pointercancel', onPointer, true);
  }
  lifetime.listen(window, 'pointerdown', follow, true);
  lifetime.add(() => stroke?.dispose());
}

export function watchUserWork(lifetime: Lifetime): UserWork {
  let hasTyped = false;
  let hasEdited = false;
  let pastes = 0;
  const listen = <Type extends Event>(types: string, listener: (event: Type) => void): void =>
    lifetime.listen(window, types, listener, true);

  // Rich editors cancel the first, and so never get the second.
  listen('beforeinput input', (event: InputEvent) => {
    // A slider or a tick box gives an input event without a type.
    if (!event.inputType) return;
    hasTyped = true;
    hasEdited ||= !isSearchBox(event);
  });
  listen('keyup', (event: KeyboardEvent) => {
    hasEdited ||= isEditingKey(event) && !isSearchBox(event);
  });
  listen('paste cut', (event) => {
    if (!isSearchBox(event)) pastes += 1;
  });
  listen('drop', ({ dataTransfer }: DragEvent) => {
    // Something of the page's own was moved.
    hasEdited ||= !dataTransfer?.types.includes('Files');
  });

  watchDrawing(lifetime, () => {
    hasEdited = true;
  });
  lifetime.listen(window, 'blur', () => {
    // Firefox moves the focus after the event.
    setPageTimer(() => {
      if (isFocusInFrame()) hasTyped = hasEdited = true;
    });
  });

  return {
    hasTyped: () => hasTyped || isFocusInFrame(),
    hasMadeSomething: () => hasEdited || pastes > 0 || isFocusInFrame(),
    ignorePaste() {
      pastes = Math.max(0, pastes - 1);
    },
    forget() {
      hasTyped = hasEdited = false;
      pastes = 0;
    },
  };
}
