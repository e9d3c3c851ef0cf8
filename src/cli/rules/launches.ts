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
