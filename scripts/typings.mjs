// The typings of the entries and of all that they import, with declaration maps.
import { dirname, posix, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** The published package has no workspace, so `@datacontract/core` becomes a relative path. */
function withRelativeImports(paths, base) {
  return (context) => (file) => {
    const visit = (node) => {
      const target = ts.isStringLiteral(node) && paths[node.text]?.[0];
      if (!target) return ts.visitEachChild(node, visit, context);
      const way = relative(dirname(file.fileName), resolve(base, target.slice(0, -'.ts'.length)));
      return context.factory.createStringLiteral(way.split(sep).join(posix.sep), true);
    };
    return ts.visitNode(file, visit);
  };
}

export function emitTypings(files, tsconfig, rootDir, outDir) {
  const base = dirname(tsconfig);
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files }, ts.sys, base);
  const program = ts.createProgram(files, {
    ...options,
    types: ['node'],
    rootDir,
    outDir,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    noCheck: true,
  });
  const paths = Object.fromEntries(Object.entries(options.paths).filter(([name]) => name.startsWith('@')));
  const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
    afterDeclarations: [withRelativeImports(paths, base)],
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
