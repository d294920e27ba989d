// How the time to plan a whole model grows for ten times the subtypes of one base.
import { createSerializer, defineContract, type Format, json, KnownType, t, xml } from 'datacontract-ts';
import { timingOf } from './measure';
import { header, row, showTime } from './tables';

function timeToPlan(count: number, format: Format): number {
  class Base {}
  const heirs = Array.from({ length: count }, (_, n) => {
    class Heir extends Base {
      name = '';
      any: unknown;
      others: object[] = [];
    }
    return defineContract(Heir, {
      name: `Heir${n}`,
      members: { name: t.string, any: t.any, others: t.array(Base) },
    });
  });
  defineContract(Base, { decorators: heirs.map((heir) => KnownType(heir)) });
  const start = performance.now();
  createSerializer(Base, format);
  return performance.now() - start;
}

console.log(header('Planning', '300 subtypes', '3,000 subtypes', 'Growth'));
for (const [name, format] of [
  ['XML', xml()],
  ['JSON', json()],
] as const) {
  const rounds = Array.from({ length: 9 }, () => [300, 3000].map((count) => timeToPlan(count, format))).slice(
    2,
  );
  const [small, large] = [0, 1].map((index) => timingOf(rounds.map((times) => times[index])));
  console.log(row([name, showTime(small), showTime(large), (large.median / small.median).toFixed(1)]));
}
