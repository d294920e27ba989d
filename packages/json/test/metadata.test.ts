// `$type`, `$id` and `$ref` are ordinary keys wherever they cannot be ours.
import {
  DataContract,
  DataMember,
  deserialize,
  ExtensionData,
  json,
  KnownType,
  serialize,
  t,
  xml,
} from 'datacontract-ts';
import { protobuf } from 'datacontract-ts/binary';
import { expectDocument, failure, make, XSI } from '../../main/test/support';

class Token {
  @DataMember(t.int32) n = 0;
}
class Keeper {
  @ExtensionData() extra;
}

test.each([
  '{"$ref":"#/a"}',
  '{"$ref":"#/a","description":"b"}',
  '{"$ref":"users","$id":"a1","$db":"shop"}',
  '{"$type":"colour"}',
  '{"$type":"string","$value":"a","$description":"b"}',
  '{"$type":7}',
  '{"$type":{"a":1}}',
  '{"$id":"https://example.com/a","$ref":{"type":"string"}}',
])('%s', (document) => {
  const names = [];
  const onUnknown = ({ name }) => names.push(name);
  expect(deserialize(Token, document, json())).toStrictEqual(new Token());
  deserialize(Token, document, json({ onUnknown }));
  expect(names).toEqual(Object.keys(JSON.parse(document)));
  expect(failure(() => deserialize(Token, document, json({ strict: true }))).code).toBe('unknown-member');
  expect(serialize(deserialize(Keeper, document, json()), json())).toBe(document);
  for (const type of [t.any, t.record(t.any)]) expectDocument(JSON.parse(document), json(), document, type);
});

test('two objects may have the same ordinary $id', () => {
  expect(deserialize(t.array(Token), '[{"$id":"a"},{"$id":"a"}]', json())).toHaveLength(2);
});

test('an id that the document defines is followed, and a numbered one that it lacks is refused', () => {
  for (const id of ['1', 'first']) {
    const [a, b] = deserialize(t.array(Token), `[{"$id":"${id}","n":1},{"$ref":"${id}"}]`, json());
    expect([a.n, a === b]).toEqual([1, true]);
  }
  expect(failure(() => deserialize(t.array(Token), '[{"$ref":"2"}]', json())).code).toBe('bad-reference');
});

test('in t.any, a plain object that looks tagged comes back as it was', () => {
  for (const value of [
    { $type: 'Date', $value: 'a' },
    { $type: 'colour', $value: '#fff' },
  ])
    expect(deserialize(t.any, serialize(value, json(), { type: t.any }), json())).toEqual(value);
});

test('of two tags for one class, both are read and the first is written', () => {
  @KnownType(() => Disc, { discriminator: 'disc', tag: 5 })
  @KnownType(() => Disc, { discriminator: 'circle', tag: 6 })
  class Shape {}
  @DataContract()
  class Disc extends Shape {
    @DataMember(1, t.int32) r = 0;
  }
  const disc = make(Disc, { r: 1 });
  for (const format of [json(), json({ dialect: 'System.Text.Json' })]) {
    expectDocument(disc, format, '{"$type":"disc","r":1}', Shape);
    for (const type of [Shape, Disc])
      expect(deserialize(type, '{"$type":"circle","r":1}', format)).toStrictEqual(disc);
  }
  expectDocument(disc, xml(), `<Shape ${XSI} xsi:type="Disc"><r>1</r></Shape>`, Shape);
  expect([...serialize(disc, protobuf(), { type: Shape })]).toEqual([42, 2, 8, 1]);
  expect(deserialize(Shape, Uint8Array.of(50, 2, 8, 1), protobuf())).toStrictEqual(disc);
});
