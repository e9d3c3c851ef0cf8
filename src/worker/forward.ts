import { randomId } from '../core/index.js';
import {
  LAUNCH_STORAGE,
  TICKET_PARAMETER,
  type Ticket,
  UNSTORED_PARAMETER,
} from '../launch/index.js';

/**
 * The same text each time. What varies is in an attribute, where it stays data. The URL that it takes
 * is the next page's referrer. Its query differs from that page's, so going there is never a mere
 * change of fragment.
 */
const SCRIPT = `
  const { page, ticket } = JSON.parse(decodeURIComponent(document.currentScript.dataset.share));
  const referrer = new URL(page);
  referrer.searchParams.set('${TICKET_PARAMETER}', JSON.stringify(ticket));
  try {
    const waiting = JSON.parse(sessionStorage.getItem('${LAUNCH_STORAGE}') || '[]');
    sessionStorage.setItem('${LAUNCH_STORAGE}', JSON.stringify([...waiting, { ...ticket, hasTwin: true }]));
  } catch (error) {
    referrer.searchParams.set('${UNSTORED_PARAMETER}', '');
  }
  history.replaceState(null, '', referrer);
  location.replace(page);`;

/**
 * A page that gives its tab a ticket, and at once makes way for `page`. A redirect could carry the
 * ticket only in the address bar, and a worker cannot reach a tab's `sessionStorage`.
 */
export function forwardTo(page: string, ticket: Ticket): Response {
  const nonce = randomId();
  const data = encodeURIComponent(JSON.stringify({ page, ticket }));
  const markup = `<!doctype html><meta name="color-scheme" content="light dark"><script nonce="${nonce}" data-share="${data}">${SCRIPT}</script>`;
  return new Response(markup, {
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': `default-src 'none'; script-src 'nonce-${nonce}'`,
      'Cache-Control': 'no-store',
      'Referrer-Policy': 'same-origin',
    },
  });
}
