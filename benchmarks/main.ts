import { deepStrictEqual } from 'node:assert';
import { cpus } from 'node:os';
import { deserialize, type Format, json, serialize, xml } from 'datacontract-ts';
import { readJson, writeJson } from './hand-json';
import { readXml, writeXml } from './hand-xml';
import { flatten, measure, type Timing } from './measure';
import { Batch, batchOf } from './orders';

interface Race {
  readonly name: string;
  readonly bytes: number;
  readonly ours: () => unknown;
  readonly byHand: () => unknown;
}

function racesOf(
  name: string,
  format: () => Format,
  batch: Batch,
  write: (batch: Batch) => string,
  read: (text: string) => Batch,
): Race[] {
  // One flat string, as a file or a socket gives it.
  const text = Buffer.from(write(batch)).toString();
  const bytes = Buffer.byteLength(text);
  deepStrictEqual(read(text), batch);
  return [
    { name: `${name} read`, bytes, ours: () => deserialize(Batch, text, format()), byHand: () => read(text) },
    {
      name: `${name} write`,
      bytes,
      ours: () => flatten(serialize(batch, format())),
      byHand: () => flatten(write(batch)),
    },
  ];
}

function show({ median, spread }: Timing): string {
  return `${median.toFixed(1)} ms ±${Math.round(spread * 50)}%`;
}

const races = [
  ...racesOf('XML', xml, batchOf(2200), writeXml, readXml),
  ...racesOf('JSON', json, batchOf(3200), writeJson, readJson),
];
for (const { ours, byHand } of races) deepStrictEqual(ours(), byHand());

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Work | Size | datacontract-ts | By hand | Ratio |\n| --- | --- | --- | --- | --- |');
for (const { name, bytes, ours, byHand } of races.filter(({ name }) =>
  name.includes(process.argv[2] ?? ''),
)) {
  const [our, hand] = measure([ours, byHand]);
  console.log(
    `| ${name} | ${(bytes / 1e6).toFixed(2)} MB | ${show(our)} | ${show(hand)} | ${(our.median / hand.median).toFixed(2)} |`,
  );
}
