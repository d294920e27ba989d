// Compilers, loaders and flags beyond those that the docs have recipes for.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import ts from 'typescript';
import { codeBlocks, compile, modes, project, root, run } from '../support/programs';

const [program, output] = codeBlocks('README.md')
  .filter(({ language }) => language === 'ts' || language === 'text')
  .map(({ code }) => code);

test('the decorators of 2018, which Next.js emits by default, work', () => {
  const { outputText } = ts.transpileModule(program, { compilerOptions: { target: ts.ScriptTarget.ESNext } });
  const { code } = transformSync(outputText, {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'ecmascript', decorators: true },
      externalHelpers: true,
      transform: { decoratorVersion: '2021-12' },
    },
  });
  expect(code).toContain('@swc/helpers/_/_decorate');
  expect(run(project({ 'main.js': code }), 'node main.js')).toBe(output);
});

test.each(modes)('frozen intrinsics work with %s decorators', (_, options) => {
  const folder = project({ 'main.ts': program });
  expect(compile(folder, options)).toEqual([]);
  expect(run(folder, 'node --frozen-intrinsics main.js')).toBe(output);
});

test.each(modes)(
  'TypeScript 5.4 compiles our typings with no skipLibCheck, with %s decorators',
  (_, options) => {
    const entries = ['node', 'schema', 'binary', 'soap'].map(
      (name) => `export * as ${name} from 'datacontract-ts/${name}';`,
    );
    const compilerOptions = {
      target: 'ES2022',
      module: 'nodenext',
      strict: true,
      types: [],
      ...options,
    };
    const folder = project({
      'main.ts': [program, ...entries].join('\n'),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    expect(run(folder, 'node node_modules/typescript-5.4/bin/tsc || true')).toBe('');
    expect(run(folder, 'node main.js')).toBe(output);
  },
);

test('a second copy of the package is named as the cause', () => {
  const folder = project({
    'main.cjs': `const [ours, theirs] = ['datacontract-ts', 'copy'].map(require);
      const Doc = theirs.defineContract(class Doc {}, { members: { n: theirs.t.int32 } });
      for (const [type, format] of [[Doc, ours.json()], [theirs.t.int32, ours.json()], [ours.t.int32, theirs.json()]]) {
        try { ours.deserialize(type, '1', format); } catch (error) { console.log(/second copy of datacontract-ts/.test(error.message)); }
      }`,
  });
  for (const name of ['package.json', 'dist/cjs'])
    cpSync(join(root, name), join(folder, 'node_modules/copy', name), { recursive: true });
  expect(run(folder, 'node main.cjs')).toBe('true\ntrue\ntrue\n');
});
