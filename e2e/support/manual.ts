import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { bundle } from './bundle.js';

/** The source of the first example under a heading. */
export function sourceOf(file, heading) {
  const [, section] = readFileSync(`docs/${file}`, 'utf8').split(`# ${heading}`);
  return /```\w+\s(.*?)```/s.exec(section)[1];
}

/** That example, with `more` code after it, as a module. */
export function example(site, file, heading, more = '') {
  const source = sourceOf(file, heading);
  const whole = source.replaceAll(/'(\w+)\.mp3'/g, "'/demo/media/$1.wav'") + more;
  const { code } = transformSync(whole, { loader: 'tsx', jsx: 'automatic', target: 'es2022' });
  return `<script type="module" src="${site.put('/app.js', bundle(code, { format: 'esm' }))}"></script>`;
}
