import { installMediaSession } from '../../polyfills/index.js';
import { bindKeys } from '../keys/index.js';
import { loadManifest } from '../manifest/index.js';

interface Policy {
  createScriptURL(url: string): string;
}

const tag = document.currentScript as HTMLScriptElement;
const loaded: Record<string, Promise<unknown> | undefined> = {};
let policy: Policy | undefined;

/** For a page that requires Trusted Types. The policy sees only the URLs that are made here. */
function trusted(url: string): string {
  try {
    policy ||= Reflect.get(window, 'trustedTypes').createPolicy('pwa-shim', {
      createScriptURL: String,
    });
    return (policy as Policy).createScriptURL(url);
  } catch {
    // There are none, or the page allows only other names and may have a default policy.
    return url;
  }
}

/** What the build puts in place of the import of a `*.part.ts` in the small script and its parts. */
export function loadPart(name: string): Promise<unknown> {
  loaded[name] ||= new Promise((resolve, reject) => {
    // The query stays, so that a version in it busts the cache for the parts too.
    const url = tag.src.replace(/[^/?]*(?=\?|$)/, `pwa-shim.${name}.js`);
    const script = document.createElement('script');
    const settle = (): void => {
      script.remove();
      // A part leaves its exports on the element that loaded it.
      const { exports } = Object(script);
      if (exports) resolve(exports);
      else {
        loaded[name] = undefined;
        reject(url);
      }
    };
    Object.assign(script, {
      src: trusted(url),
      crossOrigin: tag.crossOrigin,
      onload: settle,
      onerror: settle,
      // What a part borrows, so as not to carry it again. The build has the same list.
      host: { bindKeys, installMediaSession, loadManifest, loadPart },
    });
    // Browsers that have the property hide the attribute.
    script.setAttribute('nonce', tag.nonce || `${tag.getAttribute('nonce')}`);
    document.head.append(script);
  });
  return loaded[name];
}
