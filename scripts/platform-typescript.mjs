// Checks that a version of TypeScript accepts the program, and names the cause when a type does not fit its property.
import { deepStrictEqual, ok } from 'node:assert';
import { source } from './platform-program.mjs';

const CAUSE = 'TypeDoesNotFitProperty<number, string>';
const misfits = ['DataMember', 'XmlAttribute', 'XmlElement', 'JsonProperty'].flatMap((decorator) =>
  [`name = '';`, `accessor name = '';`, `get name() { return ''; }`].map(
    (member) => `{ class Misfit { @d.${decorator}(d.t.int32) ${member} } }`,
  ),
);

export function checkTypeScript(project, version) {
  project.install(`typescript@${version}`);
  project.write({
    'note.ts': source,
    'misfits.ts': [...misfits, `import * as d from 'datacontract-ts';`].join('\n'),
  });
  for (const mode of ['', '--experimentalDecorators']) {
    const command = `tsc --noEmit --pretty false --strict --target ES2022 --module nodenext ${mode} note.ts misfits.ts`;
    const errors = project.run(command, { mayFail: true }).split(/\n(?=\S)/);
    deepStrictEqual(
      errors.map((error) => error.split(',')[0]),
      misfits.map((_, index) => `misfits.ts(${index + 1}`),
    );
    for (const error of errors) ok(error.split('\n', 2).join().includes(CAUSE), error);
  }
  console.log(`ok: TypeScript ${project.versionOf('typescript')} names a type that does not fit`);
}
