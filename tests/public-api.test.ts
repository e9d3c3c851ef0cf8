// Compares the built package with public-api.md, so that a change to the API shows as a diff.
// `npx vitest run public-api --update` writes the report again.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { JSDOM } from 'jsdom';
import ts from 'typescript';
import { expect, test } from 'vitest';

const { exports, bin = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([, entry]) => entry.import);
const section = (title, lines, language = 'text') =>
  `## ${title}\n\n\`\`\`${language}\n${lines.join('\n')}\n\`\`\`\n`;

function describeTypes() {
  const paths = entries.map(([, entry]) => resolve(entry.import.types));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const isOurs = (node) => node.getSourceFile().fileName.includes('/dist/types/');
  const reached = new Set();

  /** Notes a declaration, and each of ours that it mentions, exported or not. */
  function reach(alias) {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    for (const declaration of symbol.declarations?.filter(isOurs) ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
      if (ts.isSourceFile(statement.parent ?? {})) visit(statement);
    }
  }
  function visit(statement) {
    if (reached.has(statement)) return;
    reached.add(statement);
    const walk = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) reach(symbol);
      ts.forEachChild(node, walk);
    };
    walk(statement);
  }

  const exported = paths.map((path, index) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    );
    symbols.forEach(reach);
    const names = symbols.map(({ name }) => `\n  ${name}`).sort();
    return `pwa-shim${entries[index][0].slice(1)}${names.join('')}`;
  });
  for (const file of program.getSourceFiles().filter(isOurs)) {
    file.statements.filter(ts.isModuleDeclaration).forEach(visit);
  }
  const declarations = [...reached].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ *(private|protected) .*\n/gm, ''),
  );
  return [
    section('Entries', exported),
    section('Types, globals and events', declarations.sort(), 'ts'),
  ];
}

async function describeScript(file) {
  const { window } = new JSDOM('', { runScripts: 'outside-only', url: 'https://app.test/' });
  window.addEventListener('pwa-warning', (event) => event.preventDefault());
  window.eval(readFileSync(`dist/${file}`, 'utf8'));
  // The full script adds its elements in a microtask.
  await new Promise((done) => setImmediate(done));
  const names = Object.keys(window.PwaShim).sort();
  window.close();
  return section(`PwaShim in ${file}`, names);
}

test('the public API is as reported', async () => {
  const files = [
    ...readdirSync('dist').flatMap((name) => (/\.js(on)?$/.test(name) ? `dist/${name}` : [])),
    ...entries.map(([, entry]) => entry.import.default.slice(2)),
    ...Object.entries(bin).map(([name, path]) => `${path} as the command ${name}`),
  ];
  expect(files.filter((file) => !existsSync(file.split(' ')[0]))).toEqual([]);
  const report = [
    '# Public API\n\nWritten by public-api.test.ts. A line that goes or changes here may break a released program.\n',
    section('Files', files),
    await describeScript('pwa-shim.js'),
    await describeScript('pwa-shim.full.js'),
    await describeScript('pwa-shim.launch.js'),
    await describeScript('pwa-shim.media.js'),
    await describeScript('pwa-shim.pickers.js'),
    await describeScript('pwa-shim.files.js'),
    ...describeTypes(),
  ];
  await expect(report.join('\n')).toMatchFileSnapshot('public-api.md');
});
