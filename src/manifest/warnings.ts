import { type Finding, quote, toWarning, type Warning, type Wording } from '../core/index.js';
import { locateJSONError } from './process/json-error.js';

const REPLACEMENTS: Record<string, string> = {
  title: 'Rename it to "name".',
  uri: 'Rename it to "url".',
  density: 'Remove it, and give "sizes" in raw pixels.',
  serviceworker: 'Remove it, and call navigator.serviceWorker.register().',
  route_to: 'Use "client_mode".',
  navigate_existing_client: 'Use "client_mode".',
  capture_links: 'Use "launch_handler".',
  url_handlers: 'Use "scope_extensions".',
};

/** The launcher gives this warning too. */
export const manifestMissing = (): string =>
  'The page has no manifest. Add <link rel="manifest" href="…"> to its head. Under vite dev, vite-plugin-pwa adds one only with devOptions.enabled.';

/** So it does this one. */
export const outOfScope = (url: unknown): string =>
  `${quote(url)} is outside the app's scope, and is ignored. URLs resolve against the manifest: correct it, or widen "scope".`;

export const WORDING = {
  'manifest-missing': manifestMissing,
  'out-of-scope': outOfScope,
  'manifest-http-error': (status) =>
    `The manifest request got HTTP ${status}. Check the link's href; behind a login, add crossorigin="use-credentials".`,
  'manifest-unreachable': (error) =>
    `The manifest could not be fetched (${error}). Check the network, CORS and the CSP's connect-src.`,
  'manifest-timeout': (seconds) =>
    `The manifest request timed out after ${seconds} s. Check the server, or raise the timeout.`,
  'manifest-aborted': () => 'The manifest request was aborted by its signal.',
  'manifest-too-large': () =>
    'The manifest is over 1 MiB and was not read. Move data: URLs into files.',
  'manifest-is-html': () =>
    'The manifest is an HTML page, not JSON. Check the href, and any fallback route or login redirect.',
  'manifest-invalid-json': (text) =>
    `The manifest is not valid JSON at ${locateJSONError(String(text))}. Look for a stray or missing comma or quote.`,
  'manifest-not-utf8': () =>
    'The manifest is not in UTF-8, so some of its characters are lost. Save it as UTF-8.',
  'wrong-type': (expected) => `Ignored. Make it ${expected}.`,
  'missing-member': () =>
    'Missing or empty, so the entry that needs it is dropped. Give it a value.',
  'unknown-value': (allowed) =>
    `Unknown value, ignored. Use one of: ${(allowed as string[]).join(', ')}.`,
  'invalid-url': (url) =>
    `${quote(url)} is not a URL, and is ignored. Write an absolute or relative URL.`,
  'cross-origin': (url) =>
    `${quote(url)} is not on the page's origin, and is ignored. URLs resolve against the manifest: make it absolute.`,
  'scope-excludes-start': (scope) =>
    `${quote(scope)} does not contain start_url, and is ignored. Widen it, or move start_url inside.`,
  'invalid-color': (color) => `${quote(color)} is ignored. Use a CSS colour such as "#336699".`,
  'invalid-language': (tag) => `${quote(tag)} is ignored. Use a language tag such as "es-MX".`,
  'invalid-size': (size) => `${quote(size)} is ignored. Write "any", or a size such as "192x192".`,
  'invalid-mime-type': (type) => `${quote(type)} is dropped. Use a MIME type such as "image/png".`,
  'invalid-extension': (extension) =>
    `${quote(extension)} is dropped. Write an extension such as ".txt".`,
  'invalid-protocol': (scheme) =>
    `${quote(scheme)} is dropped. Use a safelisted scheme, or "web+" and letters, with no colon.`,
  'missing-placeholder': () => 'The handler is dropped. Put "%s" in its URL, where the link goes.',
  'duplicate-handler': () => 'It repeats an earlier handler, and is dropped. Remove it.',
  'invalid-share-target': () =>
    'Dropped. Files need method "POST" and enctype "multipart/form-data", and that enctype needs "POST".',
  'obsolete-member': (name) =>
    `Obsolete or misspelt, and ignored. ${REPLACEMENTS[String(name)] ?? `Rename it to "${String(name).replace(/-/g, '_')}".`}`,
  'not-overridable': () => 'An override cannot set this, so it is ignored. Remove it.',
  'unknown-condition': () =>
    'Ignored. Use "(prefers-color-scheme: …)" or "(prefers-language: …)", joined by "and".',
  'not-portable-comments': () => 'Only Chromium accepts comments in a manifest. Remove them.',
  'not-portable-type': (expected) => `Only Chromium accepts this form. Make it ${expected}.`,
  'not-portable-case': (value) => `Only Chromium accepts this spelling. Write ${quote(value)}.`,
  'not-portable-extension': (extension) =>
    `Only Chromium accepts ${quote(extension)}. Use at most 16 letters, digits, "+" and ".".`,
  'not-portable-protocol': (scheme) =>
    `Only Chromium accepts ${quote(scheme)}. Add a handler for a "web+" scheme.`,
  'not-portable-shared-url': () =>
    'Only Chromium lets two schemes share a URL. Give each its own, say by a query parameter.',
} satisfies Wording;

export type ManifestFinding = Finding<keyof typeof WORDING>;

export const putIntoWords = (finding: ManifestFinding): Warning => toWarning(WORDING, finding);
