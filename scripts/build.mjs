// Compiles the workspace into one package: CommonJS for Node, and ES modules for bundlers.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const packages = join(root, 'packages');
const dist = join(root, 'dist');
const stampFile = join(dist, '.stamp');
const configFile = join(root, 'tsconfig.base.json');

const sources = readdirSync(packages)
  .filter((name) => name !== 'example' && existsSync(join(packages, name, 'src')))
  .flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true }).map((file) =>
      join(packages, name, 'src', file),
    ),
  )
  .filter((file) => file.endsWith('.ts'))
  .sort();

/** The published package has no workspace, so `@datacontract/core` becomes a relative path. */
function withRelativeImports(text, file, outDir) {
  return text.replace(/(["'])@datacontract\/(\w+)\1/g, (_, quote, name) => {
    const target = relative(dirname(file), join(outDir, name, 'src', 'index'));
    return quote + target.split(sep).join('/') + quote;
  });
}

/** A package's index has so many getters that V8 looks each up by name. Copying those in use saves a tenth of the time. */
function withCopiedImports(text) {
  return text.replace(/^const (\w+) = (require\("@datacontract\/\w+"\));$/gm, (_, local, required) => {
    const used = new Set([...text.matchAll(new RegExp(`\\b${local}\\.(\\w+)`, 'g'))].map(([, name]) => name));
    const names = `{ ${[...used].join(', ')} }`;
    return `const ${local} = ((${names}) => (${names}))(${required});`;
  });
}

function compile(folder, files, overrides) {
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const outDir = join(dist, folder);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files }, ts.sys, root);
  const program = ts.createProgram(files, {
    ...options,
    types: ['node'],
    rootDir: packages,
    outDir,
    ...overrides,
  });
  const { diagnostics } = program.emit(undefined, (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, withRelativeImports(withCopiedImports(text), file, outDir));
  });
  if (diagnostics.length === 0) return;
  const host = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => '\n',
  };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

const stamp = [...sources, configFile, fileURLToPath(import.meta.url)]
  .reduce(
    (hash, file) => hash.update(relative(root, file)).update(readFileSync(file)),
    createHash('sha256').update(ts.version),
  )
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  rmSync(dist, { recursive: true, force: true });
  compile('cjs', sources, { declaration: true, stripInternal: true, noEmitOnError: true });
  // No bundler needs the command.
  const library = sources.filter(
    (file) => !['cli', 'generate'].includes(relative(packages, file).split(sep)[0]),
  );
  compile('esm', library, {
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noCheck: true,
  });
  writeFileSync(stampFile, stamp);
}
