import {
  DataContract,
  DataMember,
  DateTime,
  deserialize,
  json,
  KnownType,
  patch,
  serialize,
  t,
  validate,
  xml,
} from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { ajvFor, xmllint } from '../../schema/test/validators';
import { toXsd } from 'datacontract-ts/schema';
import { expectDocument, failure, make, NIL, problems, XSD, XSI } from '../../main/test/support';

const suit = t.enum({ Hearts: 0, Spades: 1 }, { name: 'Suit' });
@DataContract({ members: { n: t.int32 } })
class Card {}
@KnownType(suit)
@KnownType(Card)
class Box {
  @DataMember(1, t.typed) v;
}
const box = (type, value) => make(Box, { v: { type, value } });
const ID = '0f8fad5b-d9cb-469f-a165-70867728950e';

test.each([
  [t.decimal, '1.50', 'xsd:decimal', '1.50', '{"$type":"decimal","$value":"1.50"}'],
  [t.float, 1.5, 'xsd:float', '1.5', '{"$type":"float","$value":1.5}'],
  [t.int16, 7, 'xsd:short', '7', '{"$type":"int16","$value":7}'],
  [t.string, 'a', 'xsd:string', 'a', '"a"'],
])('writes the type that it has: %#', (type, value, name, text, inJson) => {
  const one = box(type, value);
  expectDocument(one, xml(), `<Box><v ${XSD} ${XSI} xsi:type="${name}">${text}</v></Box>`);
  expectDocument(one, json(), `{"v":${inJson}}`);
});

const boxes = [
  box(t.decimal, '1.50'),
  box(t.guid, ID),
  box(t.char, 'c'),
  box(t.double, 1),
  box(t.int32, 1),
  box(t.int64, 1n),
  box(DateTime, DateTime.fromString('2024-01-31T10:00:00Z')),
  box(suit, 1),
  box(Card, make(Card, { n: 1 })),
  box(t.any, null),
];

test.each([
  xml(),
  json(),
  xml({ dialect: 'DataContractSerializer' }),
  binaryFormatter({ assemblyName: 'A' }),
])('every type comes back as the same descriptor: %#', (format) => {
  for (const one of boxes) {
    const { v } = deserialize(Box, serialize(one, format), format);
    expect(v.type).toBe(one.v.type);
    expect(v.value).toStrictEqual(one.v.value);
  }
});

test("XML Schema's dateTime keeps its digits and its zone", () => {
  const text = '2024-01-01T10:00:00.1234567+02:00';
  const document = `<Box><v ${XSD} ${XSI} xsi:type="xsd:dateTime">${text}</v></Box>`;
  expectDocument(box(DateTime, DateTime.fromString(text)), xml(), document);
});

test('the schemas admit every type', async () => {
  const [check, type] = [ajvFor(Box), t.array(Box)];
  expect(boxes.map((one) => check(serialize(one, json())))).toEqual(boxes.map(() => ''));
  expect(await xmllint(toXsd(type), serialize(boxes, xml(), { type }))).toBe('');
});

test('plain JSON has typed values at every level', () => {
  const value = [{ type: t.record(t.typed), value: { a: { type: t.boolean, value: true } } }];
  expectDocument(box(t.array(t.typed), value), json(), '{"v":[{"a":true}]}');
  expectDocument(box(t.any, null), xml(), `<Box><v ${NIL}/></Box>`);
});

test('in a .NET dialect, a number with no tag keeps its digits', () => {
  const format = json({ dialect: 'System.Text.Json' });
  const document = '[1,1.5,1.50,0.1234567890123456789012,9007199254740993]';
  const type = t.array(t.typed);
  expect(serialize(deserialize(type, document, format), format, { type })).toBe(document);
});

test('patch and validate know it', () => {
  const original = '{ "v": { "$type": "decimal", "$value": "1.50" } } // net';
  expect(patch(original, box(t.decimal, '2.50'), json())).toBe(original.replace('1.50', '2.50'));
  expect(validate(Box, original.replace('1.50', 'x'), json())).toMatchObject([{ path: 'Box.v' }]);
});

test('a value must fit its type, and the type must be known', () => {
  expect(failure(() => serialize(box(t.int16, 1e6), xml())).code).toBe('out-of-range');
  expect(failure(() => serialize(box(t.enum(['a']), 'a'), json())).code).toBe('unknown-type');
  expect(failure(() => serialize(make(Box, { v: 1 }), json())).message).toContain('expected { type, value }');
  expect(problems(Box, protobuf())).toEqual([expect.stringContaining('Box.v')]);
});
