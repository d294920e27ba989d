import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  deserialize,
  deserializeStream,
  Factory,
  json,
  KnownType,
  OnDeserialized,
  OnSerializing,
  patch,
  serialize,
  serializeStream,
  t,
  TimeSpan,
  validate,
} from 'datacontract-ts';
import { protobuf, ProtoIgnore, ProtoMember } from 'datacontract-ts/binary';
import { loadSync, saveSync } from 'datacontract-ts/node';
import { Animal, Dog, Line, line, Older, one, Tree } from '../../interop/test/messages';
import { failure, make, problems } from '../../main/test/support';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const hexOf = (value, format = protobuf()) => Buffer.from(serialize(value, format)).toString('hex');
const typeOf = (type, options?) => one(type, undefined, options).type;
const read = (type, hex, options = {}) => deserialize(type, bytes(hex), protobuf(options));

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

describe('a declaration', () => {
  test('needs a field number for each member', () => {
    @DataContract()
    class Loose {
      @DataMember(t.int32) a = 0;
      @DataMember(0, t.int32) b = 0;
      @DataMember(1, t.int32) c = 0;
      @ProtoMember(1) @DataMember(t.int32) d = 0;
      @ProtoIgnore() @DataMember(t.any) e = 0;
    }
    expect(problems(Loose, protobuf())).toEqual([
      'Loose.a has no order, and protobuf needs a field number from 1 up; write @DataMember(1, …), or @ProtoIgnore',
      'Loose.b has the order 0, and protobuf needs a field number from 1 up; write @DataMember(1, …), or @ProtoIgnore',
      'Loose.c and Loose.d share the field number 1; change one',
    ]);
  });

  test('needs a tag for each subtype, which no member has', () => {
    @DataContract()
    @KnownType(() => Untagged)
    @KnownType(() => Tagged, { tag: 1 })
    @KnownType(Line, { tag: 2 })
    class Base {
      @DataMember(1, t.int32) id = 0;
    }
    @DataContract()
    class Untagged extends Base {}
    @DataContract()
    class Tagged extends Base {}
    expect(problems(Base, protobuf())).toEqual([
      'Base gives Line the tag 2, but is not its base class',
      'Base.id and Tagged share the field number 1; change one',
      'Base can hold a Untagged, which needs a field number in its base class: @KnownType(() => Untagged, { tag })',
    ]);
  });

  test.each([
    [t.any, 'has no t.any'],
    [t.choice({ a: t.int32 }), 'has no choice'],
    [DateTimeOffset, 'has no DateTimeOffset'],
    [t.array(t.array(t.int32)), 'has no list directly in a list'],
  ])('is refused for what protobuf-net lacks: %#', (type, message) => {
    expect(problems(typeOf(type), protobuf())).toEqual([expect.stringContaining(message)]);
  });

  test('needs a dataFormat that fits', () => {
    expect(problems(typeOf(t.uint32, { dataFormat: 'ZigZag' }), protobuf())[0]).toContain(
      'which does not fit an integer',
    );
  });
});

test('an ignored member stays in other formats, and a base with no tag gives its members', () => {
  @DataContract()
  class Base {
    @DataMember(2, t.int32) id = 7;
  }
  @DataContract()
  class Sub extends Base {
    @DataMember(1, t.boolean) on = true;
    @ProtoIgnore() @DataMember(t.string) note = 'n';
  }
  expect(hexOf(new Sub())).toBe('08011007');
  expect(serialize(new Sub(), json())).toBe('{"id":7,"note":"n","on":true}');
  expect(read(Sub, '')).toEqual({ id: 0, on: false, note: 'n' });
});

test('callbacks and factories run once', () => {
  const calls = [];
  @DataContract()
  class Counted {
    @DataMember(1, t.int32) n = 1;
    @Factory('n') static of(n) {
      return (calls.push('of'), make(Counted, { n }));
    }
    @OnSerializing() before() {
      calls.push('before');
    }
    @OnDeserialized() after() {
      calls.push('after');
    }
  }
  read(Counted, hexOf(new Counted()));
  expect(calls).toEqual(['before', 'of', 'after']);
});

test.each([
  [t.double, -0, '090000000000000080'],
  [t.decimal, '0.00', '0a021804'],
  [t.enum(['a', 'b']), 'b', '0a0162'],
  [t.enum(['a', 'b'], { name: 'E' }), 'b', '0801'],
  [t.enum({ Far: 2 ** 40 }), 2 ** 40, '08808080808020'],
  [t.ticks, TimeSpan.fromTicks(2n), '0802'],
  [t.bigint, 5n, '0805'],
  [
    t.surrogate(t.array(t.int32), {
      to: (text: string) => [...text].map(Number),
      from: (digits) => digits.join(''),
    }),
    '12',
    '08010802',
  ],
])('%# comes back exactly', (type, value, hex) => {
  const message = one(type, value);
  expect(hexOf(message.value)).toBe(hex);
  expect(read(message.type, hex)).toStrictEqual(message.value);
});

