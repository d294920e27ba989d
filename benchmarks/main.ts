// npm run bench -- [PATTERN] [--no-peers] [--update]. `--update` puts the figures and the chart into the docs.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chartOf } from './chart';
import { dotnetTable } from './dotnet';
import { processTable } from './processes';
import { type Race, races } from './races';
import { handRow, HAND_HEADER, peerTable } from './tables';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-peers': { type: 'boolean' }, update: { type: 'boolean' } },
});
const [pattern = ''] = positionals;
const isWhole = pattern === '' && !flags['no-peers'];
if (flags.update && !isWhole) throw new Error('--update needs the whole benchmark');

let report = '';
function print(text: string): void {
  console.log(text);
  report += `${text}\n`;
}

print(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n\n${HAND_HEADER}`);
const results: Race[] = [];
for (const race of races(new RegExp(pattern), !flags['no-peers'])) {
  results.push(race);
  print(handRow(race));
}
if (!flags['no-peers']) for (const kind of ['XML', 'JSON']) print(peerTable(results, kind));
// The races have loaded a second copy of the library, which generated classes would find.
const realTable = (): string =>
  execFileSync(process.execPath, [require.resolve('./real')], { encoding: 'utf8' }).trimEnd();
if (isWhole) print(`${realTable()}\n${processTable()}\n${dotnetTable()}`);
if (flags.update) {
  const page = readFileSync('docs/benchmarks.md', 'utf8');
  writeFileSync(
    'docs/benchmarks.md',
    page.replace(/(?<=<!-- figures -->)[^]*(?=<!-- end -->)/, () => `\n\n${report}\n`),
  );
  writeFileSync('docs/benchmarks.svg', chartOf(results));
}
