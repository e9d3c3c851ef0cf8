import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf, readText, withEdit } from '../demo/editor/text-file.js';

const read = (text, encoding = 'utf8') => readText(new Uint8Array(Buffer.from(text, encoding)));
const anyText = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\r\n', '\n', '\r', '\uFEFF') });

test('text that was typed and deleted again leaves every byte as it was', () => {
  const check = (content, place, typed) => {
    const file = read(content);
    const at = place % (file.text.length + 1);
    const edited = withEdit(file, `${file.text.slice(0, at)}[${typed}]${file.text.slice(at)}`);
    expect(contentOf(withEdit(edited, file.text))).toBe(content);
  };
  fc.assert(fc.property(anyText, fc.nat(), fc.constantFrom('', '\n', 'a\n\n'), check), { seed: 7 });
});

test("a new line ends as the file's first does, and a deleted one takes its end along", () => {
  const file = read('a\r\nb\nc\rd');
  expect(contentOf(withEdit(file, 'a\nb\nc\nd\ne'))).toBe('a\r\nb\nc\rd\r\ne');
  expect(contentOf(withEdit(file, 'a\nc\nd'))).toBe('a\r\nc\rd');
});

test('other encodings are read, and named', () => {
  expect(read('\uFEFFé', 'utf16le')).toMatchObject({ text: 'é', encoding: 'UTF-16LE' });
  expect(read('é', 'latin1')).toMatchObject({ text: 'é', encoding: 'Windows-1252' });
});

test.each(['Hello\r\nworld', 'é', 'Привет', '你好\n世界', 'Hi 😀'])(
  'UTF-16 with no byte order mark is read right: %j',
  (content) => {
    const text = content.replace('\r', '');
    expect(read(content, 'utf16le')).toMatchObject({ text, encoding: 'UTF-16LE' });
    const swapped = new Uint8Array(Buffer.from(content, 'utf16le').swap16());
    expect(readText(swapped)).toMatchObject({ text, encoding: 'UTF-16BE' });
  },
);

test('a few control characters do not make a file UTF-16', () => {
  expect(read('\x1b[1mDone\x1b[0m\x07\tin 2 s\n').encoding).toBe('UTF-8');
});

test('where the byte order cannot be told, the file is still not taken for UTF-8', () => {
  expect(readText(Uint8Array.of(0, 0x61, 0x4e, 0)).encoding).toMatch(/^UTF-16/);
});
