import { LAUNCH_STORAGE, randomId, type Ticket } from '../launch/index.js';

/** The same text each time. What varies is in an attribute, where it stays data. */
const SCRIPT = `
  const { page, key, ticket } = JSON.parse(decodeURIComponent(document.currentScript.dataset.share));
  try {
    const waiting = JSON.parse(sessionStorage.getItem(key) || '[]');
    sessionStorage.setItem(key, JSON.stringify([...waiting, ticket]));
  } finally {
    location.replace(page);
  }`;

/**
 * A page that gives its tab a ticket, and at once makes way for `page`. A redirect could carry the
 * ticket only in the address bar, and a worker cannot reach a tab's `sessionStorage`.
 */
export function forwardTo(page: string, ticket: Ticket): Response {
  const nonce = randomId();
  const data = encodeURIComponent(JSON.stringify({ page, key: LAUNCH_STORAGE, ticket }));
  const markup = `<!doctype html><meta name="color-scheme" content="light dark"><script nonce="${nonce}" data-share="${data}">${SCRIPT}</script>`;
  return new Response(markup, {
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': `default-src 'none'; script-src 'nonce-${nonce}'`,
      'Cache-Control': 'no-store',
      // The URL of a GET holds what was shared.
      'Referrer-Policy': 'no-referrer',
    },
  });
}
