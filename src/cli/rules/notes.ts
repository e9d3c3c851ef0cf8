// Advice, which does not fail the check.
import type { Warning } from '../../core/index.js';
import type { Site } from './site.js';

export function notesFor({ manifest, found }: Site): Warning[] {
  const prefers = (platform: string): boolean =>
    !!manifest.prefer_related_applications &&
    !!manifest.related_applications?.some((each) => each.platform === platform);
  const notes = [
    manifest.share_target?.method === 'POST' && {
      code: 'share-needs-handler',
      path: 'share_target',
      message:
        'Shares are sent by POST, so the action needs a service worker or a server route. See handleShares in pwa-shim/worker.',
    },
    prefers('play') && {
      code: 'prefers-related-app',
      path: 'prefer_related_applications',
      message: 'On Android, Chromium offers the Play Store app in place of this one.',
    },
    !!found.hasLogin &&
      !found.page?.link?.sendsCredentials && {
        code: 'manifest-without-login',
        message:
          'A browser asks for the manifest without cookies or a password. If it is behind the login too, add crossorigin="use-credentials" to its link.',
      },
  ];
  return notes.filter((note) => !!note);
}
