import { deepStrictEqual } from 'node:assert';
import {
  defineContract,
  deserialize,
  type Format,
  json,
  serialize,
  t,
  TimeSpan,
  type Type,
  xml,
} from 'datacontract-ts';

const CONTRACTS = 20;
const KINDS: readonly (readonly [Type, unknown])[] = [
  [t.string, 'a < b'],
  [t.int32, 42],
  [t.double, 1 / 3],
  [t.boolean, true],
  [Date, new Date(1e12)],
  [t.int64, 2n ** 60n],
  [t.decimal, '12.50'],
  [TimeSpan, TimeSpan.fromTicks(15_000_000n)],
  [t.enum(['On', 'Off']), 'Off'],
  [t.nullable(t.string), null],
  [t.array(t.int32), [1, 2, 3]],
  [t.map(t.string, t.double), new Map([['a', 0.5]])],
  [t.string, 'plain'],
];

const TEXT_FORMATS = [
  xml(),
  json(),
  xml({ dialect: 'DataContractSerializer', indent: 2 }),
  json({ dialect: 'System.Text.Json' }),
];

/** Uses twenty other contracts in several formats, so that the library's call sites are as mixed as in a real program. */
export function warmUp(formats: readonly Format<string | Uint8Array>[] = TEXT_FORMATS): void {
  const kinds = [...KINDS];
  for (let number = 0; number < CONTRACTS; number++) {
    const Other = class {};
    const members = Array.from(
      { length: 2 + (number % 5) },
      (_, index) =>
        [`m${number}x${index}`, kinds.at(-1 - ((number + index * 3) % kinds.length))] as [
          string,
          (typeof kinds)[0],
        ],
    );
    defineContract(Other, {
      name: `Other${number}`,
      members: Object.fromEntries(members.map(([key, [type]], order) => [key, { type, order: order + 1 }])),
    });
    const value = Object.assign(
      new Other(),
      Object.fromEntries(members.map(([key, [, sample]]) => [key, sample])),
    );
    const [type, list] = [t.array(Other), new Array<object>(50).fill(value)];
    for (let round = 0; round < 40; round++) {
      const format = formats[round % formats.length];
      const copy = deserialize(type, serialize(list, format, { type }), format);
      if (round < formats.length) deepStrictEqual(copy, list);
    }
    if (number % 7 === 0) kinds.unshift([Other, value]);
  }
}
