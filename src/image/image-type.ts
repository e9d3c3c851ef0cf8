import type { Image } from './types.js';

const TYPE_IN_URL =
  /^(?:data:image\/|[^?#]*\.)(png|jpe?g|gif|webp|avif|svg|tiff?|heic|jxl)(?:[?#;,+]|$)/i;

/** The MIME type that an image declares, or else that its URL suggests. Empty if neither does. */
export function imageType({ src, type }: Image): string {
  const suggested = TYPE_IN_URL.exec(src)?.[1];
  const given = String(type || (suggested ? `image/${suggested}` : ''));
  const essence = given.replace(/;.*/, '').trim().toLowerCase();
  return essence.replace('jpg', 'jpeg').replace(/svg$/, 'svg+xml');
}
