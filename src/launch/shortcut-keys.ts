import { type Lifetime, parseURL, warn } from '../core/index.js';
import { bindKeys } from '../keys/index.js';
import type { App } from './current-app.js';

/** Binds keys to the manifest's shortcuts, each given by its `name` or its `url`. */
export function bindShortcutKeys(
  { manifest, launcher }: App,
  lifetime: Lifetime,
  shortcutKeys: Record<string, string>,
): void {
  for (const [which, keys] of Object.entries(shortcutKeys)) {
    const href = parseURL(which, document.baseURI)?.href;
    const shortcut = manifest.shortcuts.find(({ name, url }) => name === which || url === href);
    if (shortcut) {
      const binding = {
        name: `shortcut.${which}`,
        description: shortcut.name,
        group: 'Shortcuts',
        run: () => launcher.openShortcut(shortcut),
      };
      lifetime.add(bindKeys({ [keys]: binding }).dispose);
    } else {
      warn('unknown-shortcut', undefined, which);
    }
  }
}
