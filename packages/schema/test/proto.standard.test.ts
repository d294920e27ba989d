import {
  ContractError,
  DataContract,
  DataMember,
  defineContract,
  deserialize,
  json,
  serialize,
  StringConverter,
  t,
} from 'datacontract-ts';
import { protobuf, ProtoMember } from 'datacontract-ts/binary';
import { toProto } from 'datacontract-ts/schema';
import { common, parse, Root } from 'protobufjs';
import { Animal, messages } from '../../interop/test/messages';

test('toProto has a message for each class, with subtypes as fields', () => {
  @DataContract()
  class Zoo {
    @DataMember(1, t.array(Animal)) animals = [];
    @DataMember(2, t.map(t.string, t.enum({ Open: 1, Closed: 2 }, { name: 'State' }))) gates = new Map();
    @DataMember(3, 'entry fees', t.array(t.uint16)) fees = [];
    @ProtoMember({ isPacked: true, dataFormat: 'ZigZag' }) @DataMember(4, t.array(t.int64)) gains = [];
    @DataMember(5, Date) opened;
    @DataMember(6, { type: t.int32, default: 5 }) size = 5;
  }
  expect(toProto(Zoo, protobuf({ compatibilityLevel: 300 }))).toBe(`syntax = "proto3";

import "google/protobuf/timestamp.proto";

message Zoo {
  repeated Animal animals = 1;
  map<string, State> gates = 2;
  repeated uint32 entry_fees = 3 [packed = false];
  repeated sint64 gains = 4;
  google.protobuf.Timestamp opened = 5;
  optional int32 size = 6; // If absent, it has a default of its own.
}

message Animal {
  optional string name = 2;
  oneof subtype {
    Dog as_Dog = 10;
    Fish as_Fish = 1;
  }
}

message Dog {
  int32 tricks = 2;
  oneof subtype {
    Puppy as_Puppy = 3;
  }
}

message Puppy {
  int32 weeks = 1;
}

message Fish {}

enum State {
  STATE_UNSPECIFIED = 0;
  STATE_OPEN = 1;
  STATE_CLOSED = 2;
}
`);
});

// protobufjs would drop the unknown fields, and the key __proto__.
const cases = Object.entries(messages).filter(([name]) => !['kept fields', 'map'].includes(name));

describe.each([200, 300] as const)('at level %d', (compatibilityLevel) => {
  const format = protobuf({ compatibilityLevel });

  test.each(cases)('protobufjs carries %s by the file, with nothing lost', (_, { type, value }) => {
    const text = toProto(type, format);
    const root = new Root();
    for (const name of ['timestamp', 'duration'])
      root.addJSON(common.get(`google/protobuf/${name}.proto`).nested);
    const message = parse(text, root).root.lookupType(/^message (\w+)/m.exec(text)[1]);
    const ours = serialize(value, format, { type });
    const theirs = message.encode(message.fromObject(message.toObject(message.decode(ours)))).finish();
    expect(serialize(deserialize(type, theirs, format), format, { type })).toEqual(ours);
  });
});

test('a field whose absence is not its zero is optional', () => {
  @DataContract()
  class Named {
    @DataMember(1, t.string) name = 'Ada';
    @DataMember(2, t.surrogate(t.int32, { to: Number, from: String })) code;
    @DataMember(3, t.string) plain;
  }
  expect(toProto(Named)).toContain(
    '  optional string name = 1;\n  optional int32 code = 2;\n  string plain = 3;',
  );
});

const message = (name, members) =>
  defineContract(class {}, {
    name,
    members: Object.fromEntries(
      Object.entries(members).map(([key, type], index) => [key, { type, order: index + 1 }]),
    ),
  });

test("a map's null and a converter's empty text have presence, so another library relays them", () => {
  @StringConverter({ format: () => '', parse: () => new Blank() })
  class Blank {}
  const type = message('Relayed', { counts: t.map(t.string, t.nullable(t.int32)), blank: Blank });
  const counts = new Map(Object.entries({ none: null, zero: 0 }));
  const value = Object.assign(new type(), { counts, blank: new Blank() });
  const text = toProto(type);
  expect(text).toMatch(/repeated \w+ counts = 1;\s+optional string blank = 2;[^]*optional int32 value = 2;/i);
  const relay = parse(text).root.lookupType('Relayed');
  const theirs = relay.encode(relay.decode(serialize(value, protobuf()))).finish();
  expect(deserialize(type, theirs, protobuf())).toStrictEqual(value);
});

test('no name means something else to protoc', () => {
  const [entry, number, extend] = ['CacheEntry', 'uint32', 'extend'].map((name) => message(name, {}));
  expect(toProto(message('Store', { cache: t.map(t.string, entry), last: entry, number, extend })))
    .toContain(`
  map<string, .CacheEntry> cache = 1;
  .CacheEntry last = 2;
  Uint32 number = 3;
  Extend extend = 4;
`);
});

test.each([19_000, 19_999])('the field number %d is refused', (order) => {
  const type = defineContract(class {}, { name: 'A', members: { a: { type: t.int32, order } } });
  expect(() => toProto(type)).toThrow(ContractError);
  expect(() => toProto(type)).toThrow('A.a has the field number');
});

test('toProto refuses another format', () => {
  expect(() => toProto(Animal, json())).toThrow('expected the format protobuf()');
});
