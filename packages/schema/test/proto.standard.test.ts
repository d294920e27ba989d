import { DataContract, DataMember, deserialize, json, serialize, t } from 'datacontract-ts';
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

test('toProto refuses another format', () => {
  expect(() => toProto(Animal, json())).toThrow('expected the format protobuf()');
});
