import { expect, test } from 'vitest';
import { failureCodeOf } from './tickets.js';

test.each([
  [{ failure: 'any words', failureCode: 'too-large' }, 'too-large'],
  [{ failure: 'the disk is over 90% full', failureCode: 'lost' }, 'lost'],
  [{ failure: 'it is over 256 MiB' }, 'too-large'],
  [{ failure: 'it has over 100 files' }, 'too-large'],
  [{ failure: 'its text is over 100000 characters' }, 'too-large'],
  [{ failure: 'the disk is over 90% full' }, 'lost'],
  [{}, 'lost'],
])('the failure of the ticket %j is "%s"', (ticket, code) => {
  expect(failureCodeOf(ticket)).toBe(code);
});
