// Streams a document to a file and back. Its command allows a heap of 96 MB.
import { deepStrictEqual } from 'node:assert';
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { deserializeStream, type Format, json, serialize, serializeStream, xml } from 'datacontract-ts';
import { batchOf, Order } from './workloads/orders';

const BYTES = Number(process.argv[2] ?? 1000) * 1e6;
const { orders } = batchOf(1000);
let peakHeap = 0;

function noteHeap(count: number): void {
  if (count % 5000 === 0) peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed);
}

function* endless(count: number): Generator<Order> {
  for (let index = 0; index < count; index++) {
    noteHeap(index);
    yield orders[index % orders.length];
  }
}

async function seconds(work: () => Promise<void>): Promise<string> {
  const start = performance.now();
  await work();
  return `${((performance.now() - start) / 1000).toFixed(0)} s`;
}

async function row(name: string, format: Format, path: string | undefined, file: string): Promise<string> {
  const size = orders.reduce((sum, order) => sum + Buffer.byteLength(serialize(order, format)), 0);
  const count = Math.ceil(BYTES / size) * orders.length;
  peakHeap = 0;
  const writing = await seconds(() =>
    pipeline(serializeStream(Order, endless(count), format, { path }), createWriteStream(file)),
  );
  const reading = await seconds(async () => {
    let read = 0;
    for await (const order of deserializeStream(Order, createReadStream(file), format, { path })) {
      if (read % 997 === 0) deepStrictEqual(order, orders[read % orders.length]);
      noteHeap(read++);
    }
    deepStrictEqual(read, count);
  });
  return `| ${name} | ${(statSync(file).size / 1e9).toFixed(2)} GB | ${writing} | ${reading} | ${(peakHeap / 1e6).toFixed(0)} MB |`;
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'datacontract-streams-'));
  const file = join(folder, 'orders');
  try {
    console.log('| Format | Size | Write | Read | Peak heap |\n| --- | --- | --- | --- | --- |');
    console.log(await row('XML', xml(), 'Batch/Orders/Order', file));
    console.log(await row('JSON', json(), 'Orders', file));
    console.log(await row('JSON Lines', json({ lines: true }), undefined, file));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
