// What .NET makes of documents that it would not write, and files that hold more than their port. See `dotnet/Readings.cs`.
import {
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  deserialize,
  serialize,
  t,
  TimeSpan,
} from 'datacontract-ts';
import { BinaryField, binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { failure } from '../../main/test/support';
import { golden } from './documents';
import { Line, one } from './messages';
import { Item, item } from './saves';
import { setups } from './setups';

const types = {
  time: DateTime,
  offset: DateTimeOffset,
  span: TimeSpan,
  line: Line,
  'one line': one(Line).type,
  map: one(t.map(t.int32, t.int32)).type,
};

test.each(Object.entries(golden('rewritten')))('%s', (name, again) => {
  const [, setup, typeName, document] = /^(\S+) (.*) (\S+)$/.exec(name);
  const type = types[typeName];
  const [format, input] =
    setup === 'pb' ? [protobuf(), Buffer.from(document, 'hex')] : [setups[setup], document];
  const written = serialize(deserialize(type, input, format), format, { type });
  expect(setup === 'pb' ? Buffer.from(written).toString('hex') : written).toBe(again);
});

describe('BinaryFormatter', () => {
  const format = binaryFormatter({ assemblyName: 'Interop' });
  const read = (type, name) => deserialize(type, Buffer.from(golden('bf-files')[name], 'hex'), format);
  const contract = (name, members) => DataContract({ name, clrNamespace: 'Saves', members });

  test.each([
    [{ score: t.int32 }, { score: 1 }],
    [{ Score: t.int32 }, { Score: 2 }],
    [
      { Score: t.int32, score: t.int32 },
      { score: 1, Score: 2 },
    ],
  ])('an exact name beats a loose one: %#', (members, expected) => {
    @contract('Scored', members)
    class Scored {}
    expect(read(Scored, 'a field beside a property')).toEqual(expected);
  });

  test('each class gets its own private field, also from our file', () => {
    @contract('Parent')
    class Parent {
      @BinaryField('id') @DataMember(t.int32) parentId;
    }
    @contract('Child')
    class Child extends Parent {
      @BinaryField('id') @DataMember(t.int32) childId;
    }
    const child = read(Child, 'a private field in two classes');
    expect(child).toEqual({ parentId: 1, childId: 2 });
    expect(deserialize(Child, serialize(child, format), format)).toEqual(child);

    @contract('Parent', { id: t.int32 })
    class Base {}
    @contract('Child')
    class InBase extends Base {}
    @contract('Child', { id: t.int32 })
    class InChild {}
    expect([InBase, InChild].map((type) => read(type, 'a private field in two classes').id)).toEqual([1, 2]);
  });

  test('an array of two dimensions is passed over, and refused for a member', () => {
    @contract('Board', { Turn: t.int32 })
    class Board {}
    expect(read(Board, 'two dimensions')).toEqual({ Turn: 5 });
    @contract('Board', { Cells: t.array(t.int32) })
    class Flat {}
    expect(failure(() => read(Flat, 'two dimensions')).message).toMatch(/^Board.Cells .* dimension/);
  });

  test('an emoji is two chars', () => {
    const type = t.array(t.char);
    const chars = read(type, 'an emoji in chars');
    expect(chars).toEqual('a😀b'.split(''));
    const written = serialize(chars, binaryFormatter({ useArrays: true }), { type });
    expect(Buffer.from(written).toString('hex')).toBe(golden('bf-files')['an emoji in chars']);
  });

  test('zeros may follow the end', () => expect(read(Item, 'the whole buffer')).toStrictEqual(item()));
});
