import { toScope } from '../core/index.js';
import type { ShareTarget } from '../manifest/index.js';
import { completeFile, isAccepted } from './file-types.js';
import { lastLinkIn } from './find-link.js';

const MOST_FILES = 100;
const MOST_MIB = 256;
const MOST_BYTES = MOST_MIB * 1024 * 1024;
/** For the title, the text and the URL together. */
const MOST_CHARACTERS = 100_000;

export class OverLimit extends Error {}

interface Share {
  /** Absent where every file was refused, and nothing else came. */
  targetURL?: string;
  files: File[];
  rejected: string[];
  /** None of the target's fields came. */
  isEmpty: boolean;
}

const textFields = ({ params: { title, text, url } }: ShareTarget): string[] => [
  ...new Set([title, text, url].filter((name): name is string => !!name)),
];

/** Whether a request is a tab going to the target's action, by its method. */
export function isShare(request: Request, target: ShareTarget): boolean {
  const isTab = request.mode === 'navigate' && !/frame|object|embed/.test(request.destination);
  if (!isTab || request.method !== target.method) return false;
  const [url, action] = [new URL(request.url), new URL(target.action)];
  if (toScope(url) !== toScope(action)) return false;
  // A GET replaces the action's query. One without any shared field is an ordinary visit.
  if (target.method === 'GET') return textFields(target).some((name) => url.searchParams.has(name));
  return [...action.searchParams].every(([name, value]) => url.searchParams.get(name) === value);
}

async function readFields(
  request: Request,
): Promise<Pick<FormData, 'getAll'> & Iterable<[string, string | File]>> {
  if (request.method === 'GET') return new URL(request.url).searchParams;
  // A blob, which the browser can keep on disk.
  const body = await request.blob();
  if (body.size > MOST_BYTES) throw new OverLimit(`it is over ${MOST_MIB} MiB`);
  const headers = { 'Content-Type': request.headers.get('Content-Type') ?? '' };
  return new Response(body, { headers }).formData();
}

/** Android has no field for a link, and puts it at the end of the text or, rarely, of the title. */
function addLink(query: URLSearchParams, { params }: ShareTarget): void {
  const { title = '', text = '', url = 'url' } = params;
  const link = lastLinkIn(query.get(text) ?? '') ?? lastLinkIn(query.get(title) ?? '');
  if (link && !query.get(url)) query.set(url, link);
}

/** Throws, in words for a warning, for a share that is over a limit or is no form. */
export async function readShare(
  request: Request,
  target: ShareTarget,
  findLink = false,
): Promise<Share> {
  const fields = await readFields(request);
  const files: File[] = [];
  const rejected: string[] = [];
  for (const [field, value] of fields) {
    // A file input that was left empty sends a file without a name or bytes.
    if (typeof value === 'string' || !(value.name || value.size)) continue;
    const file = completeFile(value);
    const isTaken = target.params.files?.some(
      ({ name, accept }) =>
        name === field && accept.some((each) => isAccepted(file, each) || isAccepted(value, each)),
    );
    if (isTaken) files.push(file);
    else rejected.push(file.name);
  }
  if (files.length + rejected.length > MOST_FILES)
    throw new OverLimit(`it has over ${MOST_FILES} files`);

  const url = new URL(target.action);
  if (target.method === 'GET') url.search = '';
  let characters = 0;
  for (const name of textFields(target)) {
    const [value] = fields.getAll(name);
    if (typeof value !== 'string' || !value) continue;
    url.searchParams.set(name, value);
    characters += value.length;
  }
  if (characters > MOST_CHARACTERS)
    throw new OverLimit(`its text is over ${MOST_CHARACTERS} characters`);
  if (findLink) addLink(url.searchParams, target);

  const isAllRefused = rejected.length > 0 && !files.length && !characters;
  return {
    targetURL: isAllRefused ? undefined : url.href,
    files,
    rejected,
    isEmpty: !rejected.length && !files.length && !characters,
  };
}
