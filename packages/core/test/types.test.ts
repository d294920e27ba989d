import {
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  deserialize,
  fromInvariantString,
  json,
  KnownType,
  serialize,
  t,
  TimeSpan,
  toInvariantString,
  xml,
} from 'datacontract-ts';
import {
  expectDocuments,
  failure,
  formats,
  Fraction,
  make,
  NIL,
  problems,
  XSD,
  XSI,
} from '../../main/test/support';

enum Colour {
  Red,
  Green = 5,
}
enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  Both = 3,
  Top = 2 ** 31,
}
enum Size {
  Small = 's',
}
const GUID = '0f8fad5b-d9cb-469f-a165-70867728950e';

test.each([
  [t.string, ' a ', 'string', ' a ', '" a "'],
  [t.char, ' ', 'char', ' ', '" "'],
  [t.guid, GUID, 'guid', GUID, `"${GUID}"`],
  [t.dateOnly, '2024-02-29', 'dateOnly', '2024-02-29', '"2024-02-29"'],
  [t.timeOnly, '23:59:59.5', 'timeOnly', '23:59:59.5', '"23:59:59.5"'],
  [t.boolean, false, 'boolean', 'false', 'false'],
  [t.int8, -128, 'byte', '-128', '-128'],
  [t.int16, 32767, 'short', '32767', '32767'],
  [t.int32, -2147483648, 'int', '-2147483648', '-2147483648'],
  [t.uint8, 255, 'unsignedByte', '255', '255'],
  [t.uint16, 65535, 'unsignedShort', '65535', '65535'],
  [t.uint32, 4294967295, 'unsignedInt', '4294967295', '4294967295'],
  [t.float, 0.1, 'float', '0.1', '0.1'],
  [t.double, -0, 'double', '-0', '-0'],
  [t.double, 1e21, 'double', '1e+21', '1e+21'],
  [t.double, -Infinity, 'double', '-INF', '"-Infinity"'],
  [t.double, NaN, 'double', 'NaN', '"NaN"'],
  [t.int64, -(2n ** 63n), 'long', '-9223372036854775808', '"-9223372036854775808"'],
  [t.uint64, 2n ** 64n - 1n, 'unsignedLong', '18446744073709551615', '"18446744073709551615"'],
  [t.bigint, 10n ** 21n, 'integer', '1000000000000000000000', '"1000000000000000000000"'],
  [t.decimal, '12.50', 'decimal', '12.50', '"12.50"'],
  [t.bytes, Uint8Array.of(0, 255, 16), 'base64Binary', 'AP8Q', '"AP8Q"'],
  [t.hexBinary, Uint8Array.of(0, 255), 'hexBinary', '00FF', '"00FF"'],
  [t.ticks, TimeSpan.fromTicks(-5n), 'long', '-5', '"-5"'],
  [String, 'a', 'string', 'a', '"a"'],
  [Number, 1.5, 'double', '1.5', '1.5'],
  [Boolean, true, 'boolean', 'true', 'true'],
  [BigInt, 7n, 'integer', '7', '"7"'],
  [Uint8Array, Uint8Array.of(1), 'base64Binary', 'AQ==', '"AQ=="'],
  [Date, new Date(1e12 + 5), 'dateTime', '2001-09-09T01:46:40.005Z', '"2001-09-09T01:46:40.005Z"'],
  [
    URL,
    new URL('https://example.com/?a&b'),
    'anyURI',
    'https://example.com/?a&amp;b',
    '"https://example.com/?a&b"',
  ],
  [TimeSpan, TimeSpan.fromTicks(937845000000n), 'duration', 'P1DT2H3M4.5S', '"P1DT2H3M4.5S"'],
  [
    DateTime,
    DateTime.fromTicks(1n, -90),
    'dateTime',
    '0001-01-01T00:00:00.0000001-01:30',
    '"0001-01-01T00:00:00.0000001-01:30"',
  ],
  [
    DateTimeOffset,
    DateTimeOffset.fromDate(new Date(0)),
    'dateTimeOffset',
    '1970-01-01T00:00:00+00:00',
    '"1970-01-01T00:00:00+00:00"',
  ],
  [t.enum(Colour, { name: 'Colour' }), Colour.Green, 'Colour', 'Green', '"Green"'],
  [t.enum(Size), Size.Small, 'string', 'Small', '"Small"'],
  [t.enum(['a', 'b'], { names: { b: '<b>' } }), 'b', 'string', '&lt;b&gt;', '"<b>"'],
  [t.flags(Access), Access.Both, 'string', 'Both', '"Both"'],
  [t.flags(Access), Access.Read + Access.Top, 'string', 'Read Top', '"Read Top"'],
  [t.flags(Access), Access.None, 'string', 'None', '"None"'],
])('scalar %#', (type, value, name, text, jsonText) => {
  expectDocuments(value, `<${name}>${text}</${name}>`, jsonText, type);
  expect(fromInvariantString(type, toInvariantString(value, type))).toEqual(value);
});

