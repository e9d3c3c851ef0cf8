// Thousands of stories against the rules for held saves. e2e/simulated-user.spec.ts plays a few in browsers.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as risks from '../src/files/handles/may-replace.js';
import * as lost from '../src/files/saves/rules/lost.js';
import * as pickedAgain from '../src/files/saves/rules/picked-again.js';
import * as scope from '../src/files/saves/rules/scope.js';
import * as sent from '../src/files/saves/rules/sent.js';
import * as versions from '../src/files/saves/rules/versions.js';
import * as save from '../src/files/saves/save.js';
import { createFakeBrowser } from './simulated-user/fake-browser.js';
import { stories } from './simulated-user/steps.js';
import { play } from './simulated-user/user.js';

const SETTINGS = {
  seed: Number(process.env.SEED ?? 7),
  numRuns: Number(process.env.STORIES ?? 1000),
};

const holds = (isCalm) =>
  fc.asyncProperty(stories(isCalm, { maxLength: 30 }), (story) => play(story, createFakeBrowser()));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

test('no saved text is lost, whatever the user, other tabs and storage do', () =>
  fc.assert(holds(false), SETTINGS));

test('with one tab, a user who follows the notice has what native handles would have written', () =>
  fc.assert(holds(true), SETTINGS));

test('a folder is still known by a file from an earlier Done', () => {
  const write = (path) => ({ verb: 'write', path });
  const follow = (saysDone) => ({ verb: 'follow', saysDone });
  const steps = [
    ...[write('notes/b'), follow(true), write('notes/a'), follow(true)],
    ...[{ verb: 'remove', path: 'notes/a' }, follow(false), write('notes/a'), { verb: 'reload' }],
  ];
  const start = { 'a.txt': '', 'b.txt': '', 'notes/a': 'old a;', 'notes/b': 'old b;' };
  return play({ isCalm: true, start, steps }, createFakeBrowser());
});

const LOSS = 'No saved text is lost';
const ERASED = /Nothing is erased unannounced|The disk has all that the app has/;

test.each([
  ['Download deletes a save', sent, 'hasExpired', ({ sent }) => !!sent, LOSS],
  ['a save replaces every version', versions, 'replacedBy', (_, namesakes) => namesakes, LOSS],
  ['a pick never carries on', pickedAgain, 'standingOf', async () => 'apart', 'native handles'],
  ['what storage has lost is dropped', lost, 'wasLost', () => false, LOSS],
  ['letter case always counts', save, 'caseless', (path) => path, ERASED],
  ['no download has a warning', risks, 'mayReplace', async () => undefined, ERASED],
  ['every app has every save', scope, 'isOfferedAt', () => true, LOSS],
])('the stories notice when %s', async (_, rule, name, broken, complaint) => {
  vi.spyOn(rule, name).mockImplementation(broken);
  const settings = { ...SETTINGS, endOnFailure: true };
  const { errorInstance } = await fc.check(holds(complaint !== LOSS), settings);
  expect(errorInstance?.message).toMatch(complaint);
});