test('a time with an offset keeps its instant as a Timestamp, and its clock at level 200', () => {
  const { type, value } = one(DateTime, DateTime.fromString('2024-03-09T12:00:00+02:00'));
  const again = (options) => String(read(type, hexOf(value, protobuf(options)), options).value);
  expect([again({ compatibilityLevel: 240 }), again({ includeDateTimeKind: true })]).toEqual([
    '2024-03-09T10:00:00Z',
    '2024-03-09T12:00:00',
  ]);
});

describe('reading', () => {
  test('takes any order, and lists in pieces of both forms', () => {
    expect(read(Line, '1002 0a03412d31')).toEqual(line());
    expect(read(typeOf(t.array(t.int32)), '0801 1000 0a020203 0804').value).toEqual([1, 2, 3, 4]);
    expect(read(Animal, '120164 52021001')).toStrictEqual(make(Dog, { name: 'd', tricks: 1 }));
  });

  test('takes what other writers leave out or shorten', () => {
    expect(read(typeOf(t.string), '').value).toBe('');
    expect(read(typeOf(t.record(t.string)), '0a00').value).toEqual({ '': '' });
    expect(read(typeOf(t.int32), '08ffffffff0f').value).toBe(-1);
  });

  test('skips and reports unknown fields of every wire type', () => {
    const unknown = [];
    const hex = '1801 210000000000000000 2a0100 33 0801 3b3c 34 3d00000000 1002';
    expect(read(Line, hex, { onUnknown: ({ name, path }) => unknown.push(`${path} ${name}`) }).quantity).toBe(
      2,
    );
    expect(unknown).toEqual([3, 4, 5, 6, 7].map((number) => `Line ${number}`));
    expect(failure(() => read(Line, hex, { strict: true }))).toMatchObject({
      code: 'unknown-member',
      offset: 0,
    });
    expect(hexOf(read(Older, hex))).toBe(`1002${hex.replaceAll(' ', '').slice(0, -4)}`);
  });

  test('gives values that do not share the input', () => {
    const input = bytes('0a0101');
    const { value } = deserialize(typeOf(t.bytes), input, protobuf());
    input.fill(0);
    expect(value).toStrictEqual(Uint8Array.of(1));
  });

  test.each([
    [
      Tree,
      '1200 1202 0d00',
      'invalid-value',
      'Tree.children[1].id (byte 4): expected a varint in field 1, found four bytes',
    ],
    [
      typeOf(t.uint8),
      '088002',
      'out-of-range',
      'One.value (byte 0): expected an integer from 0 to 255, found 256',
    ],
    [typeOf(t.array(t.uint8)), '0a03018002', 'out-of-range', 'One.value[1] (byte 3)'],
    [typeOf(t.int32), '088080808010', 'out-of-range', 'found 4294967296'],

    [typeOf(t.enum(['a'], { name: 'E' })), '0801', 'invalid-value', 'expected the number of a, found 1'],
    [typeOf(t.string), '0a01ff', 'encoding', 'expected text in UTF-8'],
    [
      typeOf(t.string),
      '0affffffff0f',
      'syntax',
      'One.value (byte 0): expected 4294967295 more bytes, found 0',
    ],
    [typeOf(t.array(t.double)), '0a03000000', 'syntax', 'expected 4 more bytes, found 3'],
    [typeOf(t.int64), '08ffffffffffffffffff02', 'syntax', 'at most 64 bits'],
    [typeOf(Date), '0a0a08feffffffffffffff7f', 'out-of-range', 'the years 0001 to 9999'],
    [typeOf(Date), '0a0b0892d9b1af0610809c9c39', 'out-of-range', 'as at compatibilityLevel 200'],
    [typeOf(Date), '0a090890ebc0b8c4631001', 'out-of-range', 'the years 0001 to 9999'],
    [typeOf(t.decimal), '0a03312e35', 'invalid-value', 'this compatibilityLevel'],
    [typeOf(Line), '', 'missing-member', 'One.value (byte 0): expected field 1, found none'],

    [Line, '00', 'syntax', 'is this protobuf'],
    [Line, '34', 'syntax', 'nothing opened'],
    [Animal, '5200 0a00', 'duplicate-member', 'the field of a subtype'],
    [Dog, '0a00', 'unknown-type', 'expected an instance of Dog, found the fields of Fish'],
  ])('refuses %#', (type, hex, code, message) => {
    const error = failure(() => read(type, hex));
    expect(error).toMatchObject({ code, line: undefined, message: expect.stringContaining(message) });
    expect(validate(type, bytes(hex), protobuf())).toEqual([error]);
  });

  test('obeys the limits', () => {
    expect(failure(() => read(Tree, '1204 1202 1200', { limits: { maxDepth: 4 } })).code).toBe('too-deep');
    expect(failure(() => read(Line, '1b'.repeat(2000))).code).toBe('too-deep');
    expect(failure(() => read(Line, '1002', { limits: { maxBytes: 1 } })).code).toBe('too-large');
    const limited = { compatibilityLevel: 300, limits: { maxDigits: 2 } };
    expect(failure(() => read(typeOf(t.decimal), '0a03313233', limited)).code).toBe('too-large');
  });

  test('takes only bytes', () => {
    expect(() => deserialize(Line, 'text', protobuf())).toThrow('expected a Uint8Array to read');
  });
});

