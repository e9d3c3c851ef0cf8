// Work that sends no event to this page.
import { isField, revisitKind } from '../../core/index.js';
import { isIgnored } from './work-rules.js';

/** We hear nothing of what happens in a frame, which is where some editors live. */
export const isFocusInFrame = (): boolean => document.activeElement?.localName === 'iframe';

/** After Back or a reload, the browser puts typed text back without an event. */
export const hasRestoredText = (): boolean =>
  !!revisitKind() &&
  Array.from(
    document.querySelectorAll<HTMLInputElement>('input:not([type=hidden]), textarea'),
  ).some((field) => isField(field) && field.value !== field.defaultValue && !isIgnored([field]));
