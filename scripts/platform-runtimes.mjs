// Runs the program, then saves and loads a file, on a runtime from npm.
import { strictEqual } from 'node:assert';
import { transformSync } from 'esbuild';
import { expected, source } from './platform-program.mjs';

export function checkRuntime(project, spec, args = '') {
  project.write({
    'note.mjs': transformSync(source, { loader: 'ts', target: 'es2022' }).code,
    'main.mjs': `import { load, save } from 'datacontract-ts/node';
      import { lines, Note, note } from './note.mjs';
      await save('note.xml', note);
      console.log([...lines, (await load(Note, 'note.xml')).pitch].join('\\n'));`,
  });
  const command = `npx --yes ${spec}`;
  strictEqual(project.run(`${command} ${args} main.mjs`), `${expected}\n440 Hz\n`);
  console.log(`ok: ${spec} (${/\d+\.\d+\.\d+/.exec(project.run(`${command} --version`))[0]})`);
}
