import {
  ContractError,
  createSerializer,
  defineContract,
  deserialize,
  json,
  KnownType,
  serialize,
  t,
  xml,
} from 'datacontract-ts';
import { make } from '../../main/test/support';

const range = (length) => Array.from({ length }, (_, index) => index);

/** A base with `count` subtypes, each of which holds any value and the base. */
function hierarchyOf(count, membersOf: (n: number) => object = () => ({})) {
  class Base {}
  const heirs = range(count).map((n) =>
    defineContract(class extends Base {}, {
      name: `Heir${n}`,
      members: { any: t.optional(t.any), next: t.optional(Base), ...membersOf(n) },
    }),
  );
  defineContract(Base, { decorators: heirs.map((heir) => KnownType(heir)) });
  return { Base, heirs };
}

test('3,000 subtypes that hold any value are planned', () => {
  const { Base, heirs } = hierarchyOf(3000);
  const value = make(heirs[2999], { any: make(heirs[7], {}), next: make(heirs[0], {}) });
  const document = '{"$type":"Heir2999","any":{"$type":"Heir7"},"next":{"$type":"Heir0"}}';
  expect(serialize(value, json(), { type: Base })).toBe(document);
  for (const format of [xml(), json()]) {
    const serializer = createSerializer(Base, format);
    const read = serializer.deserialize(serializer.serialize(value));
    expect([read, read.any, read.next].map((one) => heirs.indexOf(one.constructor))).toEqual([2999, 7, 0]);
  }
});

test.each([xml, json])('a chain of 5,000 contracts does not overflow the stack', (format) => {
  let Link = defineContract(class {}, { name: 'Last', members: {} });
  for (const n of range(5000))
    Link = defineContract(class {}, { name: `Link${n}`, members: { n: t.int32, next: t.optional(Link) } });
  const serializer = createSerializer(Link, format());
  expect(serializer.deserialize(serializer.serialize(make(Link, { n: 3 }))).n).toBe(3);
});

describe('the problems of a large model', () => {
  const clash = { a: { name: 'same', type: t.int32 }, b: { name: 'same', type: t.int32 } };
  const broken = () => hierarchyOf(200, (n) => (n === 50 || n === 150 ? clash : {}));
  const BOTH = /(?=[^]*Heir50)(?=[^]*Heir150)/;

  test.each([xml, json])('are all reported by createSerializer', (format) => {
    expect(() => createSerializer(broken().Base, format())).toThrow(BOTH);
  });

  test('are all reported once a document reaches one, each time', () => {
    const { Base, heirs } = broken();
    expect(deserialize(Base, '{"$type":"Heir1"}', json())).toBeInstanceOf(heirs[1]);
    const read = () => deserialize(Base, '{"$type":"Heir50","same":1}', json());
    expect(read).toThrow(ContractError);
    expect(read).toThrow(BOTH);
  });
});
