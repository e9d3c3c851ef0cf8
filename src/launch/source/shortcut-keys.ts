import type { Lifetime } from '../../core/index.js';
import { bindKeys } from '../../keys/index.js';
import type { App, AppAddition } from '../app.js';
import { findShortcut } from '../route/shortcuts.js';
import type { LauncherOptions } from '../types.js';
import { warn } from '../warnings.js';

function bindShortcutKeys(
  { manifest, launcher }: App,
  lifetime: Lifetime,
  shortcutKeys: Record<string, string>,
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

/** Binds keys to the manifest's shortcuts, each given by its `name` or its `url`. */
export function withShortcutKeys({ shortcutKeys = {} }: LauncherOptions): AppAddition {
  return (app, lifetime) => bindShortcutKeys(app, lifetime, shortcutKeys);
}
