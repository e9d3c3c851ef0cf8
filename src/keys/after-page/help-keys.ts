import type { Lifetime } from '../../core/index.js';
import { allBindings, isUseful } from '../choices/list-keys.js';
import { type AutomaticBinding, bindAutomaticKeys } from './automatic-keys.js';
import { watchDocument } from './watch-document.js';

const HELP = 'help';

const otherBindings = (): ReturnType<typeof allBindings> =>
  allBindings().filter(({ binding }) => binding.name !== HELP);

/** Whether there is any binding besides those that open the help. */
export const hasOwnKeys = (): boolean => otherBindings().length > 0;

/** Whether the help would list anything but itself. */
export const hasUsefulKeys = (): boolean => otherBindings().some(isUseful);

/** Binds the keys that open the help. The second still works once single keys are turned off. */
export function bindHelpKeys(lifetime: Lifetime, show: () => void, enabled?: () => boolean): void {
  const help: Omit<AutomaticBinding, 'keys'> = {
    name: HELP,
    description: 'Keyboard shortcuts',
    enabled,
    act: () => show(),
    watchForAnswer: (_, press) => watchDocument(press),
  };
  bindAutomaticKeys(lifetime, [
    { ...help, keys: '?' },
    { ...help, keys: 'Mod+/' },
  ]);
}
