// The classes and values of `dotnet/Saves.cs`, under the same names.
import {
  CollectionDataContract,
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  defineContract,
  Factory,
  KnownType,
  t,
  TimeSpan,
} from 'datacontract-ts';
import { BinaryField } from 'datacontract-ts/binary';
import { Fraction, make } from '../../main/test/support';
import { Colour, colour } from './common';

const saves = { clrNamespace: 'Saves' };
const text = t.nullable(t.string);

@DataContract(saves)
export class Item {
  @DataMember('Name', text) name = null;
  @DataMember('Count', t.int32) count = 0;
}

@DataContract({ ...saves, name: 'Item' })
class FrozenItem {
  @DataMember('Name', t.string) readonly name;
  @DataMember('Count', t.int32) readonly count;

  @Factory()
  static of(values) {
    return Object.freeze(Object.assign(new FrozenItem(), values));
  }
}

@DataContract(saves)
class Point {
  @DataMember(t.int32) X = 0;
  @DataMember(text) Label = null;
}

@DataContract(saves)
class Numbers {
  @DataMember(t.boolean) Bool = true;
  @DataMember(t.int8) Int8 = -128;
  @DataMember(t.uint8) UInt8 = 255;
  @DataMember(t.int16) Int16 = -32768;
  @DataMember(t.uint16) UInt16 = 65535;
  @DataMember(t.int32) Int32 = -(2 ** 31);
  @DataMember(t.uint32) UInt32 = 2 ** 32 - 1;
  @DataMember(t.int64) Int64 = -(2n ** 63n);
  @DataMember(t.uint64) UInt64 = 2n ** 64n - 1n;
  @DataMember(t.float) Float = 0.1;
  @DataMember(t.double) Double = -0;
  @DataMember(t.decimal) Decimal = '12.50';
  @DataMember(t.char) Char = '€';
}

@DataContract(saves)
@KnownType(() => Player)
export class Entity {
  @BinaryField({ useAutoProperties: true }) @DataMember('Id', t.int32) id = 0;
  @DataMember('Tag', text) tag = null;
  @DataMember(t.int32) guarded = 3;
  @BinaryField('hidden') @DataMember(t.int32) secret = 4;
}

@DataContract(saves)
export class Player extends Entity {
  @BinaryField('Name', { useAutoProperties: true }) @DataMember(text) name = null;
}

@DataContract(saves)
export class Node {
  @DataMember(text) Name = null;
  @DataMember(t.nullable(() => Node)) Next = null;
  @DataMember(t.nullable(t.array(() => Node))) Children = null;
}

@DataContract({ ...saves, isISerializable: true })
class Settings {
  @DataMember('the volume', t.int32) volume = 3;
  @DataMember(Item) last;
}

@CollectionDataContract({ ...saves, type: t.array(t.string) })
class Bag extends Array {}

@DataContract({ ...saves, clrName: 'Outer.Inner' })
class Inner {
  @DataMember(t.int32) N = 1;
}

const ID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const NO_ID = '00000000-0000-0000-0000-000000000000';
export const item = (name = 'sword') => make(Item, { name, count: 2 });
const root = (type, value, options = {}) => ({ type, value, options });

export function one(type, Value, options = {}) {
  const One = defineContract(class {}, {
    ...saves,
    name: 'One',
    genericTypeArguments: [type],
    members: { Value: type },
  });
  KnownType(Item)(One);
  return root(One, make(One, { Value }), options);
}

const list = (type, ...values) => one(t.array(type), values);
const array = (type, ...values) => one(t.array(type), values, { useArrays: true });
const map = (key, value, ...entries) => one(t.map(key, value), new Map(entries));
const point = () => make(Point, { X: 1, Label: 'p' });
const [shared, numbers, top] = [item(), [1], make(Node, { Name: 'root' })];
top.Children = [make(Node, { Name: 'child', Next: top }), top];

