import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { project } from '../support/programs';

const SIZE = 300_000;
const documents = ['a', 'b'].map((letter) => `"${letter.repeat(SIZE)}"\n`);

test('a process that is killed while it saves leaves the old or the new file, 100 times', async () => {
  const folder = project({
    'main.cjs': `
      const { save, saveSync } = require('datacontract-ts/node');
      (async () => {
        saveSync(process.argv[2], 'a'.repeat(${SIZE}));
        console.log('saving');
        for (let turn = 1; ; turn++)
          await (turn & 2 ? save : saveSync)(process.argv[2], 'ab'[turn % 2].repeat(${SIZE}));
      })();`,
  });
  const found = [];
  const killOften = async (file) => {
    writeFileSync(file, documents[0]);
    for (let round = 0; round < 50; round++) {
      const child = spawn(process.execPath, ['main.cjs', file], { cwd: folder });
      const exit = once(child, 'exit');
      await Promise.race([once(child.stdout, 'data'), exit]);
      await setTimeout((round * 7) % 31);
      child.kill('SIGKILL');
      expect(await exit).toEqual([null, 'SIGKILL']);
      found.push(documents.indexOf(readFileSync(file, 'utf8')));
    }
  };
  await Promise.all(['one.json', 'two.json'].map((name) => killOften(join(folder, name))));
  expect([found.length, new Set(found)]).toEqual([100, new Set([0, 1])]);
});
