import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDraft } from './draft.js';

test('any edits give what they would give in a plain array', async () => {
  const edit = fc.record({ at: fc.nat(30), data: fc.option(fc.uint8Array({ maxLength: 8 })) });
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 10 }), fc.array(edit), async (initial, edits) => {
      const draft = createDraft(new Blob([initial]));
      const model = [...initial];
      for (const { at, data } of edits) {
        while (model.length < at) model.push(0);
        if (data) model.splice(at, data.length, ...data);
        else model.length = at;
        if (data) draft.write(at, at % 2 ? new Blob([data]) : data);
        else draft.resize(at);
      }
      expect([...new Uint8Array(await draft.toBlob().arrayBuffer())]).toEqual(model);
    }),
    { seed: 15 },
  );
});