export const saved = {
  fields: root(Item, item()),
  'null field': root(Item, new Item()),
  numbers: root(Numbers, new Numbers()),
  properties: root(Player, make(Player, { id: 1, tag: 't', name: 'n' })),
  subtype: root(Entity, make(Player, { name: 'n' })),
  'nested class': root(Inner, new Inner()),
  'root string': root(t.string, `é€😀${'x'.repeat(200)}`),
  'root int': root(t.int32, 7),
  'root enum': root(colour, Colour.Blue),
  'root list': root(t.array(t.nullable(Item)), [item(), null, item('shield')]),
  'root array': root(t.array(t.int32), [1, 2], { useArrays: true }),
  times: root(
    t.array(DateTime),
    ['2024-03-09T14:05:06.1234567Z', '2024-03-09T14:05:06.1234567', '9999-12-31T23:59:59.9999999'].map(
      DateTime.fromString,
    ),
  ),
  date: one(Date, new Date('2024-03-09T14:05:06.12Z')),
  span: one(TimeSpan, TimeSpan.fromTicks(-(2n ** 63n))),
  offset: one(DateTimeOffset, DateTimeOffset.fromString('2024-03-09T01:02:03-03:30')),
  guid: one(t.guid, ID),
  link: one(URL, new URL('https://example.com/a?b=c')),
  bytes: one(t.bytes, Uint8Array.of(0, 255)),
  enum: one(t.flags({ None: 0, Read: 1, Write: 2 }, { name: 'Modes', clrNamespace: 'Shop' }), 3),
  nullable: one(t.nullable(t.int32), 5),
  'nullable null': one(t.optional(t.int32), undefined),
  'nullable enum': one(t.nullable(colour), Colour.Green),
  struct: one(Point, point()),
  ints: list(t.int32, 1, 2, 3, 4, 5),
  'empty list': list(t.string),
  strings: list(text, 'a', null, null, 'a', ''),
  enums: list(colour, Colour.Blue, Colour.Red),
  guids: list(t.guid, ID, NO_ID),
  nullables: list(t.nullable(t.int32), 1, null),
  structs: list(Point, point(), new Point()),
  lists: list(t.array(t.int32), numbers, [], numbers),
  chars: array(t.char, 'a', '€'),
  decimals: array(t.decimal, '1.50', '-79228162514264337593543950335'),
  items: array(t.nullable(Item), item(), null),
  'many nulls': array(text, ...Array(300).fill(null)),
  jagged: array(t.nullable(t.array(t.int32)), [1], [], null),
  blobs: list(t.bytes, Uint8Array.of(1)),
  set: one(t.set(t.string), new Set(['a', 'b'])),
  'empty set': one(t.set(t.int32), new Set()),
  dictionary: map(t.string, t.int32, ['a', 1], ['__proto__', 2]),
  'empty dictionary': map(t.int32, t.string),
  'dictionary of items': map(t.guid, t.nullable(Item), [ID, item()], [NO_ID, null]),
  'dictionary by enum': map(colour, t.array(t.int32), [Colour.Blue, [1]]),
  'dictionary by item': map(Item, t.boolean, [item(), true]),
  subtypes: list(Entity, make(Entity, { id: 1 }), make(Player, { name: 'n' })),
  objects: list(t.any, 1, 1.5, 5n, true, 'a', null, TimeSpan.fromString('PT1S'), item(), Uint8Array.of(1)),
  typed: list(
    t.typed,
    ...[
      [t.decimal, '1.50'],
      [t.guid, ID],
      [t.float, 1.5],
      [t.char, 'c'],
      [t.int16, 1],
      [t.uint64, 4n],
      [t.string, 'a'],
      [t.any, null],
      [Item, item()],
    ].map(([type, value]) => ({ type, value })),
  ),
  shared: list(Item, shared, shared),
  cycle: root(Node, top),
  ISerializable: root(Settings, make(Settings, { last: item() })),
  'list class': root(Bag, Bag.from(['a'])),
  converter: one(Fraction, Fraction.fromString('1/3')),
  factory: root(FrozenItem, FrozenItem.of({ name: 'sword', count: 2 })),
};
