import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { transformSync } from '@swc/core';

const PYTHON = '/usr/bin/python3';

export const hasQtWebKit = () =>
  spawnSync(PYTHON, ['-c', 'import PyQt5.QtWebKitWidgets']).status === 0;

/** For the tests' own code, which that engine cannot parse either. */
export const toES5 = (code) =>
  transformSync(code, { isModule: false, jsc: { target: 'es5' } }).code;

/** QtWebKit 5.212, which has no Pointer Events, behind the part of Playwright's `Page` that the traces use. */
export function launchQtWebKit({ env, folder }) {
  const child = spawn(PYTHON, ['e2e/fixtures/qt-webkit.py'], {
    env: { ...env, HOME: folder, XDG_RUNTIME_DIR: folder },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function send(...command) {
    child.stdin.write(`${JSON.stringify(command)}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error('QtWebKit has ended');
    return JSON.parse(value);
  }

  return {
    goto: (url) => send('goto', url),
    mouse: {
      move: (x, y) => send('move', x, y),
      down: ({ button = 'left' } = {}) => send('down', button),
      up: ({ button = 'left' } = {}) => send('up', button),
    },
    async evaluate(code, argument) {
      const run = `window.answer = '';
        Promise.resolve(${JSON.stringify(argument)}).then(${code}).then(
          (value) => { answer = JSON.stringify({ value }); },
          (error) => { answer = JSON.stringify({ error: String(error) }); },
        );`;
      await send('evaluate', toES5(`${run} null`));
      let answer = '';
      while (!answer) answer = await send('evaluate', 'answer');
      const { value, error } = JSON.parse(answer);
      if (error) throw new Error(error);
      return value;
    },
    async close() {
      child.kill();
      await once(child, 'exit');
    },
  };
}
