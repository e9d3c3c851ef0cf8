import type { FileHandler } from '../../manifest/index.js';
import type { Launch, LaunchFile } from '../types.js';

export const extensionsOf = (handlers: FileHandler[]): string[] => [
  ...new Set(
    handlers.reduce((all: string[], { accept }) => all.concat(...Object.values(accept)), []),
  ),
];

/**
 * Gives each file to the first handler that accepts the end of its name.
 * https://wicg.github.io/manifest-incubations/#file_handlers-member
 */
export function routeFiles(
  handlers: FileHandler[],
  files: LaunchFile[],
): { launches: Launch[]; rejected: string[] } {
  const launches: Launch[] = [];
  let left = files;
  for (const handler of handlers) {
    const extensions = extensionsOf([handler]).map((extension) => extension.toLowerCase());
    const accepts = (file: LaunchFile): boolean =>
      (file as FileSystemHandle).kind !== 'directory' &&
      extensions.some((extension) => file.name.toLowerCase().endsWith(extension));
    const taken = left.filter(accepts);
    left = left.filter((file) => !accepts(file));
    for (const group of handler.launch_type === 'multiple-clients'
      ? taken.map((file) => [file])
      : [taken]) {
      if (group.length) launches.push({ targetURL: handler.action, files: group });
    }
  }
  return { launches, rejected: left.map(({ name }) => name) };
}