test.each([
  [t.int32, 1.5, 'expected an integer'],
  [t.int8, 128, 'from -128 to 127'],
  [t.int64, 2n ** 63n, 'expected an integer from'],
  [t.boolean, 1, 'true or false'],
  [t.string, '\ud800', 'half a character'],
  [t.string, undefined, 'declare the type with t.optional'],
  [
    t.array(t.nullable(t.string)),
    [null],
    'One.value[0]: expected a string, found null; protobuf has no null in a list',
  ],
  [t.decimal, '1'.repeat(30), "that .NET's decimal holds exactly"],
  [Date, new Date(NaN), 'a valid Date'],
  [Line, [], 'an instance of Line'],
])('writing refuses %#', (type, value, message) => {
  expect(failure(() => hexOf(one(type, value).value)).message).toContain(message);
});

test('writing refuses what would be read as another value, or not at all', () => {
  @DataContract()
  class Inferred {
    @DataMember(1) count = 5;
  }
  expect(failure(() => hexOf(make(Inferred, { count: null }))).message).toContain('t.nullable');
  const early = one(DateTime, DateTime.fromString('0001-01-01T00:00:00+02:00')).value;
  expect(failure(() => hexOf(early, protobuf({ compatibilityLevel: 300 }))).code).toBe('out-of-range');
});

test('writing refuses a cycle', () => {
  const tree = new Tree();
  tree.children.push(tree);
  expect(failure(() => hexOf(tree)).code).toBe('cycle');
});

describe('a stream', () => {
  const streamOf = (hex, options = {}) => collect(deserializeStream(Line, [bytes(hex)], protobuf(options)));

  test.each([
    ['021002 0110', {}, 'Line[1].quantity (byte 4): expected another byte'],
    ['021002 0510', {}, 'Line[1] (byte 3): expected the rest of an item'],
    ['ffffffff0f', {}, 'Line[0] (byte 0): expected at most 500000000 bytes'],
    ['1200', { fieldNumber: 1 }, 'expected field 1, found field 2'],
  ])('refuses %s', async (hex, options, message) => {
    await expect(streamOf(hex, options)).rejects.toThrow(message);
  });

  test('gives an item as soon as it is whole', async () => {
    async function* source() {
      yield bytes('021002');
      throw new Error('asked for more');
    }
    expect((await deserializeStream(Line, source(), protobuf()).next()).value.quantity).toBe(2);
  });

  test('may be empty, and takes no path and no text', async () => {
    expect(await streamOf('')).toEqual([]);
    expect(() => serializeStream(Line, [], protobuf(), { path: 'a' })).toThrow('takes no path');
    await expect(collect(deserializeStream(Line, 'text', protobuf()))).rejects.toThrow(
      'expected Uint8Arrays',
    );
  });
});

test('a file holds the bytes alone, and has no layout to keep', () => {
  const folder = mkdtempSync(join(tmpdir(), 'datacontract-'));
  const [file, format] = [join(folder, 'line.bin'), protobuf()];
  saveSync(file, line(), { format });
  expect(readFileSync(file).toString('hex')).toBe('0a03412d311002');
  expect(loadSync(Line, file, { format })).toEqual(line());
  expect(failure(() => loadSync(Tree, file, { format })).message).toContain(`Tree.id (${file}, byte 0)`);
  expect(() => saveSync(file, line(), { format, keepLayout: true })).toThrow('no keepLayout');
  expect(() => patch(readFileSync(file), line(), format)).toThrow(TypeError);
  rmSync(folder, { recursive: true });
});
