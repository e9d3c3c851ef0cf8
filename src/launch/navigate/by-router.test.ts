// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { installLaunchQueue, queueState } from '../../../polyfills/index.js';
import { routeTo } from './by-router.js';

const urlOf = (path) => new URL(path, location.href).href;
const goTo = (url) => history.pushState(null, '', url);
const setConsumer = () => launchQueue.setConsumer(() => {});

/** After how many milliseconds a launch to `/text` is delivered, to the nearest 100. */
async function waitOf(navigate) {
  const start = Date.now();
  let end = Number.NaN;
  routeTo(urlOf('/text'), navigate, () => {
    end = Date.now();
  });
  await vi.runAllTimersAsync();
  return Math.round((end - start) / 100) * 100;
}

beforeEach(() => {
  vi.useFakeTimers();
  goTo('/');
  installLaunchQueue();
  Object.assign(queueState(), { setting: undefined, openedAt: location.href });
});
afterEach(() => vi.useRealTimers());

test('with no consumer, the launch goes into the queue at once', async () => {
  expect(await waitOf(goTo)).toBe(0);
});

test('a consumer from start-up gets the launch after 0.4 s', async () => {
  setConsumer();
  expect(await waitOf(goTo)).toBe(400);
});

test('a new consumer ends the wait', async () => {
  setConsumer();
  setTimeout(setConsumer, 300);
  expect(await waitOf(goTo)).toBe(300);
});

test('a consumer from a later route gets it after 2 s, and once it has stayed, after 0.4 s', async () => {
  goTo('/list');
  setConsumer();
  expect(await waitOf(goTo)).toBe(2000);
  goTo('/list');
  expect(await waitOf(goTo)).toBe(400);
});

test('the wait starts when the URL has changed', async () => {
  setConsumer();
  expect(await waitOf((url) => void setTimeout(goTo, 4000, url))).toBe(4400);
});

test('a URL that does not change is given up on after 5 s, with a warning', async () => {
  const codes = [];
  addEventListener('pwa-warning', ({ detail }) => codes.push(detail.code));
  setConsumer();
  expect(await waitOf(() => {})).toBe(5000);
  expect(codes).toEqual(['navigation-failed']);
});

test('a navigate that resolves once its page has a consumer is waited for, and no longer', async () => {
  setConsumer();
  const navigate = async (url) => {
    goTo(url);
    await new Promise((done) => setTimeout(done, 60_000));
    setConsumer();
  };
  expect(await waitOf(navigate)).toBe(60_000);
});
