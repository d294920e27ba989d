// What the encoding guide asks of a reader, for bytes that protobuf-net would not write.
import { DataContract, DataMember, deserialize, ExtensionData, Factory, serialize, t } from 'datacontract-ts';
import { protobuf } from 'datacontract-ts/binary';
import { Animal, Line, one, Puppy, Tree } from '../../interop/test/messages';
import { failure, make } from '../../main/test/support';

const read = (type, hex, options = {}) =>
  deserialize(type, Buffer.from(hex.replaceAll(' ', ''), 'hex'), protobuf(options));
const typeOf = (type) => one(type, undefined).type;
const line = (sku, quantity) => make(Line, { sku, quantity });

test.each([
  [t.map(t.string, Line), '0a03 0a0161', new Map([['a', new Line()]])],
  [t.map(t.int32, t.string), '0a00', new Map([[0, '']])],
  [t.boolean, '0802', true],
  [t.boolean, '088080808010', true],
])('reads %#', (type, hex, value) => expect(read(typeOf(type), hex).value).toStrictEqual(value));

test.each([
  [t.int32, '0801 0802', 2],
  [t.string, '0a0161 0a0162', 'b'],
  [t.map(t.int32, t.int32), '0a04 08011001 0a04 08011002', new Map([[1, 2]])],
  [t.record(Line), '0a08 0a0161 1203 0a0178 0a07 0a0161 1202 1001', { a: line(null, 1) }],
  [Line, '0a03 0a0161 0a02 1002', line('a', 2)],
  [Line, '0a02 1001 1800 0a02 1002', line(null, 2)],
  [Tree, '0a04 1202 0801 0a04 1202 0802', make(Tree, { children: [1, 2].map((id) => make(Tree, { id })) })],
  [Animal, '0a04 5202 1001 0a06 5204 1a02 0805', make(Puppy, { tricks: 1, weeks: 5 })],
])('the last one wins and messages merge, unless strict: %#', (type, hex, value) => {
  expect(read(typeOf(type), hex).value).toStrictEqual(value);
  expect(['duplicate-member', 'unknown-member']).toContain(
    failure(() => read(typeOf(type), hex, { strict: true })).code,
  );
});

test('a merged message is built once', () => {
  const of = jest.fn((values) => make(Pair, values));
  @DataContract()
  class Pair {
    @DataMember(1, t.int32) a;
    @DataMember(2, t.int32) b;
    @Factory() static of(values) {
      return of(values);
    }
  }
  read(typeOf(Pair), '0a02 0801 0a02 1002');
  expect(of.mock.calls).toEqual([[{ a: 1, b: 2 }]]);
});

test('an unknown number of an optional enum is an unknown field', () => {
  class Ticket {
    @DataMember(1, t.optional(t.enum(['open', 'closed'], { name: 'State' }))) state;
    @ExtensionData() extra;
  }
  const names = [];
  const ticket = read(Ticket, '0807', { onUnknown: ({ name }) => names.push(name) });
  expect([ticket.state, names]).toEqual([undefined, ['1']]);
  expect([...serialize(ticket, protobuf())]).toEqual([8, 7]);
  expect([...serialize(Object.assign(ticket, { state: 'closed' }), protobuf())]).toEqual([8, 1]);
  expect(failure(() => read(Ticket, '0807', { strict: true })).code).toBe('unknown-member');
});
