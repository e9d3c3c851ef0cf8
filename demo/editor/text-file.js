// A <textarea> turns each line end into \n, and `file.text()` drops a byte order mark. This keeps both.
const BOM = '\uFEFF';
const LINE_END = /\r\n|\r|\n/g;

function decode(bytes) {
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return { text, encoding: 'UTF-8' };
  } catch {
    const marks = { '255,254': 'UTF-16LE', '254,255': 'UTF-16BE' };
    const encoding = marks[bytes.subarray(0, 2).join()] ?? 'Windows-1252';
    return { text: new TextDecoder(encoding).decode(bytes), encoding };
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
