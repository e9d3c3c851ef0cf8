import { observe } from '../../polyfills/index.js';
import type { Lifetime } from './lifetime.js';

/** Reports each shadow root that script attaches from now on. Nothing else can see into them. */
export function watchShadowRoots(lifetime: Lifetime, listener: (root: ShadowRoot) => void): void {
  lifetime.add(
    observe(Element.prototype, 'attachShadow', (_, root) => listener(root as ShadowRoot)),
  );
}
