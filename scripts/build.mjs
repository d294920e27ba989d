// Builds the workspace into one package: CommonJS for Node, ES modules for bundlers, and typings.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const packages = join(root, 'packages');
const dist = join(root, 'dist');
const stampFile = join(dist, '.stamp');
const tsconfig = join(root, 'tsconfig.base.json');

const inputsOf = (names) => Object.fromEntries(names.map((name) => [name, join(packages, `${name}.ts`)]));
const entries = ['main', 'dom', 'node', 'schema', 'binary', 'soap'].map((name) => `${name}/src/index`);
const options = {
  cwd: root,
  tsconfig,
  platform: 'neutral',
  external: (name) => /^(?!@datacontract\/|datacontract-ts)[@a-z][^:]*$|^node:/.test(name),
  transform: { target: 'es2022' },
  checks: { circularDependency: true },
  onLog(level, log, passOn) {
    passOn(level === 'warn' ? 'error' : level, log);
  },
};
const MD5 = '\0md5';
const maps = { sourcemap: true, sourcemapExcludeSources: true };

/** Only the names of some generic .NET types need MD5, and loading it takes a fifth of the time of an import. */
const md5OnFirstUse = {
  name: 'md5-on-first-use',
  resolveId: (name, importer) => (name === '@noble/hashes/legacy' ? (importer === MD5 ? false : MD5) : null),
  load: (id) =>
    id === MD5 ? `export const md5 = (bytes) => require('@noble/hashes/legacy').md5(bytes);` : null,
};

/** A shared chunk goes by the package of its last module. */
function chunkName({ name, moduleIds }) {
  return `${name === 'src' ? relative(packages, moduleIds.at(-1)).split(/[\\/]/)[0] : name}.js`;
}

async function bundle() {
  const { build } = await import('rolldown');
  await build({
    ...options,
    input: inputsOf([...entries, 'cli/src/main']),
    external: (name) => !name.startsWith('@noble/') && options.external(name),
    plugins: [md5OnFirstUse],
    output: {
      ...maps,
      dir: join(dist, 'cjs'),
      format: 'cjs',
      strict: true,
      esModule: true,
      chunkFileNames: chunkName,
      // Node reads and parses less, and as one byte for each character. The typings have the comments.
      comments: false,
      charset: 'ascii',
      // A call from one chunk into another goes through a getter, so all that the root entry needs is one. The stand-in
      // must run before that chunk requires reflect-metadata.
      codeSplitting: {
        groups: [
          { name: 'stand-in', test: /stand-in\.ts$/, priority: 1 },
          { name: 'library', test: /packages[\\/](?:core|dotnet|compiler|xml|json|patch|stream)[\\/]src/ },
        ],
      },
    },
  });
  // A user's bundler drops unused code by the module.
  await build({
    ...options,
    input: inputsOf(entries),
    // The modules that package.json lists as side effects. A bare import of any other makes esbuild warn, and a
    // constant that is put in line would leave one.
    optimization: { inlineConst: false },
    treeshake: { moduleSideEffects: (id, isExternal) => isExternal || /(?:install|stand-in)\.ts$/.test(id) },
    output: { ...maps, dir: join(dist, 'esm'), preserveModules: true, preserveModulesRoot: packages },
  });
}

const sources = readdirSync(packages)
  .filter((name) => name !== 'example' && existsSync(join(packages, name, 'src')))
  .flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true }).map((file) =>
      join(packages, name, 'src', file),
    ),
  )
  .filter((file) => file.endsWith('.ts'));
const stamp = [
  ...sources.sort(),
  tsconfig,
  join(root, 'package.json'),
  join(root, 'scripts/build.mjs'),
  join(root, 'scripts/typings.mjs'),
]
  .reduce((hash, file) => hash.update(relative(root, file)).update(readFileSync(file)), createHash('sha256'))
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  rmSync(dist, { recursive: true, force: true });
  await bundle();
  const { emitTypings } = await import('./typings.mjs');
  emitTypings(Object.values(inputsOf(entries)), tsconfig, packages, join(dist, 'cjs'));
  writeFileSync(stampFile, stamp);
}
