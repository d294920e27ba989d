import {
  create,
  DataContract,
  DataMember,
  DateTimeOffset,
  deserialize,
  json,
  serialize,
  t,
  TimeSpan,
  toInvariantString,
  tryDeserialize,
  validate,
  xml,
  XmlAttribute,
  XmlElement,
  XmlText,
} from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { z } from 'zod';
import { dialects, expectDocuments, failure, Fraction, problems } from '../../main/test/support';

const holder = (type, ...decorators) => {
  @DataContract({ name: 'A', members: { v: { type, order: 1, decorators } } })
  class A {}
  return A;
};
const holding = (Class, v) => Object.assign(new Class(), { v });
const formats = [
  ...dialects.map(([, format]) => format()),
  protobuf(),
  binaryFormatter({ assemblyName: 'A' }),
];
const bytes = (length) => new Uint8Array(length);
const unixTime = t.surrogate(t.int32, {
  to: (date: Date) => date.getTime() / 1000,
  from: (seconds) => new Date(seconds * 1000),
});

test.each([
  [t.string, { minLength: 2 }, ['ab', '😀😀'], ['a', '😀', ''], 'at least 2 characters'],
  [t.string, { maxLength: 1 }, ['', '😀'], ['ab'], 'at most 1 character, found 2'],
  [t.bytes, { maxLength: 2 }, [bytes(2)], [bytes(3)], 'at most 2 bytes, found 3'],
  [t.string, { pattern: [/^a/g, /b$/] }, ['ab', 'ab'], ['a', 'b'], 'text that matches /'],
  [t.int32, { minimum: 1, maximum: 5 }, [1, 5], [0, 6], 'expected at'],
  [t.double, { exclusiveMinimum: 0, exclusiveMaximum: 1 }, [0.5], [0, 1], ' than '],
  [t.float, { maximum: 0.1 }, [0.1], [0.2], 'at most 0.1'],
  [t.int64, { maximum: 2n ** 60n }, [2n ** 60n], [2n ** 60n + 1n], 'at most 1152921504606846976'],
  [
    t.decimal,
    { minimum: '-0.10000000000000000001', maximum: 10 },
    ['-0.1', '9.99', '10.00'],
    ['-0.10000000000000000002', '10.01', '-1.0'],
    'expected at',
  ],
  [
    t.decimal,
    { totalDigits: 4, fractionDigits: 2 },
    ['12.34', '1234.00', '0.010'],
    ['123.45', '0.123'],
    'digits',
  ],
  [Date, { minimum: new Date(0) }, [new Date(0)], [new Date(-1000)], 'at least 1970-01-01T00:00:00.000Z'],
  [
    TimeSpan,
    { maximum: TimeSpan.fromHours(1) },
    [TimeSpan.fromMinutes(60)],
    [TimeSpan.fromMinutes(61)],
    'at most PT1H, found PT1H1M',
  ],
  [unixTime, { minimum: new Date(0) }, [new Date(1000)], [new Date(-1000)], 'at least 1970'],
  [t.array(t.int32), { minItems: 1, maxItems: 2 }, [[1], [1, 2]], [[], [1, 2, 3]], 'item'],
  [t.set(t.int32), { maxItems: 1 }, [new Set([1])], [new Set([1, 2])], 'at most 1 item, found 2'],
  [
    t.boolean,
    { check: (value) => (value ? undefined : 'accept the terms') },
    [true],
    [false],
    'false is not valid: accept the terms',
  ],
  [
    Fraction,
    { check: ({ numer }) => (numer < 0n ? 'negative' : undefined) },
    [Fraction.fromString('1/3')],
    [Fraction.fromString('-1/3')],
    'negative',
  ],
  [t.string, z.email(), ['ada@example.com'], ['ada'], '"ada" is not valid: Invalid email address'],
])('rule %#: holds on reading and writing in every format', (type, rules, good, bad, message) => {
  const [Free, Bound] = [holder(type), holder(t.restrict(type, rules))];
  for (const format of formats) {
    for (const v of good) {
      const document = serialize(holding(Free, v), format);
      expect(serialize(holding(Bound, v), format)).toEqual(document);
      expect(deserialize(Bound, document, format).v).toEqual(deserialize(Free, document, format).v);
    }
    for (const v of bad) {
      expect(failure(() => serialize(holding(Bound, v), format))).toMatchObject({
        path: 'A.v',
        message: expect.stringContaining(message),
      });
      const document = serialize(holding(Free, v), format);
      const { message: found } = failure(() => deserialize(Bound, document, format));
      // protobuf leaves a zero out.
      expect(found).toContain(document.length === 0 ? 'found none' : message);
      expect(failure(() => create(Bound, { v })).message).toContain(message);
    }
  }
});

test('a rule changes no document', () => {
  const Tags = holder(t.restrict(t.array(t.restrict(t.string, { maxLength: 3 })), { maxItems: 2 }));
  expectDocuments(holding(Tags, ['a<']), '<A><v><string>a&lt;</string></v></A>', '{"v":["a<"]}');
});

test.each([
  [t.restrict(t.int32, { minimum: 1 }), XmlAttribute(), '<A v="0"/>', 0, 4],
  [t.restrict(t.int32, { minimum: 1 }), XmlText(), '<A>0</A>', 0, 1],
  [t.restrict(t.array(t.int32), { maxItems: 1 }), XmlAttribute(), '<A v="1 2"/>', [1, 2], 4],
  [t.restrict(t.array(t.int32), { maxItems: 1 }), XmlElement(), '<A><v>1</v><v>2</v></A>', [1, 2], 1],
  [t.restrict(t.array(t.int32), { minItems: 1 }), XmlElement(), '<A/>', [], 1],
])('it holds in each place in XML: %#', (type, decorator, text, v, column) => {
  const A = holder(type, decorator);
  expect(failure(() => deserialize(A, text, xml()))).toMatchObject({
    code: 'out-of-range',
    path: 'A.v',
    column,
  });
  expect(failure(() => serialize(holding(A, v), xml())).code).toBe('out-of-range');
});

