import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { anyOf, didYouMean, isType, messageOf, type Type } from '@datacontract/core';
import type { BuildFailure, Plugin } from 'esbuild';
import type * as TypeScript from 'typescript';
import { UsageError } from './terminal';

export type Exports = Readonly<Record<string, unknown>>;

/** The project's own compiler, if it has one that can be called. */
function compilerOf(file: string): typeof TypeScript | undefined {
  try {
    const compiler = createRequire(file)('typescript') as Partial<typeof TypeScript>;
    return compiler.transpileModule && (compiler as typeof TypeScript);
  } catch {
    return undefined;
  }
}

/** esbuild emits no `design:type`, so a project that asks for it is compiled by its own TypeScript. */
function metadataPlugins(file: string): Plugin[] {
  const ts = compilerOf(file);
  const config = ts?.findConfigFile(dirname(file), existsSync);
  if (!ts || !config) return [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const options = ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options;
  if (!options?.emitDecoratorMetadata) return [];
  const compilerOptions = { ...options, module: ts.ModuleKind.Preserve };
  const setup: Plugin['setup'] = (build) =>
    build.onLoad({ filter: /\.[cm]?ts$/ }, ({ path }) => ({
      contents: ts.transpileModule(readFileSync(path, 'utf8'), { compilerOptions, fileName: path })
        .outputText,
    }));
  return [{ name: 'metadata', setup }];
}

/** The module with the project's files that it imports, as one script. */
async function bundle(file: string): Promise<string> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'cjs',
      target: 'es2022',
      // A class's name is its default name in documents.
      keepNames: true,
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(file).href) },
      plugins: metadataPlugins(file),
      write: false,
      logLevel: 'silent',
    });
    return outputFiles[0].text;
  } catch (error) {
    const lines = (error as Partial<BuildFailure>).errors?.map(({ location, text }) =>
      location ? `${location.file}:${location.line}:${location.column + 1}: ${text}` : text,
    );
    throw new UsageError(lines?.join('\n') ?? messageOf(error));
  }
}

/** Runs a module of contracts, in JavaScript or TypeScript. */
export async function loadModule(path: string): Promise<Exports> {
  const file = resolve(path);
  if (!existsSync(file) || !/^\.[cm]?[jt]sx?$/.test(extname(file)))
    throw new UsageError(
      `expected a TypeScript or JavaScript module, found ${existsSync(file) ? '' : 'no file '}${path}`,
    );
  const [theirs, ours] = [createRequire(file), createRequire(__filename)];
  // The decorators must record in this copy of the library, wherever the command was installed.
  const load = (name: string): unknown => {
    const entry = /^datacontract-ts(?:\/(\w+))?$/.exec(name);
    return entry ? ours(`../../${entry[1] ?? 'main'}/src`) : theirs(name);
  };
  const script = await bundle(file);
  const module = { exports: {} };
  try {
    const parameters = ['module', 'exports', 'require', '__filename', '__dirname'];
    Reflect.apply(compileFunction(script, parameters, { filename: file }), undefined, [
      module,
      module.exports,
      load,
      file,
      dirname(file),
    ]);
  } catch (error) {
    throw new UsageError(`${path} threw: ${messageOf(error)}`);
  }
  return module.exports;
}

export function typeNamed(exported: Exports, name: string): Type {
  const types = Object.keys(exported).filter((key) => isType(exported[key]));
  if (types.includes(name)) return exported[name] as Type;
  const cure = didYouMean(name, types) ?? (types.length > 0 ? `it has ${anyOf(types)}` : 'it has none');
  throw new UsageError(`the module exports no class or type "${name}"; ${cure}`);
}
