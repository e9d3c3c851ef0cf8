/** By the referrer's text, since parsing an empty one throws, and a page's first exception is slow. */
export const cameFromOwnPage = (): boolean => document.referrer.startsWith(`${location.origin}/`);
