import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

test('a bundler takes the ES modules with no warning, and the bundle runs', () => {
  const contents = `import { serialize, t, xml } from './dist/esm/main/src/index.js';
    globalThis.result = [serialize([1], xml(), { type: t.array(t.int32) }), typeof Symbol.metadata, typeof Reflect.getMetadata].join(' ');`;
  const { warnings, outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(__dirname, '../../../..') },
    bundle: true,
    write: false,
    logLevel: 'silent',
  });
  expect(warnings).toEqual([]);
  expect(runInNewContext(`${outputFiles[0].text};result`, { URL })).toBe(
    '<ArrayOfInt><int>1</int></ArrayOfInt> symbol function',
  );
});
