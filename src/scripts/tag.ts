// What each script does with its own tag, and with the global `PwaShim`.
import { shared } from '../../polyfills/index.js';
import { type Feature, type InstallOptions, installFeatures, type Shim } from '../setup/index.js';

/** The tag that is running this script, which a module is not told. */
export const ownTag = (): HTMLScriptElement | undefined =>
  document.currentScript instanceof HTMLScriptElement ? document.currentScript : undefined;

/** A module does not know its tag, so it takes any module's that has the attribute. */
export const ownAttribute = (name: string): string | undefined =>
  (ownTag() ?? document.querySelector(`script[type=module][${name}]`))?.getAttribute(name) ??
  undefined;

/** Whether the page has asked to call `install()` itself. */
export const isManual = (): boolean => ownAttribute('data-manual') !== undefined;

const page = window as { PwaShim?: object };

/** What `pwa-shim.js` or the full script has put there, whose `install` starts every feature. */
export const exposedByWholeScript = (): object | undefined =>
  page.PwaShim && 'bindKeys' in page.PwaShim ? page.PwaShim : undefined;

export function expose(api: object): void {
  page.PwaShim = Object.assign(page.PwaShim ?? {}, api);
}

/** For the script of one feature. With two such tags on the page, `PwaShim.install` is for both. */
export function runFeatureTag(feature: Feature): void {
  const loaded = shared('job-scripts', () => new Map<string, Feature>()).set(feature.name, feature);
  const install = (options?: InstallOptions): Shim =>
    installFeatures([...loaded.values()], options);
  expose({ install, ...exposedByWholeScript() });
  if (!isManual()) installFeatures([feature]);
}
