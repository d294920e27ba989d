import type { Race } from './races';

const WORKLOAD = 'Orders, 1 MB';
const [WIDTH, LEFT, RIGHT, LINE] = [720, 150, 70, 20];
/** A bar longer than this many times the hand codec's is cut. */
const LONGEST = 4;

/** Bars for one workload, with the hand codec's the same length in each group. */
export function chartOf(races: readonly Race[]): string {
  const parts: string[] = [];
  let y = 0;
  const text = (x: number, content: string, style = ''): number =>
    parts.push(`<text x="${x}" y="${y}"${style}>${content}</text>`);
  for (const { work, ours, byHand, peers } of races.filter(({ workload }) => workload === WORKLOAD)) {
    y += 1.5 * LINE;
    text(10, `${work}: ${WORKLOAD.toLowerCase().replace('mb', 'MB')}`, ' font-weight="bold"');
    const bars = [['datacontract-ts', ours] as const, ['by hand', byHand] as const, ...peers];
    for (const [name, timing] of bars.sort(([, a], [, b]) => a.median - b.median)) {
      const share = timing.median / byHand.median / LONGEST;
      const width = Math.round(Math.min(share, 1) * (WIDTH - LEFT - RIGHT));
      const fill = timing === ours ? '#0b6bcb' : timing === byHand ? '#555' : '#bbb';
      y += LINE;
      text(LEFT - 8, name, ' text-anchor="end"');
      parts.push(`<rect x="${LEFT}" y="${y - 12}" width="${width}" height="14" fill="${fill}"/>`);
      text(LEFT + width + 6, `${share > 1 ? '… ' : ''}${timing.median.toFixed(0)} ms`);
    }
  }
  const size = `width="${WIDTH}" height="${y + LINE}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">\n<rect ${size} fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}
