const WARM_UP_ROUNDS = 6;
const ROUNDS = 15;
/** A sample is at least this long, so that each contender pays for its own garbage. */
const SAMPLE_MILLISECONDS = 50;
/** A contender whose call takes this many times as long as the first one's sits most rounds out. */
const SLOW = 6;
const FEWEST_SAMPLES = 3;

export interface Timing {
  /** Milliseconds for one call. */
  readonly median: number;
  /** Half the distance between the quartiles, as a share of the median. */
  readonly spread: number;
}

/** A concatenated string is a rope until something reads it. Without this, a writer would not pay for joining it. */
export function flatten(text: string): string {
  if (Buffer.byteLength(text) === 0) throw new Error('the writer gave no text');
  return text;
}

/** One flat string, as a file or a socket gives it. */
export function asReceived(text: string): string {
  return Buffer.from(text).toString();
}

export function timingOf(times: readonly number[]): Timing {
  const sorted = [...times].sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / at(0.5) / 2 };
}

function sample(work: () => unknown, calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) work();
  return (performance.now() - start) / calls;
}

/** Times the contenders in turn, starting with a different one in each round. */
export function measure(contenders: readonly (() => unknown)[]): Timing[] {
  const latest = contenders.map((work) => sample(work, 1));
  const samples = contenders.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (WARM_UP_ROUNDS + round + turn) % contenders.length;
      const isSlow = latest[index] > Math.max(SLOW * latest[0], 2 * SAMPLE_MILLISECONDS);
      if (isSlow && (round < 0 || round % (ROUNDS / FEWEST_SAMPLES) !== 0)) continue;
      latest[index] = sample(contenders[index], Math.ceil(SAMPLE_MILLISECONDS / latest[index]));
      if (round >= 0) samples[index].push(latest[index]);
    }
  }
  return samples.map(timingOf);
}
