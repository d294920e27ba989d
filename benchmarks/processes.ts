// What only a new process can show: import time, the first call, and peak memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flatten, timingOf } from './measure';
import { header, row, showTime } from './tables';
import type * as Library from './workloads';

const PROCESSES = 5;

function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Gives milliseconds, or for `memory` the megabytes by which a call raises the peak resident size. */
function probe([what, index, verb, who, file]: readonly string[]): number {
  if (what === 'import') return millisecondsOf(() => module.require(index));
  const { workloads, ourCodec } = module.require('./workloads') as typeof Library;
  const { name, codecs, make } = workloads[Number(index)];
  // The message has the same classes as the large batch, which a reader must not find in memory.
  const value =
    verb === 'write' ? make() : (workloads.find((one) => one.name === 'Message')?.make() as object);
  const codec = who === 'ours' ? ourCodec({ name, codecs, value }) : codecs;
  const text = verb === 'read' ? readFileSync(file, 'utf8') : '';
  const before = process.memoryUsage().rss;
  const time = millisecondsOf(() => (verb === 'read' ? codec.read(text) : flatten(codec.write(value))));
  return what === 'first' ? time : (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
}

function inProcesses(...args: readonly string[]): ReturnType<typeof timingOf> {
  return timingOf(
    Array.from({ length: PROCESSES }, () => Number(execFileSync(process.execPath, [__filename, ...args]))),
  );
}

export function processTable(): string {
  const { workloads } = module.require('./workloads') as typeof Library;
  const folder = mkdtempSync(join(tmpdir(), 'datacontract-bench-'));
  const file = join(folder, 'document');
  const imports = ['datacontract-ts', 'saxes'].map((name) => showTime(inProcesses('import', name)));
  const rows = [row(['Import (by hand: saxes)', ...imports])];
  for (const [index, { name, codecs, make }] of workloads.entries()) {
    const what = name === 'Message' ? 'first' : name === 'Orders, 10 MB' ? 'memory' : undefined;
    if (!what) continue;
    writeFileSync(file, codecs.write(make()));
    for (const verb of ['read', 'write']) {
      const cells = ['ours', 'hand']
        .map((who) => inProcesses(what, String(index), verb, who, file))
        .map((result) => (what === 'first' ? showTime(result) : `${result.median.toFixed(0)} MB`));
      const label = what === 'first' ? 'First call, with planning' : 'Peak memory for 10 MB';
      rows.push(row([`${label}: ${codecs.kind} ${verb}`, ...cells]));
    }
  }
  rmSync(folder, { recursive: true });
  return ['', header('In a new process', 'datacontract-ts', 'By hand'), ...rows].join('\n');
}

if (require.main === module) console.log(probe(process.argv.slice(2)));
