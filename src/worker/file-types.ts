// Apps on a phone share files without a name, or with a type that says nothing.

/** The usual extension comes first. */
const EXTENSIONS: Record<string, string> = {
  'application/epub+zip': 'epub',
  'application/gpx+xml': 'gpx',
  'application/json': 'json',
  'application/msword': 'doc',
  'application/pdf': 'pdf',
  'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
  'application/zip': 'zip',
  'audio/aac': 'aac',
  'audio/flac': 'flac',
  'audio/mp4': 'm4a m4b',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg oga opus',
  'audio/wav': 'wav',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/gif': 'gif',
  'image/heic': 'heic',
  'image/heif': 'heif',
  'image/jpeg': 'jpg jpeg jfif',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/tiff': 'tif tiff',
  'image/webp': 'webp',
  'text/calendar': 'ics',
  'text/csv': 'csv',
  'text/html': 'html htm',
  'text/markdown': 'md markdown',
  'text/plain': 'txt log',
  'text/vcard': 'vcf',
  'text/xml': 'xml',
  'video/mp4': 'mp4 m4v',
  'video/quicktime': 'mov',
  'video/webm': 'webm',
  'video/x-matroska': 'mkv',
};

const SAYS_NOTHING = /^$|^application\/octet-stream$|\/\*$/;

const essenceOf = (type: string): string => type.replace(/;.*/, '').trim();

function extensionFor(type: string): string {
  const subtype = /\/(?:x-)?([a-z\d]{1,8})$/.exec(type)?.[1];
  return EXTENSIONS[type]?.split(' ')[0] ?? subtype ?? 'bin';
}

function typeFor(name: string): string | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? '';
  return Object.keys(EXTENSIONS).find((type) => EXTENSIONS[type]?.split(' ').includes(extension));
}

/** The file, with a name from its type or a type from its name, where it came without. */
export function completeFile(file: File): File {
  const given = essenceOf(file.type);
  const name = file.name || `shared.${extensionFor(given)}`;
  const type = (SAYS_NOTHING.test(given) && typeFor(name)) || file.type;
  const isComplete = name === file.name && type === file.type;
  return isComplete ? file : new File([file], name, { type, lastModified: file.lastModified });
}

/** `accept` is `.ext`, `type/subtype`, `type/*`, or `*` for both. */
export function isAccepted({ name, type }: File, accept: string): boolean {
  if (accept.startsWith('.')) return name.toLowerCase().endsWith(accept.toLowerCase());
  const essence = essenceOf(type);
  if (accept.endsWith('/*')) return accept === '*/*' || essence.startsWith(accept.slice(0, -1));
  return essence === accept;
}
