import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { bundle } from './bundle.js';

/** The first example under a heading, with `more` code after it, as a module. */
export function example(site, file, heading, more = '') {
  const [, section] = readFileSync(`docs/${file}`, 'utf8').split(`# ${heading}`);
  const [, source] = /```\w+\s(.*?)```/s.exec(section);
  const whole = source.replaceAll(/'(\w+)\.mp3'/g, "'/demo/media/$1.wav'") + more;
  const { code } = transformSync(whole, { loader: 'tsx', jsx: 'automatic', target: 'es2022' });
  return `<script type="module" src="${site.put('/app.js', bundle(code, { format: 'esm' }))}"></script>`;
}
