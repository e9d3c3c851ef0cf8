// The set-up on other systems, imitated by a PATH of stubs.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { which } from '../e2e/engines/locate.js';
import { aptBatches, systemOf } from '../scripts/browser-plan.js';

test('systems are told apart by os-release', () => {
  const texts = ['ID=debian\n', 'ID=ubuntu\nID_LIKE=debian', 'ID=pop\nID_LIKE="ubuntu"', 'ID=arch'];
  expect(texts.map(systemOf)).toEqual(['debian', 'ubuntu', 'ubuntu', 'other']);
});

test('apt is asked for browsers only on Debian, and only for what is missing', () => {
  const plan = (system, engines) =>
    aptBatches({ system, engines, missing: engines, isInstalled: (name) => name !== 'xvfb' });
  expect(plan('debian', ['chromium'])).toEqual([['chromium', 'xvfb']]);
  expect(plan('ubuntu', ['chromium', 'firefox'])).toEqual([['xvfb']]);
  expect(plan('other', ['chromium'])).toEqual([]);
});

/** A folder of shell scripts to use as PATH, beside an empty one for Playwright's downloads. */
function machineWith(scripts) {
  const folder = mkdtempSync(join(tmpdir(), 'pwa-shim-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, body] of Object.entries(scripts)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const env = { PATH: folder, HOME: folder, PLAYWRIGHT_BROWSERS_PATH: join(folder, 'downloads') };
  const ask = (call) => {
    const code = `import * as all from './e2e/engines/locate.js'; console.log(JSON.stringify(all.${call}))`;
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], { env }));
  };
  return { folder, env, ask };
}

describe.skipIf(process.platform !== 'linux')('on Linux, whose shell runs the stubs', () => {
  test("Ubuntu's snaps and stubs are passed over, and a downloaded Chromium is the whole one", () => {
    const { folder, ask } = machineWith({ snap: '', firefox: 'exec /snap/bin/firefox "$@"' });
    symlinkSync(join(folder, 'snap'), join(folder, 'chromium'));
    expect(ask('locateEngines()')).toEqual({});
    const download = ask("programOf('chromium')");
    mkdirSync(dirname(download), { recursive: true });
    writeFileSync(download, '');
    expect(ask('locateEngines()')).toEqual({ chromium: { channel: 'chromium' } });
  });

  test.for([
    ['a terminal that says no', 'n\n', false],
    ['a terminal that says yes', 'y\n', true],
    ['no terminal', undefined, true],
  ])('with %s, apt runs or not as the user wants', ([, answer, runsApt], { skip }) => {
    skip(
      !which('apt-get') || !which('script'),
      "needs apt, and util-linux's script for a terminal",
    );
    const note = 'echo "$@" >> "$HOME/log"';
    const { folder, env } = machineWith({
      'apt-get': note,
      sudo: note,
      env: note,
      npx: note,
      log: '',
    });
    const command = `"${process.execPath}" scripts/install-browsers.js chromium`;
    const { stdout } = answer
      ? spawnSync(which('script'), ['-qec', command, '/dev/null'], { env, input: answer })
      : spawnSync(command, { env, shell: true });
    const log = readFileSync(join(folder, 'log'), 'utf8');
    expect(String(stdout).includes('[y/N]')).toBe(!!answer);
    expect(log).toContain('playwright install --no-shell chromium');
    expect([/apt-get -qq install.*xvfb/.test(log), log.includes('install-deps chromium')]).toEqual([
      runsApt,
      runsApt,
    ]);
  });
});
