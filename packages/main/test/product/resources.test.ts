import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, run } from '../support/programs';

const folder = project(
  Object.fromEntries(
    ['depth.mjs', 'memory.mjs'].map((name) => [
      name,
      readFileSync(join(__dirname, 'programs', name), 'utf8'),
    ]),
  ),
);

test('whatever is within maxDepth is written, read, validated and patched', () => {
  expect(run(folder, 'node depth.mjs')).toBe('149 passed\n');
});

test.each([
  ['patch xml', '20 true'],
  ['patch json', '20 true'],
  ['validate xml', '10001 too-large'],
  ['validate json', '10001 too-large'],
  ['nodes', '10 420001 true'],
])('%s fits a heap of 512 MB', (job, result) => {
  expect(run(folder, `node --max-old-space-size=512 --expose-gc memory.mjs ${job}`)).toBe(`${result}\n`);
});
