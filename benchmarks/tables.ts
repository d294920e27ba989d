import type { Timing } from './measure';
import type { Race } from './races';

export function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function header(...names: readonly string[]): string {
  return `${row(names)}\n${row(names.map(() => '---'))}`;
}

export function showTime({ median, spread }: Timing): string {
  const [size, unit] = median < 1 ? [median * 1000, 'µs'] : [median, 'ms'];
  return `${size.toFixed(size < 100 ? 1 : 0)} ${unit} ±${Math.round(spread * 100)}%`;
}

export const HAND_HEADER = header(
  'Workload',
  'Work',
  'Size',
  'datacontract-ts',
  'By hand',
  'Ratio',
  'No `new Function`',
);

export function handRow({ workload, work, bytes, ours, byHand, withoutEval }: Race): string {
  const size = bytes < 1000 ? `${bytes} B` : `${(bytes / 1e6).toFixed(1)} MB`;
  const ratios = [
    (ours.median / byHand.median).toFixed(2),
    `× ${(withoutEval.median / ours.median).toFixed(2)}`,
  ];
  return row([workload, work, size, showTime(ours), showTime(byHand), ...ratios]);
}

/** Each peer's time as a multiple of ours. */
export function peerTable(all: readonly Race[], kind: string): string {
  const races = all.filter(({ work }) => work.startsWith(kind));
  if (races.length === 0) return '';
  const names = [...new Set(races.flatMap(({ peers }) => peers.map(([name]) => name)))];
  const rows = races.map(({ workload, work, ours, peers }) => {
    const times = new Map(
      peers.map(([name, { median }]) => [name, `× ${(median / ours.median).toFixed(1)}`]),
    );
    return row([workload, work, ...names.map((name) => times.get(name) ?? '')]);
  });
  return ['', header('Workload', 'Work', ...names), ...rows].join('\n');
}
