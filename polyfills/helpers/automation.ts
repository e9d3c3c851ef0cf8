import { shared } from './shared.js';

export type Dialog = 'file' | 'files' | 'folder' | 'name';

/** What `attachPwa` puts in the user's place. Empty outside a test. */
export interface Automation {
  /** Gives the test's answer, or without one calls `show`. */
  answer?(dialog: Dialog, show: () => unknown): Promise<unknown>;
  /** `path` is given for a file in a folder. */
  onSave?(file: File, path?: string): Promise<void>;
}

export const automation = (): Automation => shared('automation', () => ({}));

/** Shows a dialog, unless a test answers it. `null` means that it was cancelled. */
export async function askUser<Answer>(
  dialog: Dialog,
  show: () => Answer | null | Promise<Answer | null>,
): Promise<Answer | null> {
  const { answer } = automation();
  return answer ? (answer(dialog, show) as Promise<Answer | null>) : show();
}
