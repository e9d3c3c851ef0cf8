// The manual's one line, from the packed tarball, with user-event on a real Radix slider.

import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { LIBRARIES } from '../test-libraries/index.js';
import { WAIT_LIMIT_MS } from './limits.js';
import { packInto } from './pack.js';

// Where the app finds the test tools and React, but with a pwa-shim of its own.
const root = resolve('test-libraries/.scratch/component-app');

const SLIDER_TEST = `
  // The other stubs that Radix needs.
  globalThis.ResizeObserver = class { observe() {} unobserve() {} disconnect() {} };
  Element.prototype.getBoundingClientRect = () => ({ left: 0, top: 0, right: 100, bottom: 10, width: 100, height: 10 });
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;

  test('a drag that leaves the slider goes on moving it, and no event is doubled', async () => {
    const commits = [];
    const events = [];
    render(h(Slider.Root, { defaultValue: [0], onValueCommit: ([value]) => commits.push(value) }, h(Slider.Track), h(Slider.Thumb)));
    for (const type of ['pointerdown', 'gotpointercapture', 'pointerup', 'lostpointercapture'])
      document.addEventListener(type, ({ target }) => events.push(type + ' ' + target.getAttribute('role')));
    await userEvent.setup().pointer([
      { keys: '[MouseLeft>]', target: screen.getByRole('slider') },
      { target: document.body, coords: { clientX: 70 } },
      { keys: '[/MouseLeft]', target: document.body },
      { target: document.body, coords: { clientX: 20 } },
    ]);
    expect([screen.getByRole('slider').getAttribute('aria-valuenow'), commits]).toEqual(['70', [70]]);
    expect(events).toEqual(['pointerdown slider', 'gotpointercapture slider', 'pointerup slider', 'lostpointercapture slider']);
  });`;

const BY_REQUIRE = `
  const Slider = require('@radix-ui/react-slider');
  const { render, screen } = require('@testing-library/react');
  const { userEvent } = require('@testing-library/user-event');
  const { createElement: h } = require('react');`;
const BY_IMPORT = `
  import * as Slider from '@radix-ui/react-slider';
  import { render, screen } from '@testing-library/react';
  import { userEvent } from '@testing-library/user-event';
  import { createElement as h } from 'react';`;

const documented = (pattern) => readFileSync('docs/pointer.md', 'utf8').match(pattern)[0];
const ENTRIES = [
  '',
  '/auto',
  '/polyfills',
  '/keys',
  '/media',
  '/image',
  '/manifest',
  '/launch',
  '/ui',
];

const FILES = {
  'package.json': '{}',
  'vitest.config.mjs': "export default { test: { globals: true, include: ['*.vitest.mjs'] } };",
  'line.test.js': `${documented(/^require\(.*installPointerCapture.*/m)} ${BY_REQUIRE} ${SLIDER_TEST}`,
  'install.test.js': `beforeAll(() => require('pwa-shim').install().ready); ${BY_REQUIRE} ${SLIDER_TEST}`,
  'entries.test.js': `test('each entry loads', () => {
    for (const entry of ${JSON.stringify(ENTRIES)}) require('pwa-shim' + entry);
    expect(customElements.get('pwa-now-playing')).toBe(require('pwa-shim/ui').PwaNowPlaying);
  });`,
  'line.vitest.mjs': `${BY_IMPORT} ${documented(/^import { installPointerCapture }[^`]*/m)} ${SLIDER_TEST}`,
  'install.vitest.mjs': `${BY_IMPORT} await (await import('pwa-shim')).install().ready; ${SLIDER_TEST}`,
};

beforeAll(() => {
  rmSync(root, { recursive: true, force: true });
  const installed = `${root}/node_modules/pwa-shim`;
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', [
    '-xzf',
    packInto(`${root}/packing`),
    '-C',
    installed,
    '--strip-components=1',
  ]);
  rmSync(`${root}/packing`, { recursive: true });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(`${root}/${name}`, content);
});

/** Not those in `.bin`, which on Windows need a shell. */
const PROGRAMS = {
  jest: `${LIBRARIES}/jest/bin/jest.js`,
  vitest: 'node_modules/vitest/vitest.mjs',
};

test.each([
  ['a default Jest', 'jest --env=jsdom --runInBand', /Tests: +3 passed/],
  ['Vitest with jsdom', 'vitest run --environment=jsdom', /Tests +2 passed/],
  ['Vitest with happy-dom', 'vitest run --environment=happy-dom', /Tests +2 passed/],
])('capture works in %s', async (_, command, passed) => {
  const [tool, ...args] = command.split(' ');
  const { PATH, SystemRoot, TEMP } = process.env;
  const env = { PATH, SystemRoot, TEMP, NO_COLOR: '1' };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [resolve(PROGRAMS[tool]), ...args, `--testTimeout=${WAIT_LIMIT_MS}`],
    {
      cwd: root,
      env,
    },
  );
  expect(stdout + stderr).toMatch(passed);
});
