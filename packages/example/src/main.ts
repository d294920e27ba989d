import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { deserialize, json, SerializationError, serialize, type UnknownMember, xml } from 'datacontract-ts';
import { Chart } from './chart';

const SAMPLE = join(__dirname, '../../packages/example/chart.xml');

function read(file: string): Chart {
  const onUnknown = ({ kind, name, line, column }: UnknownMember): void =>
    console.error(`${file}:${line}:${column}: skipped the unknown ${kind} ${name}`);
  const format = /\.json$/i.test(file) ? json({ onUnknown }) : xml({ onUnknown });
  return deserialize(Chart, readFileSync(file), format);
}

function main(file: string): void {
  const chart = read(file);
  const delayed = chart.delayed(4n);
  console.log(
    `Read "${chart.title}": ${chart.notes.length} notes, frozen: ${chart.notes.every(Object.isFrozen)}`,
  );
  console.log(`\nOne bar later, as XML:\n${serialize(delayed, xml({ indent: 2 }))}`);
  console.log(`\nAnd as JSON:\n${serialize(delayed, json({ indent: 2 }))}`);
}

const given: string | undefined = process.argv[2];
// npm runs scripts in the project's root, and says in INIT_CWD where the user stood.
const file = given === undefined ? SAMPLE : resolve(process.env.INIT_CWD ?? '', given);
try {
  main(file);
} catch (error) {
  const isUsersFault = error instanceof SerializationError || (error instanceof Error && 'syscall' in error);
  if (!isUsersFault) throw error;
  console.error(`${given}: ${error.message}`);
  process.exitCode = 1;
}
