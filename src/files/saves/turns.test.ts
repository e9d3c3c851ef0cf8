import { expect, test } from 'vitest';
import { afterSave, downloadsNow, turnOf } from './turns.js';

/** Plays steps, each a second after the last, and says what became of each save. */
function play(steps, saves = 'auto') {
  let file = { opened: 0, used: 0 };
  const input = { asked: 0, askedAtMs: 0, typed: 0 };
  const streams = [];
  const outcomes = [];
  steps.split(' ').forEach((step, index) => {
    const [event, nowMs] = [index + 1, index * 1000];
    if (step === 'open') file.opened = event;
    if (step === 'click') Object.assign(input, { asked: event, askedAtMs: nowMs });
    if (step === 'type') input.typed = event;
    if (/save|piece|empty|begin/.test(step))
      streams.push({ turn: turnOf(file, input, nowMs), isFirstPiece: step === 'piece' });
    if (/save|piece|empty|close/.test(step)) {
      const stream = { ...streams.shift(), isEmpty: step === 'empty' };
      outcomes.push(downloadsNow(saves, file, stream) ? 'download' : 'held');
      file = afterSave(file, stream);
    }
  });
  return outcomes.join(' ');
}

test.each([
  ['save', 'held'],
  ['open save save', 'download held'],
  ['click open save save', 'download held'],
  ['open - - - - - - - save', 'download'],
  ['open type save', 'held'],
  ['open type click save save', 'download held'],
  ['click save click save', 'download download'],
  ['click type save', 'held'],
  ['click - - - - save', 'download'],
  ['click - - - - - save', 'held'],
  ['click begin - - - - - - close', 'download'],
  ['click begin begin close close', 'download held'],
  ['click open piece save save', 'held held held'],
  ['click open empty save save', 'held download held'],
  ['open empty piece save', 'held held held'],
  ['open save click empty', 'download download'],
])('%s: %s', (steps, outcomes) => expect(play(steps)).toBe(outcomes));

test('the other two settings ignore turns', () => {
  expect(play('open save click save', 'hold')).toBe('held held');
  expect(play('type piece save', 'download')).toBe('download download');
});
