const WARM_UP_ROUNDS = 15;
const ROUNDS = 61;
/** Calls in one sample, so that each contender pays for its own garbage. */
const CALLS = 3;

export interface Timing {
  /** Milliseconds for one call. */
  readonly median: number;
  /** The distance between the quartiles, as a share of the median. */
  readonly spread: number;
}

/** A concatenated string is a rope until something reads it. Without this, a writer would not pay for joining it. */
export function flatten(text: string): string {
  if (Buffer.byteLength(text) === 0) throw new Error('the writer gave no text');
  return text;
}

function sample(work: () => unknown): number {
  const start = performance.now();
  for (let call = 0; call < CALLS; call++) work();
  return (performance.now() - start) / CALLS;
}

/** Times the contenders in turn, starting with a different one in each round. */
export function measure(contenders: readonly (() => unknown)[]): Timing[] {
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      const time = sample(contenders[index]);
      if (round >= WARM_UP_ROUNDS) samples[index].push(time);
    }
  }
  return samples.map((times) => {
    times.sort((a, b) => a - b);
    const at = (share: number): number => times[Math.round(share * (times.length - 1))];
    return { median: at(0.5), spread: (at(0.75) - at(0.25)) / at(0.5) };
  });
}
