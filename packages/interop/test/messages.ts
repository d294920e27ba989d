// The classes and values of `dotnet/Messages.cs`, under the same names.
import {
  DataContract,
  DataMember,
  DateTime,
  defineContract,
  deserialize,
  ExtensionData,
  Factory,
  KnownType,
  serialize,
  Surrogate,
  t,
  TimeSpan,
} from 'datacontract-ts';
import { protobuf, ProtoMember } from 'datacontract-ts/binary';
import { Fraction, make } from '../../main/test/support';
import { Colour, colour } from './common';

@DataContract()
export class Line {
  @DataMember(1, t.nullable(t.string)) sku = null;
  @DataMember(2, t.int32) quantity = 0;
}

@DataContract()
class Numbered {
  @DataMember(536870911, t.int32) last = 3;
  @ProtoMember(16) @DataMember(1, t.int32) middle = 2;
  @DataMember(2, t.int32) first = 1;
}

@DataContract()
class Defaults {
  @DataMember(1, { type: t.int32, default: 5 }) five = 5;
  @DataMember(2, { type: t.string, default: 'x' }) ex = 'x';
  @DataMember(3, { type: t.int32, required: true }) required = 0;
}

@DataContract()
@KnownType(() => Dog, { tag: 10 })
@KnownType(() => Fish, { tag: 1 })
export class Animal {
  @DataMember(2, t.nullable(t.string)) name = null;
}

@DataContract()
@KnownType(() => Puppy, { tag: 3 })
export class Dog extends Animal {
  @DataMember(2, t.int32) tricks = 0;
}

@DataContract()
export class Puppy extends Dog {
  @DataMember(1, t.int32) weeks = 0;
}

@DataContract()
export class Fish extends Animal {}

@DataContract()
export class Tree {
  @DataMember(1, t.int32) id = 0;
  @DataMember(2, t.array(() => Tree)) children = [];
}

@Surrogate(Line, { to: (order) => make(Line, order), from: ({ sku, quantity }) => new Order(sku, quantity) })
class Order {
  constructor(
    readonly sku,
    readonly quantity,
  ) {}
}

@DataContract()
class FrozenLine {
  @DataMember(1, t.string) readonly sku;
  @DataMember(2, t.int32) readonly quantity;

  @Factory()
  static of(values) {
    return Object.freeze(Object.assign(new FrozenLine(), values));
  }
}

@DataContract()
export class Older {
  @DataMember(2, t.int32) b = 0;
  @ExtensionData() extra;
}

const newer = { a: 'a', b: 2, c: 3, d: 4, e: [-1n, 1n] };
const Newer = defineContract(class {}, {
  name: 'Newer',
  members: Object.fromEntries(
    [t.string, t.int32, t.double, t.float, t.array(t.int64)].map((type, index) => [
      'abcde'[index],
      { type, order: index + 1 },
    ]),
  ),
});

const ID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const NO_ID = '00000000-0000-0000-0000-000000000000';
const time = DateTime.fromString;
const span = TimeSpan.fromString;
const [LEAST, MOST] = [-(2n ** 63n), 2n ** 63n - 1n];
export const line = (sku = 'A-1') => make(Line, { sku, quantity: 2 });
const root = (type, value) => ({ type, value });

/** A message whose field 1 is the value. */
export function one(type, value, options?) {
  const decorators = options ? [ProtoMember(options)] : [];
  const One = defineContract(class {}, { name: 'One', members: { value: { type, order: 1, decorators } } });
  return root(One, make(One, { value }));
}

const list = (item, ...values) => one(t.array(item), values);
const packed = (item, ...values) => one(t.array(item), values, { isPacked: true });
const fixed = (type, value) => one(type, value, { dataFormat: 'FixedSize' });
const map = (key, value, ...entries) => one(t.map(key, value), new Map(entries));

