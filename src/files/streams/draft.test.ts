import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDraft } from './draft.js';

test('any edits give what they would give in a plain array', () => {
  const edit = fc.record({ at: fc.nat(30), data: fc.option(fc.uint8Array({ maxLength: 8 })) });
  fc.assert(
    fc.property(fc.array(edit, { size: 'medium' }), (edits) => {
      const draft = createDraft();
      const [model, log] = [[], []];
      for (const { at, data } of edits) {
        const position = Math.min(at, model.length);
        if (data) {
          model.splice(position, data.length, ...data);
          log.push(...data);
          draft.write(position, data.length);
        } else {
          model.length = position;
          draft.truncate(position);
        }
      }
      expect(draft.pieces.flatMap(({ offset, size }) => log.slice(offset, offset + size))).toEqual(
        model,
      );
      expect(draft.size()).toBe(model.length);
    }),
    { seed: 15 },
  );
});

test('writes that follow each other stay one piece', () => {
  const draft = createDraft();
  for (const count of [3, 1, 4]) draft.write(draft.size(), count);
  expect(draft.pieces).toEqual([{ start: 0, size: 8, offset: 0 }]);
});
