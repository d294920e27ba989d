import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@datacontract/generate';
import { exportedCases, schemasOf } from '../../../interop/test/exported';
import { compile, modes, project, run } from '../../../main/test/support/programs';
import { features, samples } from '../schemas';
import { sourcesOf } from '../support';

const inputs = [
  ...Object.values(features).map(({ schemas }) => schemas),
  ...Object.values(samples),
  ...['shop.xsd', 'shop.wsdl'].map((name) => [readFileSync(join(__dirname, '../expected', name), 'utf8')]),
  ...['xs', 'dcs'].flatMap((setup) => exportedCases(setup).map(([name]) => schemasOf(setup, name))),
];
const modules = new Set(
  inputs.flatMap((texts) => [false, true].map((immutable) => generate(sourcesOf(texts), { immutable }).code)),
);

test.each(modes)('generated modules compile and load with %s decorators', (_, options) => {
  const files = [...modules].map((code, index) => [`module${index}.ts`, code]);
  const main = `${files.map(([name]) => `import './${name.replace('.ts', '.js')}';`).join('\n')} console.log('loaded');`;
  const folder = project({ ...Object.fromEntries(files), 'main.ts': main });
  const strictest = {
    noUnusedLocals: true,
    noImplicitOverride: true,
    declaration: true,
    isolatedModules: true,
  };
  expect(compile(folder, { ...options, ...strictest })).toEqual([]);
  expect(run(folder, 'node main.js')).toBe('loaded\n');
});