test.each([
  [t.int32, '+007', 7],
  [t.int32, '-0', 0],
  [t.double, '.5', 0.5],
  [t.double, '5.', 5],
  [t.double, '-1E-2', -0.01],
  [t.double, 'INF', Infinity],
  [t.boolean, '1', true],
  [t.decimal, '+007.10', '7.10'],
  [t.decimal, '.50', '0.50'],
  [t.decimal, '1.50e1', '15.0'],
  [t.decimal, '15e-3', '0.015'],
  [t.decimal, '1.5e3', '1500'],
  [t.bytes, 'AP\n 8Q', Uint8Array.of(0, 255, 16)],
  [t.flags(Access), 'Read, Write', 3],
  [Date, '2031-05-04T10:00:00', new Date('2031-05-04T10:00:00Z')],
  [Date, '2031-05-04T10:00:00.1239+02:00', new Date('2031-05-04T08:00:00.123Z')],
  [Date, '2031-05-04T24:00:00Z', new Date('2031-05-05T00:00:00Z')],
  [DateTime, '2031-05-04T10:00:59.99999995', DateTime.fromString('2031-05-04T10:01:00')],
  [TimeSpan, 'P1Y1M', TimeSpan.fromString('P395D')],
  [TimeSpan, '-1.01:00:00.5', TimeSpan.fromString('-P1DT1H0.5S')],
])('another spelling %#', (type, text, value) => {
  expect(fromInvariantString(type, text)).toEqual(value);
});

test.each([
  [t.int8, '128', 'out-of-range'],
  [t.uint32, '-1', 'out-of-range'],
  [t.int32, '1.5', 'invalid-value'],
  [t.int32, '-', 'invalid-value'],
  [t.int64, '9223372036854775808', 'out-of-range'],
  [t.uint64, '-1', 'out-of-range'],
  [t.float, '1e39', 'out-of-range'],
  [t.double, '1e999', 'out-of-range'],
  [t.double, '.', 'invalid-value'],
  [t.double, '1.2.3', 'invalid-value'],
  [t.decimal, 'NaN', 'invalid-value'],
  [t.decimal, '1e999999999', 'out-of-range'],
  [t.char, 'ab', 'invalid-value'],
  [t.guid, '0f8fad5b', 'invalid-value'],
  [t.dateOnly, '2023-02-29', 'out-of-range'],
  [t.timeOnly, '24:00:00', 'invalid-value'],
  [t.bytes, 'A*', 'invalid-value'],
  [t.hexBinary, 'ABC', 'invalid-value'],
  [Date, '2031-13-01T00:00:00Z', 'out-of-range'],
  [Date, '2031-01-01T00:60:00Z', 'out-of-range'],
  [Date, '2031-01-01T00:00:00+15:00', 'out-of-range'],
  [DateTime, '9999-12-31T24:00:00', 'out-of-range'],
  [DateTimeOffset, '2031-01-01T00:00:00', 'invalid-value'],
  [DateTimeOffset, '9999-12-31T23:00:00-01:00', 'out-of-range'],
  [TimeSpan, 'P', 'invalid-value'],
  [TimeSpan, 'P1DT', 'invalid-value'],
  [TimeSpan, 'P10675200D', 'out-of-range'],
  [URL, '/relative', 'invalid-value'],
  [t.enum(Colour), '5', 'invalid-value'],
  [t.enum(Colour), 'constructor', 'invalid-value'],
])('bad text %#', (type, text, code) => {
  expect(failure(() => fromInvariantString(type, text)).code).toBe(code);
});

describe.each(formats)('%s refuses to write', (_, format) => {
  test.each([
    [t.int32, 1.5],
    [t.int32, '1'],
    [t.uint8, 256],
    [t.float, 1e39],
    [t.int64, 1],
    [t.string, 1],
    [t.string, null],
    [t.string, undefined],
    [t.optional(t.string), null],
    [t.decimal, 12.5],
    [t.decimal, '1,5'],
    [t.guid, 'x'],
    [Date, new Date(NaN)],
    [Date, new Date('+010000-01-01')],
    [t.enum(Colour), 1],
    [t.flags(Access), 4],
    [t.array(t.int32), new Set([1])],
    [t.array(t.int32), new Array(1)],
    [t.array(t.optional(t.nullable(t.int32))), [undefined]],
    [t.record(t.int32), new Map()],
    [t.choice({ a: t.int32 }), { kind: 'b', value: 1 }],
    [Fraction, { numer: 1n, denom: 2n }],
    [t.any, () => 1],
  ])('a value that does not fit %#', (type, value) => {
    expect(['invalid-value', 'out-of-range']).toContain(
      failure(() => serialize(value, format(), { type })).code,
    );
  });
});