export const messages = {
  true: one(t.boolean, true),
  false: one(t.boolean, false),
  zero: one(t.int32, 0),
  int8: list(t.int8, -128, 127),
  uint8: list(t.uint8, 0, 255),
  int16: list(t.int16, -32768, 32767),
  uint16: list(t.uint16, 65535),
  int32: list(t.int32, 0, 127, 128, 16384, -1, -(2 ** 31), 2 ** 31 - 1),
  uint32: list(t.uint32, 2 ** 32 - 1),
  int64: list(t.int64, -1n, 2n ** 32n, 9007199254740993n, LEAST, MOST),
  uint64: list(t.uint64, 2n ** 64n - 1n),
  float: list(t.float, 0.1, -3.4028235e38, Infinity),
  double: list(t.double, 0.1, -0, 5e-324, -Infinity, NaN),
  'zero double': one(t.double, 0),
  char: list(t.char, 'A', '\uffff'),
  'zero char': one(t.char, '\0'),
  'empty string': one(t.string, ''),
  'null string': one(t.nullable(t.string), null),
  strings: list(t.string, 'a', 'é€😀\0', '\ufeffb', 'x'.repeat(127), 'x'.repeat(128), 'é'.repeat(70)),
  bytes: one(t.bytes, Uint8Array.of(0, 255)),
  'no bytes': one(t.bytes, Uint8Array.of()),
  link: one(URL, new URL('https://example.com/a?b=c')),
  decimals: list(
    t.decimal,
    '1',
    '12.50',
    '-0.001',
    '0',
    '0.00',
    '-79228162514264337593543950335',
    '18446744073709551616',
    `0.${'0'.repeat(27)}1`,
  ),
  'zero decimal': one(t.decimal, '0'),
  guid: one(t.guid, ID),
  'empty guid': one(t.guid, NO_ID),
  'empty guids': list(t.guid, NO_ID),
  times: list(
    DateTime,
    ...['', 'T14:00:00', 'T14:05:00', 'T14:05:06', 'T14:05:06.12', 'T14:05:06.1234567'].map((clock) =>
      time(`2024-03-09${clock}`),
    ),
    time('1969-12-31T23:59:59.5'),
    time('1970-01-01'),
  ),
  'extreme times': list(DateTime, time('0001-01-01'), time('9999-12-31T23:59:59.9999999')),
  'least time': one(DateTime, time('0001-01-01')),
  epoch: one(DateTime, time('1970-01-01T00:00:00Z')),
  kinds: list(DateTime, time('2024-03-09T14:05:06Z'), time('2024-03-09T14:05:06')),
  timestamps: list(
    DateTime,
    ...['2024-03-09T14:05:06.1234567Z', '1969-12-31T23:59:59.5Z', '0001-01-02T00:00:00Z'].map(time),
  ),
  dates: list(Date, new Date('2024-03-09T14:05:06.12Z'), new Date('2024-03-09'), new Date(-1)),
  'dates with no kind': list(
    Date,
    new Date('2024-03-09T14:05:06.12Z'),
    new Date('2024-03-09T14:00Z'),
    new Date(0),
    new Date('0001-01-01'),
  ),
  spans: list(TimeSpan, ...['PT0S', '-P2D', 'PT25H', '-PT1.5S', 'PT0.0000001S'].map(span)),
  'extreme spans': list(TimeSpan, TimeSpan.fromTicks(LEAST), TimeSpan.fromTicks(MOST)),
  'zero span': one(TimeSpan, span('PT0S')),
  day: one(t.dateOnly, '2024-03-09'),
  'first day': one(t.dateOnly, '0001-01-01'),
  clock: one(t.timeOnly, '01:02:03.5'),
  midnight: one(t.timeOnly, '00:00:00'),
  enum: one(colour, Colour.Blue),
  'zero enum': one(colour, Colour.Red),
  flags: list(t.flags({ None: 0, Read: 1, Write: 2 }), 0, 3),
  'undefined enum': one(colour, -3),
  'nullable zero': one(t.nullable(t.int32), 0),
  'nullable null': one(t.optional(t.int32), undefined),
  'nullable enum': one(t.nullable(colour), Colour.Red),
  'nullable guid': one(t.optional(t.guid), NO_ID),
  nested: one(Line, line()),
  'empty nested': one(Line, new Line()),
  'long nested': one(Line, line('x'.repeat(300))),
  lines: list(Line, line(), new Line()),
  set: one(t.set(t.string), new Set(['a', 'b'])),
  tree: root(
    Tree,
    make(Tree, { children: [make(Tree, { id: 1, children: [make(Tree, { id: 2 })] }), new Tree()] }),
  ),
  'field numbers': root(Numbered, new Numbered()),
  packed: packed(t.int32, 1, -1, 300),
  'packed doubles': packed(t.double, 1, 0),
  'packed enums': packed(colour, Colour.Blue, Colour.Red),
  'packed booleans': packed(t.boolean, true, false),
  'one packed': packed(t.int64, 1n),
  'none packed': packed(t.int32),
  zigzag: one(t.array(t.int32), [-1, 1, -(2 ** 31), 2 ** 31 - 1], { dataFormat: 'ZigZag' }),
  'long zigzag': one(t.array(t.int64), [-1n, LEAST, MOST], { dataFormat: 'ZigZag' }),
  fixed: fixed(t.int32, -2),
  'unsigned fixed': fixed(t.uint32, 2 ** 32 - 1),
  'long fixed': fixed(t.int64, -2n),
  'unsigned long fixed': fixed(t.uint64, 2n ** 64n - 1n),
  map: map(t.string, t.int32, ['a', 1], ['', 0], ['__proto__', 2]),
  record: one(t.record(t.string), { a: '', '': 'b' }),
  'map of lines': map(t.int64, Line, [0n, line()], [7n, new Line()]),
  'map of lists': map(t.int32, t.array(t.int32), [1, [2, 3]]),
  'map of lone items': map(t.int32, t.array(t.int32), [1, [2]]),
  'map of spans': map(t.char, TimeSpan, ['\0', span('PT0S')]),
  'map of doubles': map(colour, t.double, [Colour.Red, 0], [Colour.Blue, 1]),
  'map of guids': map(t.guid, t.decimal, [NO_ID, '0'], [ID, '1']),
  'map by lines': map(Line, t.boolean, [line(), false]),
  defaults: root(Defaults, new Defaults()),
  'no defaults': root(Defaults, make(Defaults, { five: 0, ex: '', required: 1 })),
  base: root(Animal, make(Animal, { name: 'a' })),
  subtype: root(Animal, make(Puppy, { name: 'p', tricks: 1, weeks: 2 })),
  'subtype itself': root(Dog, make(Dog, { name: 'd', tricks: 1 })),
  subtypes: list(Animal, new Fish(), new Dog(), new Animal()),
  surrogate: one(Order, new Order('A-1', 2)),
  converter: one(Fraction, Fraction.fromString('1/3')),
  factory: root(FrozenLine, FrozenLine.of({ sku: 'A-1', quantity: 2 })),
  'kept fields': root(Older, deserialize(Older, serialize(make(Newer, newer), protobuf()), protobuf())),
  'root int': root(t.int32, 150),
  'root zero': root(t.int32, 0),
  'root string': root(t.string, 'a'),
  'root decimal': root(t.decimal, '1.5'),
  'root time': root(DateTime, time('2024-03-09')),
  'root ints': root(t.array(t.int32), [1, 2, 300]),
  'root lines': root(t.array(Line), [line(), new Line()]),
  'root map': root(t.map(t.string, t.int32), new Map([['a', 1]])),
};

export const streamed = [line(), new Line(), line('x'.repeat(200))];
