// How time and memory grow when a document is ten times the size. Each cell is measured in processes of its own.
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { Session } from 'node:inspector/promises';
import { GCProfiler } from 'node:v8';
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
  validate,
  xml,
} from 'datacontract-ts';
import { flatten } from './measure';
import { Batch, batchOf } from './workloads/orders';

@DataContract({ isReference: true })
class Item {
  @DataMember(t.string) text = '';
  @ExtensionData() extra: unknown;
}

interface Document {
  readonly type: Type;
  readonly text: string;
  /** Changes the value that was read. Absent where the document has faults. */
  readonly edit?: (value: never) => unknown;
}

const itemOf = (text: string): Item => Object.assign(new Item(), { text });
const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const written = (type: Type, value: unknown, format: Format): string => serialize(value, format, { type });
const ITEMS = t.array(Item);
const TARGET = 12;
const BYTES = t.array(t.uint8);

const SHAPES: Readonly<Record<string, (scale: number, format: Format, isXml: boolean) => Document>> = {
  Orders: (scale, format) => ({
    type: Batch,
    text: written(Batch, batchOf(2000 * scale), format),
    edit: ({ orders }: Batch) => orders.reverse(),
  }),
  'One long string': (scale, format) => ({
    type: Item,
    text: written(Item, itemOf('a "line" of text & more\n'.repeat(80_000 * scale)), format),
    edit: (item: Item) => (item.text += '.'),
  }),
  'Many attributes': (scale, _, isXml) => {
    const names = range(10_000 * scale);
    const text = isXml
      ? `<Item ${names.map((n) => `a${n}="1"`).join(' ')}/>`
      : `{${names.map((n) => `"a${n}":1`).join()}}`;
    return { type: Item, text, edit: (item: Item) => (item.text = 'new') };
  },
  'Many references': (scale, format) => {
    const items = range(5000 * scale).map((n) => itemOf(`n${n}`));
    return {
      type: ITEMS,
      text: written(ITEMS, [...items, ...items], format),
      edit: (all: Item[]) => all.reverse(),
    };
  },
  'Many faults': (scale, format) => ({
    type: BYTES,
    text: written(BYTES, new Array(5000 * scale).fill(200), format).replaceAll('200', '300'),
  }),
};
const VERBS = ['read', 'write', 'validate', 'patch'] as const;

function workOf(shape: string, verb: string, name: string, scale: number): (() => unknown) | undefined {
  const format = (name === 'XML' ? xml : json)({
    limits: { maxAttributes: Infinity, maxFaults: Infinity, maxBytes: 1e8 },
  });
  const { type, text: rope, edit } = SHAPES[shape](scale, format, name === 'XML');
  const text = Buffer.from(rope).toString();
  if (verb === 'validate')
    return () => strictEqual(validate(type, text, format).length, edit ? 0 : 5000 * scale);
  if (!edit) return undefined;
  if (verb === 'read') return (): unknown => deserialize(type, text, format);
  const value: unknown = deserialize(type, text, format);
  edit(value as never);
  return verb === 'write'
    ? () => flatten(written(type, value, format))
    : () => flatten(patch(text, value, format, { type }));
}

/** The bytes that a call allocates, which bounds what it holds at any time. */
function allocatedBy(work: () => unknown): number {
  const profiler = new GCProfiler();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  work();
  const after = process.memoryUsage().heapUsed;
  const freed = profiler
    .stop()
    .statistics.map(
      (run) => run.beforeGC.heapStatistics.usedHeapSize - run.afterGC.heapStatistics.usedHeapSize,
    );
  return freed.reduce((sum, bytes) => sum + bytes, after - before);
}

/** The small document is done ten times in a row, with its results kept, so that both pay for as much live data. */
async function cell(shape: string, verb: string, name: string): Promise<string> {
  const [small, large] = [1, 10].map((scale) => workOf(shape, verb, name, scale));
  if (!small || !large) return '';
  const turns = [() => range(10).map(small), large];
  const times: number[][] = [[], []];
  for (let round = 0; round < 6; round++) {
    turns.forEach((turn, index) => {
      const start = performance.now();
      turn();
      times[index].push(performance.now() - start);
    });
  }
  const ratio = ([tenSmall, oneLarge]: readonly number[]): string => ((10 * oneLarge) / tenSmall).toFixed(1);
  const figures = [
    ratio(times.map((all) => all.slice(1).sort((a, b) => a - b)[2])),
    ratio(turns.map(allocatedBy)),
  ];
  if (figures.some((figure) => Number(figure) > TARGET))
    await printProfile(`${shape}, ${name}, ${verb}`, turns);
  return figures.join(', ');
}

/** Names the two functions that take the most extra time in the large document. */
async function printProfile(label: string, turns: readonly (() => unknown)[]): Promise<void> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  const spent = [new Map<string, number>(), new Map<string, number>()];
  for (const [index, turn] of turns.entries()) {
    await session.post('Profiler.start');
    range(3).forEach(() => turn());
    const { nodes, startTime, endTime, samples = [] } = (await session.post('Profiler.stop')).profile;
    for (const { callFrame, hitCount = 0 } of nodes) {
      const milliseconds = (hitCount * (endTime - startTime)) / samples.length / 3000;
      spent[index].set(
        callFrame.functionName,
        (spent[index].get(callFrame.functionName) ?? 0) + milliseconds,
      );
    }
  }
  const [small, large] = spent;
  const extra = (name: string): number => (large.get(name) ?? 0) - (small.get(name) ?? 0);
  const worst = [...large.keys()].sort((a, b) => extra(b) - extra(a)).slice(0, 2);
  const total = [...small.values()].reduce((sum, time) => sum + time);
  console.error(
    `${label}: ${worst.map((name) => `${name} +${Math.round((100 * extra(name)) / total)}%`).join(', ')}`,
  );
}

const [shape, verb, name] = process.argv.slice(2);
if (name) void cell(shape, verb, name).then(console.log);
else {
  console.log(`| Time, memory | ${VERBS.join(' | ')} |\n${'| --- '.repeat(VERBS.length + 1)}|`);
  for (const row of Object.keys(SHAPES).filter((one) => one.includes(shape ?? ''))) {
    for (const format of ['XML', 'JSON']) {
      const cells = VERBS.map((one) =>
        execFileSync(process.execPath, [__filename, row, one, format], { encoding: 'utf8' }).trim(),
      );
      console.log(`| ${row}, ${format} | ${cells.join(' | ')} |`);
    }
  }
}