test('value types', () => {
  const offset = DateTimeOffset.fromString('2031-05-04T10:00:00.5+02:00');
  expect([offset.offsetMinutes, offset.toDate().toISOString()]).toEqual([120, '2031-05-04T08:00:00.500Z']);
  expect(['Z', '', '+00:00'].map((zone) => DateTime.fromString(`2031-05-04T10:00:00${zone}`).kind)).toEqual([
    'utc',
    'unspecified',
    'local',
  ]);
  expect(DateTime.fromDate(new Date(0)).ticks).toBe(621355968000000000n);
  expect(TimeSpan.fromString('-PT0.0000001S').ticks).toBe(-1n);
  expect(TimeSpan.fromMilliseconds(1.5).totalMilliseconds).toBe(1.5);
  expect(JSON.stringify([TimeSpan.fromTicks(0n), offset])).toBe('["PT0S","2031-05-04T10:00:00.5+02:00"]');
  expect([offset, TimeSpan.fromTicks(0n), DateTime.fromTicks(0n)].every(Object.isFrozen)).toBe(true);
  expect(failure(() => TimeSpan.fromString('soon')).message).toBe(
    'TimeSpan: expected a duration such as PT2M4.5S, found "soon"',
  );
});

describe('collections', () => {
  test('lists and sets', () => {
    expectDocuments(
      [[1], []],
      '<ArrayOfArrayOfInt><ArrayOfInt><int>1</int></ArrayOfInt><ArrayOfInt/></ArrayOfArrayOfInt>',
      '[[1],[]]',
      t.array(t.array(t.int32)),
    );
    expectDocuments(
      new Set(['a', null]),
      `<ArrayOfString><string>a</string><string ${NIL}/></ArrayOfString>`,
      '["a",null]',
      t.set(t.nullable(t.string)),
    );
    expectDocuments(
      [undefined],
      `<ArrayOfInt><int ${NIL}/></ArrayOfInt>`,
      '[null]',
      t.array(t.optional(t.int32)),
    );
  });

  test('maps', () => {
    @DataContract()
    class Holder {
      @DataMember('M', t.map(t.int32, t.string)) map = new Map([
        [2, 'b'],
        [1, 'a'],
      ]);
    }
    const entry = (key, value) => `<Entry><Key>${key}</Key><Value>${value}</Value></Entry>`;
    const read = expectDocuments(
      new Holder(),
      `<Holder><M>${entry(2, 'b')}${entry(1, 'a')}</M></Holder>`,
      '{"M":{"2":"b","1":"a"}}',
    );
    for (const { map } of read) expect([...map.keys()]).toEqual([2, 1]);
    expectDocuments(
      new Map([[[1], true]]),
      `<ArrayOfEntry>${entry('<int>1</int>', true)}</ArrayOfEntry>`,
      '[[[1],true]]',
      t.map(t.array(t.int32), t.boolean),
    );
    expectDocuments({ a: 1 }, `<ArrayOfEntry>${entry('a', 1)}</ArrayOfEntry>`, '{"a":1}', t.record(t.int32));
    expect(
      failure(() => deserialize(Holder, `<Holder><M>${entry(1, 'a')}\n${entry(1, 'b')}</M></Holder>`, xml())),
    ).toMatchObject({ code: 'duplicate-member', line: 2 });
    expect(failure(() => deserialize(Holder, '{"M":{"1":"a",\n"1":"b"}}', json()))).toMatchObject({
      code: 'duplicate-member',
      line: 2,
      path: 'Holder.map["1"]',
    });
  });

  test('two keys with one text cannot be written as a JSON object', () => {
    const map = new Map([
      [Fraction.fromString('1/2'), 1],
      [Fraction.fromString('1/2'), 2],
    ]);
    expect(failure(() => serialize(map, json(), { type: t.map(Fraction, t.int32) })).code).toBe(
      'duplicate-member',
    );
  });

  test('a choice', () => {
    const Event = t.choice({ note: t.int32, rest: Fraction });
    @DataContract()
    class Bar {
      @DataMember(Event) first = { kind: 'note', value: 1 };
      @DataMember(t.array(Event)) others = [{ kind: 'rest', value: Fraction.fromString('1/4') }];
    }
    expectDocuments(
      new Bar(),
      '<Bar><note>1</note><others><rest>1/4</rest></others></Bar>',
      '{"first":{"kind":"note","value":1},"others":[{"kind":"rest","value":"1/4"}]}',
    );
    expect(deserialize(Event, '{"value":2,"kind":"note"}', json())).toEqual({ kind: 'note', value: 2 });
    expect(failure(() => deserialize(Event, '{"kind":"chord","value":2}', json())).message).toContain(
      'note or rest, found "chord"',
    );
    expect(failure(() => deserialize(Event, '{"kind":"note"}', json())).code).toBe('missing-member');
    expect(failure(() => deserialize(Bar, '<Bar><note>1</note><rest>1/4</rest></Bar>', xml())).code).toBe(
      'duplicate-member',
    );
  });

  test('a type that is made of itself', () => {
    const Tree = t.choice({ leaf: t.int32, pair: t.array(() => Tree) });
    const tree = { kind: 'pair', value: [{ kind: 'leaf', value: 1 }] };
    expectDocuments(
      tree,
      '<pair><leaf>1</leaf></pair>',
      '{"kind":"pair","value":[{"kind":"leaf","value":1}]}',
      Tree,
    );
  });
});

