import { type Lifetime, setPageTimer } from '../../core/index.js';

/** The result tells whether the user may have edited any text in the page since this call. */
export function watchTyping(lifetime: Lifetime): () => boolean {
  let hasTyped = false;
  const onEdit = (event: InputEvent): void => {
    // A slider or a tick box gives an input event without a type.
    if (event.inputType) hasTyped = true;
  };
  // Rich editors cancel the first, and so never get the second.
  lifetime.listen(window, 'beforeinput input', onEdit, true);
  // We hear nothing of what is typed in a frame, which is where some editors live.
  const isInFrame = (): boolean => document.activeElement?.localName === 'iframe';
  lifetime.listen(window, 'blur', () => {
    // Firefox moves the focus after the event.
    setPageTimer(() => {
      hasTyped ||= isInFrame();
    });
  });
  return () => hasTyped || isInFrame();
}
