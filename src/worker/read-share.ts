import { toScope } from '../core/index.js';
import { readBody, type ShareTarget } from '../manifest/index.js';

const MOST_FILES = 100;
const MOST_MIB = 256;
const MOST_BYTES = MOST_MIB * 1024 * 1024;
/** For the title, the text and the URL together. */
const MOST_CHARACTERS = 100_000;

interface Share {
  /** Absent where every file was refused, and nothing else came. */
  targetURL?: string;
  files: File[];
  rejected: string[];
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

/** `.ext`, `type/subtype`, `type/*` or `*` for both. */
function isAccepted({ name, type }: File, accept: string): boolean {
  if (accept.startsWith('.')) return name.toLowerCase().endsWith(accept.toLowerCase());
  const essence = type.replace(/;.*/, '').trim();
  if (accept.endsWith('/*')) return accept === '*/*' || essence.startsWith(accept.slice(0, -1));
  return essence === accept;
}

async function readFields(
  request: Request,
): Promise<Pick<FormData, 'getAll'> & Iterable<[string, string | File]>> {
  if (request.method === 'GET') return new URL(request.url).searchParams;
  const body = await readBody(request, MOST_BYTES);
  if (body.length > MOST_BYTES) throw new Error(`it is over ${MOST_MIB} MiB`);
  const headers = { 'Content-Type': request.headers.get('Content-Type') ?? '' };
  return new Response(body, { headers }).formData();
}

/** Throws, in words for a warning, for a share that is over a limit or is no form. */
export async function readShare(request: Request, target: ShareTarget): Promise<Share> {
  const fields = await readFields(request);
  const files: File[] = [];
  const rejected: string[] = [];
  for (const [field, value] of fields) {
    // A file input that was left empty sends a file without a name.
    if (typeof value === 'string' || !value.name) continue;
    const isTaken = target.params.files?.some(
      ({ name, accept }) => name === field && accept.some((each) => isAccepted(value, each)),
    );
    if (isTaken) files.push(value);
    else rejected.push(value.name);
  }
  if (files.length + rejected.length > MOST_FILES)
    throw new Error(`it has over ${MOST_FILES} files`);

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
    throw new Error(`its text is over ${MOST_CHARACTERS} characters`);

  const isAllRefused = rejected.length > 0 && !files.length && !characters;
  return { targetURL: isAllRefused ? undefined : url.href, files, rejected };
}
