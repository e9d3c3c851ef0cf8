import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type CheckOptions, check } from './check.js';
import { InputError } from './input/input-error.js';
import { formatReport, plain } from './print.js';

const CLEAN = 0;
const HAS_WARNINGS = 1;
const UNREADABLE = 2;

const HELP = `Usage: pwa-shim check <manifest file | HTML file | site folder | page URL> [options]

Checks a web app manifest, and says what the app will do. Given a page, a folder or a URL, it
also checks the images, and what Chromium needs in order to install the app.

Options:
  --url <address>         Where the file or the folder will be served, as a URL or a path
  --ignore <code>         Leave out the warnings with this code. It can be repeated
  --header "Name: value"  Send a header to the URL's origin, and to no other. It can be repeated
  --json                  Print { manifest, installable, warnings, omitted, notes } as JSON
  -h, --help              Print this
  -v, --version           Print the version

Exit status: 0 when clean, 1 with warnings, 2 when the input could not be read.`;

function readArguments(
  args: string[],
): (CheckOptions & { input: string; json?: boolean }) | string {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      url: { type: 'string' },
      ignore: { type: 'string', multiple: true },
      header: { type: 'string', multiple: true },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return HELP;
  if (values.version) {
    return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
  }
  const [command, input, ...extra] = positionals;
  if (command !== 'check' || !input || extra.length) {
    throw new InputError('usage', 'Expected "check" and one input. See pwa-shim --help.');
  }
  const { url, json, ignore = [], header: headers = [] } = values;
  return { input, url, json, ignore, headers };
}

/** JSON itself escapes only the C0 controls. */
const toJSON = (value: unknown): string =>
  JSON.stringify(value, undefined, 2).split('\n').map(plain).join('\n');

async function run(args: string[]): Promise<number> {
  try {
    const request = readArguments(args);
    if (typeof request === 'string') {
      console.log(request);
      return CLEAN;
    }
    const report = await check(request.input, request);
    const { manifest, installable, warnings, omitted, notes } = report;
    const hasColor = !!process.stdout.isTTY && process.stdout.hasColors();
    console.log(
      request.json
        ? toJSON({ manifest, installable, warnings, omitted, notes })
        : formatReport(report, hasColor),
    );
    return warnings.length ? HAS_WARNINGS : CLEAN;
  } catch (error) {
    const { message } = error as Error;
    const code = error instanceof InputError ? error.code : 'unreadable';
    console.error(`pwa-shim: ${plain(message)}`);
    if (args.includes('--json'))
      console.log(toJSON({ manifest: null, warnings: [{ code, message }] }));
    return UNREADABLE;
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {});
process.exitCode = await run(process.argv.slice(2));
