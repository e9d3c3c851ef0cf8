// Members that a browser accepts, and that then launch the app wrongly.
import { isWithinScope, parseURL, quote, type Warning, withoutFragment } from '../../core/index.js';
import { type Site, warningAt } from './site.js';

/** Behind a login is not missing. */
const GONE = /^HTTP (?!401|403)|^there is no /;

export async function checkStartURL({
  manifest,
  found: { root, read, documentURL },
}: Site): Promise<Warning[]> {
  const url = withoutFragment(manifest.start_url);
  if (
    root &&
    !isWithinScope(url, root) &&
    parseURL(url)?.pathname !== new URL(root).pathname.slice(0, -1)
  ) {
    const message = `${quote(url)} is outside ${quote(root)}, where the site is served. Make it relative, such as ".".`;
    return [warningAt('start_url', 'start-url-outside-site', message)];
  }
  // A host may answer any other path with the app's front page, which a folder does not show.
  const canTell = !root || /\.html?$/i.test(new URL(url).pathname);
  const fault =
    canTell &&
    url !== documentURL &&
    (await read?.(url, 0).then(
      () => '',
      ({ message }: Error) => message,
    ));
  if (!fault || !GONE.test(fault)) return [];
  const message = `The installed app would open ${quote(url)}, which fails: ${fault}. Correct it, or add the page.`;
  return [warningAt('start_url', 'start-url-missing', message)];
}

export function checkFileTypes({ source: { file_handlers: handlers } }: Site): Warning[] {
  const message =
    'On Linux, the app then claims every file of an unknown type. Use a type of your own, such as "application/x-notes".';
  return (Array.isArray(handlers) ? handlers : []).flatMap((handler, index) =>
    Object.keys(handler?.accept ?? {})
      .filter((type) => /^\s*application\/octet-stream\s*(;|$)/i.test(type))
      .map((type) =>
        warningAt(`file_handlers[${index}].accept.${type}`, 'claims-unknown-files', message),
      ),
  );
}

const listOf = (value: unknown): Record<string, unknown>[] => [value].flat().map(Object);

const URL_MEMBERS = { file_handlers: 'action', protocol_handlers: 'url', shortcuts: 'url' };

/** A URL of only a fragment or a query keeps the manifest's own path. */
export function checkOwnURLs({ source, baseURL, found }: Site): Warning[] {
  // A data: manifest takes the page's URL for its own.
  if (baseURL === found.documentURL) return [];
  return Object.entries(URL_MEMBERS).flatMap(([list, member]) =>
    listOf(source[list]).flatMap(({ [member]: url }, index) => {
      if (typeof url !== 'string' || !/^\s*[#?]/.test(url)) return [];
      const message = `${quote(url)} resolves to the manifest's own URL, so it opens the manifest. Put a page before it, such as "./".`;
      return warningAt(`${list}[${index}].${member}`, 'url-is-manifest', message);
    }),
  );
}

export function checkShareTypes({ manifest, source }: Site): Warning[] {
  const isList = Array.isArray(Object(Object(source.share_target).params).files);
  const message =
    'It lists only extensions, but Android matches a shared file by its MIME type. Add the types, such as "text/csv".';
  return (manifest.share_target?.params.files ?? []).flatMap(({ accept }, index) =>
    accept.every((each) => each.startsWith('.'))
      ? warningAt(
          `share_target.params.files${isList ? `[${index}]` : ''}.accept`,
          'share-without-mime-type',
          message,
        )
      : [],
  );
}