describe('t.any', () => {
  @DataContract()
  class Tag {
    @DataMember(t.string) label = 'x';
  }
  @DataContract()
  @KnownType(() => Tag)
  @KnownType(() => Fraction)
  class Box {
    @DataMember(t.any) v: unknown;
  }
  const typed = (name, content) =>
    `<v ${name.startsWith('xsd') ? `${XSD} ` : ''}${XSI} xsi:type="${name}">${content}</v>`;

  test.each([
    ['a', typed('xsd:string', 'a'), '"a"'],
    [true, typed('xsd:boolean', 'true'), 'true'],
    [1, typed('xsd:int', 1), '1'],
    [1.5, typed('xsd:double', 1.5), '1.5'],
    [1e20, typed('xsd:double', '100000000000000000000'), '1e+20'],
    [NaN, typed('xsd:double', 'NaN'), '{"$type":"double","$value":"NaN"}'],
    [5n, typed('xsd:long', 5), '{"$type":"int64","$value":"5"}'],
    [
      new Date(0),
      typed('xsd:dateTime', '1970-01-01T00:00:00.000Z'),
      '{"$type":"Date","$value":"1970-01-01T00:00:00.000Z"}',
    ],
    [null, `<v ${NIL}/>`, 'null'],
    [new Tag(), typed('Tag', '<label>x</label>'), '{"$type":"Tag","label":"x"}'],
    [Fraction.fromString('1/3'), typed('Fraction', '1/3'), '{"$type":"Fraction","$value":"1/3"}'],
    [[null], typed('ArrayOfAnyType', '<anyType xsi:nil="true"/>'), '[null]'],
    [{ a: null }, typed('ArrayOfEntry', '<Entry><Key>a</Key><Value xsi:nil="true"/></Entry>'), '{"a":null}'],
    [
      { $type: null },
      typed('ArrayOfEntry', '<Entry><Key>$type</Key><Value xsi:nil="true"/></Entry>'),
      '{"$type":"record","$value":{"$type":null}}',
    ],
  ])('names the type of value %#', (v, element, value) => {
    expectDocuments(make(Box, { v }), `<Box>${element}</Box>`, `{"v":${value}}`);
  });

  test('keeps an integer that a number cannot hold, and a foreign $ref', () => {
    expect(deserialize(Box, '{"v":[9007199254740993,{"$ref":"#/a"}]}', json()).v).toEqual([
      9007199254740993n,
      { $ref: '#/a' },
    ]);
  });

  test('refuses a type that is not declared', () => {
    class Stranger {}
    for (const [, format] of formats)
      expect(failure(() => serialize(make(Box, { v: new Stranger() }), format())).code).toBe('unknown-type');
    expect(deserialize(Box, '{"v":{"$type":"Stranger"}}', json()).v).toStrictEqual({ $type: 'Stranger' });
    expect(failure(() => deserialize(Box, '<Box><v>1</v></Box>', xml())).code).toBe('unknown-type');
  });
});

test('a wrong enumeration is a contract error', () => {
  expect(problems(t.enum(Colour, { names: { Red: 'Green', Blue: 'b' } }))).toEqual([
    'The root: t.enum renames "Blue", which is not one of its keys',
    'The root: t.enum has two values named "Green"',
  ]);
});
