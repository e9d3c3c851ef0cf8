import { locateJSONError } from './json-error.js';

export interface Warning {
  code: string;
  message: string;
  /** The member at fault, such as `shortcuts[2].url`. */
  path?: string;
}

/** A warning before it is put into words. */
export interface Finding {
  code: keyof typeof WORDING;
  path?: string;
  detail?: unknown;
}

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

const LONGEST_QUOTE = 80;

function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** Every warning that the library gives. Each says what happened, then what to change. */
export const WORDING = {
  'manifest-missing': () =>
    'The page has no manifest. Add <link rel="manifest" href="…"> to its head. Under vite dev, vite-plugin-pwa adds one only with devOptions.enabled.',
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
  'out-of-scope': (url) =>
    `${quote(url)} is outside the app's scope, and is ignored. URLs resolve against the manifest: correct it, or widen "scope".`,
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
  'invalid-artwork': () =>
    'Dropped. Give it a "src" that is a URL, and a type that browsers can show.',
  'invalid-chapter': () => 'Dropped. Give it a "startTime" of 0 or more seconds.',
  'track-failed': (src) => `${quote(src)} did not load. Check its URL and its format.`,
  'media-refused': (error) =>
    `The browser refused (${error}). Playback, full screen and picture-in-picture can need a click first.`,
  'storage-unavailable': (error) =>
    `Storage is blocked, full or hanging (${error}), so key choices last for this page and launches are delivered in place.`,
  'unknown-shortcut': (name) =>
    `The manifest has no shortcut ${quote(name)}. Give its name or its url.`,
  'too-many-files': (count) => `${count} files were refused. Open at most 10,000 at once.`,
  'navigation-failed': (error) =>
    `The launch could not navigate (${error}), and is delivered in place.`,
  'protocol-not-registered': (scheme) =>
    `The browser would not register ${quote(scheme)}. That needs registerProtocolHandler and HTTPS. Links in the page still work.`,
  'file-not-kept': (cause) =>
    `A file could not be kept (${cause}), so its handle lasts only for this page.`,
  'share-failed': (cause) => `A share was not delivered: ${cause}.`,
  'launch-lost': (cause) => `A launch from another page was not delivered: ${cause}.`,
  'options-ignored': (names) =>
    `install() had already run, so ${names} had no effect. Import install from "pwa-shim" in place of "pwa-shim/auto", or give the tag data-manual.`,
  'browser-too-old': (what) =>
    `This browser is too old for ${what}. The keys and the rest of the library still work.`,
  'part-failed': (cause) =>
    `${cause}. Serve that file and allow it in the CSP, or give it a script tag of its own.`,
} satisfies Record<string, (detail: unknown) => string>;

export function toWarning({ code, path, detail }: Finding): Warning {
  const message = WORDING[code](detail);
  return path ? { code, message: `${path}: ${message}`, path } : { code, message };
}
