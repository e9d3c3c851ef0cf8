import type { Lifetime } from '../../core/index.js';
import { bindKeys } from '../../keys/index.js';
import type { App } from '../app.js';
import { findShortcut } from '../route/shortcuts.js';
import { warn } from '../warnings.js';

/** Binds keys to the manifest's shortcuts, each given by its `name` or its `url`. */
export function bindShortcutKeys(
  { manifest, launcher, shortcutKeys = {} }: App,
  lifetime: Lifetime,
): void {
  for (const [which, keys] of Object.entries(shortcutKeys)) {
    const shortcut = findShortcut(manifest, which, document.baseURI);
    if (shortcut) {
      const binding = {
        name: `shortcut.${which}`,
        description: shortcut.name,
        group: 'Shortcuts',
        run: () => launcher.openShortcut(shortcut),
      };
      lifetime.add(bindKeys({ [keys]: binding }).dispose);
    } else {
      warn('unknown-shortcut', which);
    }
  }
}
