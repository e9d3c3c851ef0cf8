import { styleText } from 'node:util';
import { pickImage } from '../image/index.js';
import { extensionsOf } from '../launch/index.js';
import type { Manifest, ShareTarget } from '../manifest/index.js';
import type { Placed, Report } from './check.js';
import { UNKNOWN_SITE } from './input/find-manifest.js';

const USUAL_ICONS = [
  { size: 48, purpose: 'any' },
  { size: 192, purpose: 'any' },
  { size: 512, purpose: 'any' },
  { size: 512, purpose: 'maskable' },
] as const;
const LONGEST_DATA_URL = 40;
const MOST_ROWS = 50;

/** Control characters, line separators, and the marks that reorder text. */
const STEERS_A_TERMINAL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text that a terminal can only show. */
export const plain = (text: string): string =>
  text.replace(
    STEERS_A_TERMINAL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const shortURL = (url: string): string =>
  url.startsWith('data:') ? `${url.slice(0, LONGEST_DATA_URL)}…` : url;

function describeShares({ method, action, params: { files = [], ...texts } }: ShareTarget): string {
  const taken = [...Object.keys(texts), ...files.flatMap(({ accept }) => accept)];
  return `${taken.join(' ')} → ${method} ${action}`;
}

function describeIcons({ icons }: Manifest): string[] {
  return USUAL_ICONS.flatMap((options) => {
    const icon = pickImage(icons, { ...options, ties: 'last' });
    const label = `${options.size} px${options.purpose === 'any' ? '' : ` ${options.purpose}`}`;
    return icon ? `${label} → ${shortURL(icon.src)}` : [];
  });
}

function describeInstall({ installable }: Report): string {
  if (installable === null) return 'not checked, nor were the images: give a folder or a URL';
  return installable ? 'Chromium has what it needs' : 'Chromium will not offer it';
}

/** One mistake gives one warning, so a verdict that follows from another warning joins that one. */
function joinVerdicts(warnings: Placed[]): Placed[] {
  const verdicts = new Map(
    warnings.filter(({ causedBy }) => causedBy).map((each) => [each.causedBy, each]),
  );
  return warnings
    .filter(({ causedBy }) => !causedBy)
    .map((warning) => {
      const verdict = verdicts.get(warning.path);
      verdicts.delete(warning.path);
      return verdict
        ? { ...warning, message: `${warning.message} (${verdict.code}: ${verdict.message})` }
        : warning;
    });
}

const capped = (rows: string[]): string[] =>
  rows.length > MOST_ROWS
    ? [...rows.slice(0, MOST_ROWS), `and ${rows.length - MOST_ROWS} more`]
    : rows;

function summary(report: Report): Record<string, string[]> {
  const { manifest, uncheckedImages } = report;
  const name = manifest.name || manifest.short_name;
  return {
    Name: name ? [name] : [],
    Scope: [manifest.scope],
    Start: [manifest.start_url],
    Launches: [manifest.launch_handler?.client_mode ?? 'auto'],
    Files: manifest.file_handlers.map(
      (handler) => `${extensionsOf([handler]).join(' ')} → ${handler.action}`,
    ),
    Links: manifest.protocol_handlers.map(({ protocol, url }) => `${protocol}: → ${url}`),
    Shortcuts: manifest.shortcuts.map(({ name, url }) => `${name} → ${url}`),
    Shares: manifest.share_target ? [describeShares(manifest.share_target)] : [],
    Icons: describeIcons(manifest),
    Install: [describeInstall(report)],
    ...(uncheckedImages
      ? { Unchecked: [`${uncheckedImages} of the images: on another site, or over the limits`] }
      : {}),
  };
}

export function formatReport(report: Report, hasColor: boolean): string {
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    hasColor ? styleText(style, text) : text;
  const shown = (text: string): string => plain(text.replaceAll(UNKNOWN_SITE, '/'));
  const warnings = joinVerdicts(report.warnings);

  const lines = warnings.map(
    ({ file, line, column, code, message }) =>
      `${paint('bold', `${plain(file)}:${line}:${column}`)} ${paint('yellow', code)} ${shown(message)}`,
  );
  if (report.omitted) lines.push(`and ${report.omitted} more with the same codes`);
  for (const { code, message } of report.notes) lines.push(`note ${code} ${shown(message)}`);
  if (lines.length) lines.push('');
  for (const [heading, rows] of Object.entries(summary(report))) {
    (rows.length ? capped(rows) : ['none']).forEach((row, index) => {
      lines.push(`${paint('bold', (index ? '' : heading).padEnd(10))} ${shown(row)}`);
    });
  }
  const total = warnings.length + report.omitted;
  const count = `${total} warning${total === 1 ? '' : 's'}`;
  return [
    ...lines,
    '',
    warnings.length ? paint('yellow', count) : paint('green', 'No warnings'),
  ].join('\n');
}