test('and for keys, contracts and lone values', () => {
  const short = t.restrict(t.string, { maxLength: 1 });
  expect(failure(() => deserialize(t.map(short, t.int32), '{"ab":1}', json())).code).toBe('out-of-range');
  expect(failure(() => toInvariantString('ab', short)).code).toBe('out-of-range');
  const range = t.restrict(t.object({ from: t.int32, to: t.int32 }, { name: 'Range' }), {
    check: ({ from, to }) => (from > to ? 'it ends before it starts' : undefined),
  });
  expectDocuments({ from: 1, to: 2 }, '<Range><from>1</from><to>2</to></Range>', '{"from":1,"to":2}', range);
  expect(failure(() => deserialize(t.array(range), '[{"from":2,"to":1}]', json())).message).toBe(
    'Range[0] (line 1, column 2): a plain object is not valid: it ends before it starts',
  );
  expect(failure(() => serialize({ from: 2, to: 1 }, xml(), { type: range })).code).toBe('invalid-value');
  expect(failure(() => create(range, { from: 2, to: 1 })).code).toBe('invalid-value');
});

@DataContract('User')
class User {
  @DataMember(t.restrict(t.string, { minLength: 1 })) name = '';
  @DataMember(t.restrict(t.optional(t.int32), { minimum: 18 })) age?;
  @DataMember(t.restrict(t.array(t.int32), { maxItems: 2 })) scores = [];
}

test('all faults come in one round, types and rules together', () => {
  const faultsOf = (text, format) =>
    tryDeserialize(User, text, format).faults.map(({ path, code, column }) => [path, code, column]);
  expect(faultsOf('{"name":"","age":7,"scores":[1,"x",3]}', json())).toEqual([
    ['User.name', 'out-of-range', 9],
    ['User.age', 'out-of-range', 18],
    ['User.scores', 'out-of-range', 29],
    ['User.scores[1]', 'invalid-value', 32],
  ]);
  expect(
    faultsOf('<User><name/><age>7</age><scores><int>1</int><int>x</int><int>3</int></scores></User>', xml()),
  ).toEqual([
    ['User.name', 'out-of-range', 7],
    ['User.age', 'out-of-range', 14],
    ['User.scores', 'out-of-range', 26],
    ['User.scores[1]', 'invalid-value', 46],
  ]);
  expect(tryDeserialize(User, '{"name":"A"}', json())).toStrictEqual({ value: create(User, { name: 'A' }) });
});

test('an initial value that breaks a rule does not stand in for the member', () => {
  expect(failure(() => deserialize(User, '{}', json())).message).toContain('expected the key "name"');
  expect(failure(() => create(User, {})).message).toBe('User.name: expected the property "name", found none');
});

test('a lenient rule holds on writing, under strict and in validate', () => {
  const A = holder(t.restrict(t.string, { maxLength: 1, lenient: true }));
  for (const [text, format] of [
    ['{"v":"ab"}', json],
    ['<A><v>ab</v></A>', xml],
  ] as const) {
    const value = deserialize(A, text, format());
    expect(value.v).toBe('ab');
    expect(tryDeserialize(A, text, format())).toEqual({ value });
    expect(validate(A, text, format())).toHaveLength(1);
    expect(failure(() => deserialize(A, text, format({ strict: true }))).code).toBe('out-of-range');
    expect(failure(() => serialize(value, format())).code).toBe('out-of-range');
  }
});

test('a check runs once for each value, and sees none that has a fault', () => {
  const check = jest.fn();
  const type = t.array(t.restrict(t.array(t.restrict(t.int32, { check })), { check }));
  for (const format of [json(), xml()]) {
    for (let round = 0; round < 20; round++) {
      check.mockClear();
      deserialize(type, serialize([[1]], format, { type }), format);
      expect(check.mock.calls).toEqual([[[1]], [1], [1], [[1]]]);
    }
  }
  check.mockClear();
  validate(type, '[["x"]]', json());
  expect(check).not.toHaveBeenCalled();
});

test.each([
  [() => false, 'expected the check to return a message or nothing, found false'],
  [async () => undefined, 'drop async'],
  [() => JSON.parse('{'), 'the check threw'],
])('a check that goes wrong says how: %#', (check, message) => {
  expect(failure(() => deserialize(t.restrict(t.int32, { check }), '1', json()))).toMatchObject({
    code: 'callback-failed',
    message: expect.stringContaining(message),
  });
});

test.each([
  [t.restrict(t.int32, { maxLength: 1 }), 'cannot apply maxLength with 1 to an integer'],
  [t.restrict(t.array(t.string), { maxLength: 1 }), 'use minItems or maxItems'],
  [t.restrict(t.string, { minimum: 1 }), 'cannot apply minimum'],
  [t.restrict(t.string, { pattern: '^a' }), 'cannot apply pattern'],
  [t.restrict(DateTimeOffset, { minimum: 5 }), 'cannot apply minimum'],
  [t.restrict(t.string, { maxlength: 1 }), 'did you mean "maxLength"?'],
  [t.restrict(t.string, /a/), 'needs rules such as'],
  [
    t.object({ v: { type: t.restrict(t.int32, { minimum: 1 }), default: 0 } }),
    'has a default that breaks its rules',
  ],
])('a rule with no effect is a problem: %#', (type, message) => {
  expect(problems(type, json())).toEqual([expect.stringContaining(message)]);
});
