import { deepStrictEqual, strictEqual } from 'node:assert';
import { asReceived, flatten, measure, type Timing } from './measure';
import { peersOf } from './peers';
import * as library from './workloads';
import type { HandCodec, Workload } from './workloads/workload';

export interface Race {
  readonly workload: string;
  /** Such as `XML read`. */
  readonly work: string;
  readonly bytes: number;
  readonly ours: Timing;
  readonly byHand: Timing;
  /** Ours where `new Function` is forbidden. */
  readonly withoutEval: Timing;
  readonly peers: readonly (readonly [name: string, Timing])[];
}

/** A second copy of the library and the workloads, which finds `new Function` forbidden and never tries it again. */
function copyWithoutEval(): typeof library {
  for (const file of Object.keys(require.cache)) {
    if (/[\\/](?:dist[\\/]cjs|benchmarks[\\/]workloads)[\\/]/.test(file)) delete require.cache[file];
  }
  const copy = module.require('./workloads') as typeof library;
  const { Function: allowed } = globalThis;
  let refusals = 0;
  globalThis.Function = new Proxy(allowed, {
    construct() {
      refusals++;
      throw new EvalError('forbidden');
    },
  });
  copy.warmUp();
  globalThis.Function = allowed;
  strictEqual(refusals, 1);
  return copy;
}

function workloadOf({ workloads }: typeof library, index: number): Workload {
  return { ...workloads[index], value: workloads[index].make() };
}

/** `contenders` each have a value of their own classes. The first three, which are no peers, must write the same bytes. */
function timingsOf(
  verb: 'read' | 'write',
  contenders: readonly (readonly [Partial<HandCodec<object>>, Workload])[],
  text: string,
): Timing[] {
  return measure(
    contenders.map(([codec, { value, codecs }], index) => {
      const { read, write } = codec as HandCodec<object>;
      if (verb === 'read') deepStrictEqual(read(text), value);
      else if (index < 3) strictEqual(write(value), text);
      else deepStrictEqual(codecs.read(write(value)), value);
      return verb === 'read' ? () => read(text) : () => flatten(write(value));
    }),
  );
}

/** The races whose workload and work match `filter`. */
export function* races(filter: RegExp, hasPeers: boolean): Generator<Race> {
  library.warmUp();
  const copy = copyWithoutEval();
  for (const [index, { name, codecs }] of library.workloads.entries()) {
    for (const verb of ['read', 'write'] as const) {
      const work = `${codecs.kind} ${verb}`;
      if (!filter.test(`${name} ${work}`)) continue;
      const [workload, twin] = [workloadOf(library, index), workloadOf(copy, index)];
      const text = asReceived(codecs.write(workload.value));
      const peers = Object.entries(hasPeers ? peersOf(workload) : {}).filter(([, peer]) => peer[verb]);
      const [byHand, ours, withoutEval, ...others] = timingsOf(
        verb,
        [
          [codecs, workload],
          [library.ourCodec(workload), workload],
          [copy.ourCodec(twin), twin],
          ...peers.map(([, peer]) => [peer, workload] as const),
        ],
        text,
      );
      const timed = peers.map(([peer], position) => [peer, others[position]] as const);
      yield { workload: name, work, bytes: Buffer.byteLength(text), ours, byHand, withoutEval, peers: timed };
    }
  }
}
