// A <textarea> turns each line end into \n, and `file.text()` drops a byte order mark. This keeps both.
const BOM = '\uFEFF';
const LINE_END = /\r\n|\r|\n/g;

const MARKS = { '239,187': 'UTF-8', '255,254': 'UTF-16LE', '254,255': 'UTF-16BE' };
const TAB = 9;

/**
 * UTF-16 can be valid UTF-8 too. But in UTF-16 a space or a line end has a zero byte, and the
 * letters of most alphabets have a byte below Tab's. Other text has almost none of those.
 */
function guessEncoding(bytes) {
  const marked = MARKS[bytes.subarray(0, 2).join()];
  if (marked) return marked;
  const [even, odd] = [0, 1].map(
    (side) => bytes.filter((byte, index) => index % 2 === side && byte < TAB).length,
  );
  if (!bytes.includes(0) && even + odd <= bytes.length / 4) return 'UTF-8';
  return even > odd ? 'UTF-16BE' : 'UTF-16LE';
}

function decode(bytes) {
  const encoding = guessEncoding(bytes);
  const isUtf8 = encoding === 'UTF-8';
  try {
    const decoder = new TextDecoder(encoding, { fatal: isUtf8, ignoreBOM: isUtf8 });
    return { text: decoder.decode(bytes), encoding };
  } catch {
    return { text: new TextDecoder('Windows-1252').decode(bytes), encoding: 'Windows-1252' };
  }
}

export function readText(bytes) {
  const { text, encoding } = decode(bytes);
  const mark = text.startsWith(BOM) ? BOM : '';
  const lineEnds = text.match(LINE_END) ?? [];
  const shown = text.slice(mark.length).replace(LINE_END, '\n');
  return { text: shown, encoding, mark, lineEnds, newLineEnd: lineEnds[0] ?? '\n' };
}

const countLineEnds = (text) => text.split('\n').length - 1;

/** The file after one edit. The line ends before and after the edit stay, even if they are mixed. */
export function withEdit(file, text) {
  const shared = Math.min(file.text.length, text.length);
  let head = 0;
  while (head < shared && file.text[head] === text[head]) head++;
  let tail = 0;
  while (head + tail < shared && file.text.at(-1 - tail) === text.at(-1 - tail)) tail++;

  const edited = (whole) => countLineEnds(whole.slice(head, whole.length - tail));
  const first = countLineEnds(text.slice(0, head));
  const lineEnds = [
    ...file.lineEnds.slice(0, first),
    ...Array(edited(text)).fill(file.newLineEnd),
    ...file.lineEnds.slice(first + edited(file.text)),
  ];
  return { ...file, text, lineEnds };
}

/** What to write. A stream encodes it as UTF-8. */
export function contentOf({ text, mark, lineEnds }) {
  let line = 0;
  return mark + text.replace(/\n/g, () => lineEnds[line++]);
}
