// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLauncher, install, processManifest } from '../index.js';

const { manifest } = processManifest(
  {
    start_url: '/app/',
    launch_handler: { client_mode: 'focus-existing' },
    file_handlers: [{ action: '/app/', accept: { 'text/plain': ['.txt'] } }],
  },
  { manifestURL: location.href, documentURL: location.href },
);

/** A launcher in a page of the app, with the launches and the codes of the warnings that follow. */
function start(options, overrides) {
  history.replaceState(null, '', '/app/');
  const launcher = createLauncher({ ...manifest, ...overrides }, options);
  onTestFinished(launcher.dispose);
  const [launches, codes] = [[], []];
  launchQueue.setConsumer((launch) => launches.push(launch));
  addEventListener('pwa-warning', ({ detail }) => codes.push(detail.code));
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  return { launcher, launches, codes };
}

test('a router that fails leaves the launch in this page', async () => {
  const navigate = () => Promise.reject('no route');
  const { launcher, launches, codes } = start({ navigate }, { launch_handler: undefined });
  await launcher.openShortcut({ url: '/app/new' });
  expect(launches.map(({ targetURL }) => targetURL)).toEqual([`${location.origin}/app/new`]);
  expect([location.pathname, ...codes]).toEqual(['/app/', 'navigation-failed']);
});

test('too many files are refused, and the notice names the limit', async () => {
  onTestFinished(install({ manifest: false, launch: true }).dispose);
  const { launcher, launches, codes } = start();
  const { rejected } = await launcher.openFiles(Array(10_001).fill(new File([], 'a.txt')));
  expect([rejected.length, launches, codes]).toEqual([10_001, [], ['too-many-files']]);
  const { shadowRoot } = document.querySelector('pwa-drop-overlay');
  expect(shadowRoot.querySelector('[role=alert]').textContent).toBe(
    'Can’t open more than 10,000 files at once',
  );
});

test('a stand-in refuses what a native stream refuses', async () => {
  const { launcher, launches } = start();
  await launcher.openFiles([new File([], 'a.txt')]);
  const outcome = async (command) =>
    (await launches[0].files[0].createWritable()).write(command).catch(({ name }) => name);
  const commands = [
    { type: 'write', data: null },
    { data: 'a', position: 0 },
    null,
    { type: 'seek' },
  ];
  expect(await Promise.all(commands.map(outcome))).toEqual([
    'TypeError',
    'TypeError',
    'TypeError',
    'SyntaxError',
  ]);
});
