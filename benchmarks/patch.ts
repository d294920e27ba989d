// What a patch costs beside reading the same document. Each row is measured in a process of its own, with a small heap.
import { strictEqual, throws } from 'node:assert';
import { execFileSync } from 'node:child_process';
import {
  DataContract,
  DataMember,
  deserialize,
  ExtensionData,
  type Format,
  json,
  patch,
  serialize,
  t,
  type Type,
  xml,
} from 'datacontract-ts';
import { asReceived, flatten } from './measure';
import { Batch, batchOf } from './workloads/orders';

const SIZE = 20_000_000;
const HEAP = 512;

@DataContract()
class Row {
  @DataMember(t.int32) id = 0;
  @DataMember(t.string) name = '';
}

@DataContract({ name: 'Row' })
class KeepingRow {
  @DataMember(t.int32) id = 0;
  @ExtensionData() extra: unknown;
}

interface Workload {
  readonly type: Type;
  /** A value of `count` items, and its type where that is another. */
  readonly sample: (count: number) => [value: unknown, type?: Type];
  readonly indent: number;
  readonly itemsOf: (value: never) => { id: number }[];
}

const rows: Workload = {
  type: t.array(Row),
  sample: (count) => [
    Array.from({ length: count }, (_, id) => Object.assign(new Row(), { id, name: `n${id}` })),
    t.array(Row),
  ],
  indent: 0,
  itemsOf: (all: Row[]) => all,
};
const WORKLOADS: Readonly<Record<string, Workload>> = {
  Orders: {
    type: Batch,
    sample: (count) => [batchOf(count)],
    indent: 2,
    itemsOf: ({ orders }: Batch) => orders,
  },
  'Short rows': rows,
  'Short rows, half unknown': { ...rows, type: t.array(KeepingRow) },
};

function documentOf({ sample, indent }: Workload, formatOf: typeof xml | typeof json, size: number): string {
  const write = (count: number): string => {
    const [value, type] = sample(count);
    return serialize(value, formatOf({ indent }), { type });
  };
  const guess = Math.ceil((size / write(1000).length) * 1000);
  return asReceived(write(Math.ceil((guess * size) / write(guess).length)));
}

function timeOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The medians of reading, of patching one value and of patching the reversed list, which take turns. */
function timesOf({ type, itemsOf }: Workload, format: Format, text: string): number[] {
  const rounds = Array.from({ length: 3 }, () => {
    let value: unknown;
    const read = timeOf(() => (value = deserialize(type, text, format)));
    const items = itemsOf(value as never);
    const change = (edit: () => void): number => (
      edit(),
      timeOf(() => strictEqual(flatten(patch(text, value, format, { type })) === text, false))
    );
    return [read, change(() => (items[items.length >> 1].id = -1)), change(() => items.reverse())];
  });
  return [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
}

function cells(workload: Workload, formatOf: typeof xml | typeof json): string[] {
  const format = formatOf();
  const [small, large] = [SIZE / 10, SIZE].map((size) =>
    timesOf(workload, format, documentOf(workload, formatOf, size)),
  );
  const tooLarge = documentOf(workload, formatOf, 1.3 * SIZE);
  const value: unknown = deserialize(workload.type, tooLarge, format);
  const refusal = timeOf(() =>
    throws(() => patch(tooLarge, value, format, { type: workload.type }), { code: 'too-large' }),
  );
  const [read, one, reversed] = large;
  return [
    `${read.toFixed(0)} ms`,
    ...[one, reversed].map((time) => `× ${(time / read).toFixed(1)}`),
    [1, 2].map((column) => (large[column] / small[column]).toFixed(1)).join(', '),
    `${refusal.toFixed(1)} ms`,
  ];
}

const [workload, name] = process.argv.slice(2);
if (name) console.log(cells(WORKLOADS[workload], name === 'XML' ? xml : json).join(' | '));
else {
  console.log(
    `| 20 MB | Read | One value | Reversed | Growth of both | Refusing 26 MB |\n${'| --- '.repeat(6)}|`,
  );
  for (const row of Object.keys(WORKLOADS).filter((one) => one.includes(workload ?? ''))) {
    for (const format of ['XML', 'JSON']) {
      const args = [`--max-old-space-size=${HEAP}`, __filename, row, format];
      console.log(
        `| ${row}, ${format} | ${execFileSync(process.execPath, args, { encoding: 'utf8' }).trim()} |`,
      );
    }
  }
}
