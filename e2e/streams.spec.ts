// A stand-in and its stream, beside the browser's own.
import { openApp } from './support/launch-app.js';
import { expect, test } from './support/test.js';

test.beforeEach(async ({ page, site }) => {
  const head = '<script>HTMLAnchorElement.prototype.click = () => {}</script>';
  await openApp(page, site, 'focus-existing', { head });
  await page.evaluate(async () => {
    await launcher.openFiles([new File([], 'a.txt')]);
    const root = await navigator.storage?.getDirectory?.();
    Object.assign(window, {
      root,
      standIn: handles[0],
      native: await root?.getFileHandle('a.txt', { create: true }),
    });
  });
});

test('a stream does what a native one does', async ({ page }) => {
  const results = await page.evaluate(async () => {
    const uses = [
      (stream) => stream.write({ type: 'write', data: {} }),
      (stream) => stream.write({ type: 'write', data: [1, 2] }),
      (stream) => stream.write(7),
      (stream) =>
        stream.write(
          String(
            !window.FileSystemWritableFileStream || stream instanceof FileSystemWritableFileStream,
          ),
        ),
      async (stream) => {
        await stream.write('a');
        await new Blob(['b']).stream().pipeTo(stream, { preventClose: true });
        await stream.write('c');
      },
      (stream) => {
        const writer = stream.getWriter();
        for (const text of 'ab') writer.write(text);
        writer.releaseLock();
        return stream.write('c');
      },
      (stream) => stream.write({ type: 'seek' }).catch(() => {}),
      (stream) => stream.close().then(() => stream.write('late')),
      (stream) => stream.abort().then(() => stream.write('late').catch(() => stream.close())),
    ];
    async function outcomesOf(handle) {
      const outcomes = [];
      for (const use of uses) {
        const stream = await handle.createWritable();
        const read = async () => (await handle.getFile()).text();
        outcomes.push(
          await use(stream)
            .then(() => stream.close())
            .then(read, () => 'rejected'),
        );
      }
      return outcomes;
    }
    return [await outcomesOf(standIn), ...(native ? [await outcomesOf(native)] : [])];
  });
  for (const outcomes of results)
    expect(outcomes).toEqual([
      '[object Object]',
      '1,2',
      '7',
      'true',
      'abc',
      'abc',
      'rejected',
      'rejected',
      'rejected',
    ]);
});

test('a save of many megabytes has the right bytes, and leaves no private file', async ({
  page,
}) => {
  const seen = await page.evaluate(async () => {
    const MIB = 2 ** 20;
    const stream = await standIn.createWritable();
    const buffer = new Uint8Array(MIB);
    for (let part = 0; part < 20; part++) stream.write(buffer.fill(part));
    await stream.write({ type: 'write', position: 8 * MIB - 1, data: new Uint8Array([100, 101]) });
    await stream.truncate(19 * MIB + 1);
    await stream.close();
    const bytes = new Uint8Array(await (await standIn.getFile()).arrayBuffer());
    const odd = [];
    bytes.forEach((byte, at) => {
      if (byte !== Math.floor(at / MIB)) odd.push([at - 8 * MIB, byte]);
    });
    const names = [];
    for await (const name of root?.keys() ?? ['a.txt']) names.push(name);
    return [bytes.length - 19 * MIB, odd.slice(0, 5), names];
  });
  expect(seen).toEqual([
    1,
    [
      [-1, 100],
      [0, 101],
    ],
    ['a.txt'],
  ]);
});

test('move and remove are absent or refused, and no other handle is the same entry', async ({
  page,
}) => {
  const [refusals, answers] = await page.evaluate(async () => {
    const refusal = (method) =>
      method in standIn ? standIn[method]('b.txt').catch(({ name }) => name) : 'absent';
    const left = structuredClone(standIn);
    const asked = [
      standIn.isSameEntry(left),
      native?.isSameEntry(standIn),
      native?.isSameEntry(left),
      root?.resolve(standIn),
    ];
    return [
      await Promise.all(['move', 'remove'].map(refusal)),
      (await Promise.all(asked)).map(Boolean),
    ];
  });
  for (const refusal of refusals) expect(refusal).toMatch(/^(absent|NotAllowedError)$/);
  expect(answers).toEqual([false, false, false, false]);
});
