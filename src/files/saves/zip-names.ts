// The names of a ZIP file and of its entries. No entry may lead out of the folder that it is unpacked into, on any system.

/** A backslash parts a path on Windows, which also drops the dots and spaces that end a name. */
const safeStep = (step: string): string =>
  /^[. ]*$/.test(step) ? '_' : step.replace(/[\\\0]/g, '_').replace(/^([a-z]):/i, '$1_');

/** One name for each path, all different. Of two that are the same, the later keeps its name. */
export function entryNames(paths: string[]): string[] {
  const taken = new Set<string>();
  function unique(path: string): string {
    const wanted = path.split('/').map(safeStep).join('/');
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++)
      name = wanted.replace(/(\.[^./]+)?$/, ` (${copy})$&`);
    taken.add(name);
    return name;
  }
  return [...paths].reverse().map(unique).reverse();
}

/** An empty folder has no name, and a browser drops the dots that start one. */
export function zipNameOf(folder: string | undefined, part: number, parts: number): string {
  const name = folder?.replace(/^\.+/, '') || 'changes';
  return parts > 1 ? `${name} (${part} of ${parts}).zip` : `${name}.zip`;
}
