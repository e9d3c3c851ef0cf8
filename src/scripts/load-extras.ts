import { lacksPointerSupport } from '../../polyfills/index.js';
import { pageReaches, parseURL } from '../core/index.js';
import type { DefineElements } from '../setup/index.js';

const OWN_FILE = /\/pwa-shim(\.launch|\.media|\.files)?\.js$/;

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}
interface Policy {
  createScriptURL(url: string): string;
}

let policy: Policy | undefined;

/** For a page that requires Trusted Types. The policy sees only the URLs that are made here. */
function trusted(url: string): string {
  const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
  try {
    policy ??= trustedTypes?.createPolicy('pwa-shim', { createScriptURL: (own) => own });
  } catch {
    // The page allows only other names, and may have a default policy.
  }
  return policy?.createScriptURL(url) ?? url;
}

/**
 * Only a script under its own name knows what lies beside it, and a page that checks one script's
 * integrity wants no other unchecked. The query stays, since it may hold a version.
 */
function urlBeside(tag: HTMLScriptElement | undefined, file: string): string | undefined {
  const url = tag && !tag.hasAttribute('integrity') ? parseURL(tag.src) : undefined;
  if (!url || !OWN_FILE.test(url.pathname)) return undefined;
  url.pathname = url.pathname.replace(OWN_FILE, `/${file}`);
  return url.href;
}

function runScript(url: string, like: HTMLScriptElement): Promise<void> {
  return new Promise((resolve) => {
    const script = document.createElement('script');
    script.onload = script.onerror = () => {
      script.remove();
      resolve();
    };
    script.src = trusted(url);
    script.crossOrigin = like.crossOrigin;
    // Browsers that have the property hide the attribute.
    const nonce = like.nonce || like.getAttribute('nonce');
    if (nonce) script.setAttribute('nonce', nonce);
    document.head.append(script);
  });
}

/** `tag` is the running script's own, which a module does not know. */
async function loadExtra(
  tag: HTMLScriptElement | undefined,
  file: string,
  isPresent: () => boolean,
): Promise<void> {
  if (isPresent()) return;
  const url = urlBeside(tag, file);
  // Without a URL, the page's own tag for it may be still to run.
  await (tag && url ? runScript(url, tag) : pageReaches('loaded'));
  if (!isPresent()) throw new Error(url ? `${url} did not load` : `The page needs ${file}`);
}

export function elementsLoader(tag: HTMLScriptElement | undefined): DefineElements {
  return () => loadExtra(tag, 'pwa-shim.elements.js', () => !!customElements.get('pwa-key-help'));
}

export function pointerLoader(tag: HTMLScriptElement | undefined): () => Promise<void> {
  return () => loadExtra(tag, 'pwa-shim.pointer.js', () => !lacksPointerSupport());
}
