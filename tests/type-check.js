// Checks an app's program against the built package, as an install of it would be checked.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { beforeAll } from 'vitest';

/** Returns a function that lists the faults of one file. Call it at the top of a test file. */
export function typeChecker(folderName) {
  // Where a program finds other people's types, and the project as an installed package.
  const folder = resolve('test-libraries/.scratch', folderName);
  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(`${folder}/node_modules`, { recursive: true });
    symlinkSync(process.cwd(), `${folder}/node_modules/pwa-shim`, 'junction');
    return () => rmSync(folder, { recursive: true });
  });

  // Most of the time goes to parsing the same declarations.
  const parsed = new Map();
  function hostFor(options, app) {
    const host = ts.createCompilerHost(options);
    const getSourceFile = (path, ...rest) => {
      if (path === app || !parsed.has(path)) parsed.set(path, host.getSourceFile(path, ...rest));
      return parsed.get(path);
    };
    return { ...host, getSourceFile, getCurrentDirectory: () => folder };
  }

  return (name, source, given) => {
    const path = `${folder}/${name}`.replaceAll('\\', '/');
    writeFileSync(path, source);
    const options = {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      types: [],
      ...given,
    };
    const program = ts.createProgram([path], options, hostFor(options, path));
    // Our declarations are checked too, as for an app without skipLibCheck.
    const checked = program
      .getSourceFiles()
      .filter(
        ({ fileName }) => fileName === path || !/node_modules\/(?!@types\/wicg)/.test(fileName),
      );
    return [
      ...program.getOptionsDiagnostics(),
      ...program.getSyntacticDiagnostics(),
      ...checked.flatMap((file) => program.getSemanticDiagnostics(file)),
    ].map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  };
}
