// Faults that users of other mappers have met in exchanging data with .NET.
import {
  DataContract,
  DataMember,
  DateTime,
  deserialize,
  Factory,
  json,
  serialize,
  t,
  TimeSpan,
  xml,
} from 'datacontract-ts';
import { expectDocument, failure, make } from '../../main/test/support';
import { setups } from './setups';

const { xs, dcs, dcjs, stj, nj } = setups;
const I = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const SER = 'http://schemas.microsoft.com/2003/10/Serialization/';
const textOf = (value, format, type) => serialize(value, format, { type }).replace(/<[^>]*>|"/g, '');

@DataContract({ namespace: 'urn:b' })
class Base {
  @DataMember(t.int32) Id = 1;
}

test("members are written in .NET's order and namespaces, and read in any order", () => {
  @DataContract({ namespace: 'urn:s' })
  class Sub extends Base {
    @DataMember(t.int32) Zone = 2;
    @DataMember(t.int32) Area = 3;
  }
  expectDocument(
    new Sub(),
    dcs,
    `<Sub xmlns="urn:s" ${I}><Id xmlns="urn:b">1</Id><Area>3</Area><Zone>2</Zone></Sub>`,
  );
  const shuffled = '<Sub xmlns="urn:s"><Zone>7</Zone><Area>8</Area><Id xmlns="urn:b">9</Id></Sub>';
  expect(deserialize(Sub, shuffled, dcs)).toEqual({ Zone: 7, Area: 8, Id: 9 });
});

test("primitive items are in the arrays' namespace", () => {
  @DataContract({ namespace: '' })
  class Post {
    @DataMember(t.array(t.string)) Tags = ['x'];
  }
  expectDocument(
    new Post(),
    dcs,
    `<Post ${I}><Tags xmlns:a="${SER}Arrays"><a:string>x</a:string></Tags></Post>`,
  );
});

test.each([xml(), xs, dcs, stj, nj])('a time with no zone keeps its text %#', (format) => {
  const text = '2031-05-04T10:00:00.1234567';
  const document = serialize(DateTime.fromString(text), format);
  expect([
    textOf(DateTime.fromString(text), format, DateTime),
    String(deserialize(DateTime, document, format)),
  ]).toEqual([text, text]);
});

test('a date keeps its offset', () => {
  expectDocument(
    '2031-05-04+09:00',
    xml({ dialect: 'XmlSerializer', declaration: false }),
    '<dateOnly>2031-05-04+09:00</dateOnly>',
    t.dateOnly,
  );
  expect(String(DateTime.fromString('2031-05-04+09:00'))).toBe('2031-05-04T00:00:00+09:00');
});

test.each([dcjs, stj, nj])('a 64-bit integer is exact, and written with no quotes %#', (format) => {
  expectDocument(
    new Map([['id', 9007199254740993n]]),
    format === dcjs ? setups['dcjs-simple'] : format,
    '{"id":9007199254740993}',
    t.map(t.string, t.int64),
  );
});

describe.each([setups['stj-preserve'], nj])('references %#', (format) => {
  @DataContract()
  class Frozen {
    @DataMember(t.optional(() => Frozen)) a;
    @DataMember(t.optional(() => Frozen)) b;
    @Factory() static of(values) {
      return Object.freeze(make(Frozen, values));
    }
  }

  test('work with factories', () => {
    const { a, b } = deserialize(Frozen, '{"a":{"$id":"2"},"b":{"$ref":"2"}}', format);
    expect([a instanceof Frozen, a === b]).toEqual([true, true]);
    expect(failure(() => deserialize(Frozen, '{"$id":"1","a":{"$ref":"1"}}', format)).code).toBe('cycle');
  });

  test('to no object are an error', () => {
    expect(failure(() => deserialize(Frozen, '{"b":{"$ref":"9"}}', format))).toMatchObject({
      code: 'bad-reference',
      path: 'Frozen.b',
    });
  });
});

test("a TimeSpan has each serializer's form", () => {
  expect([stj, dcs, dcjs].map((format) => textOf(TimeSpan.fromString('PT25H'), format, TimeSpan))).toEqual([
    '1.01:00:00',
    'P1DT1H',
    'P1DT1H',
  ]);
});

test("an enum's wire name counts where .NET heeds it", () => {
  const state = t.enum({ Closed: 0, Open: 1 }, { name: 'State', names: { Open: 'o' } });
  expect([dcs, dcjs, stj, setups['stj-names']].map((format) => textOf(1, format, state))).toEqual([
    'o',
    '1',
    '1',
    'Open',
  ]);
});

test('only DataContractSerializer has characters that XML forbids', () => {
  expectDocument('a\u0001', dcs, `<string xmlns="${SER}">a&#x1;</string>`, t.string);
  expect(failure(() => serialize('a\u0001', xml())).message).toContain('U+0001');
  expect(failure(() => deserialize(t.string, '<string>a&#x1;</string>', xml())).message).toContain('&#x1;');
});

test.each(['<?xml version="1.0" encoding="utf-16"?><int>1</int>', '\ufeff<int>1</int>'])(
  'the UTF-8 bytes of %j are read',
  (text) => {
    const value = deserialize(t.int32, new TextEncoder().encode(text), xs);
    expect(serialize(value, xs, { type: t.int32 })).toBe(
      '<?xml version="1.0" encoding="utf-8"?><int>1</int>',
    );
  },
);

test('an absent list is empty in XmlSerializer alone', () => {
  @DataContract({ namespace: '' })
  class Cart {
    @DataMember(t.array(t.string)) Lines;
    @DataMember(t.nullable(t.array(t.string))) Gifts;
  }
  expect(deserialize(Cart, '<Cart/>', xs)).toEqual({ Lines: [], Gifts: null });
  for (const format of [xml(), dcs])
    expect(failure(() => deserialize(Cart, '<Cart/>', format)).code).toBe('missing-member');
  expect(failure(() => deserialize(Cart, '{}', json())).code).toBe('missing-member');
});

test("a backing field's name is encoded", () => {
  @DataContract({ namespace: '' })
  class Item {
    @DataMember('<Qty>k__BackingField', t.int32) qty = 1;
  }
  expectDocument(
    new Item(),
    dcs,
    `<Item ${I}><_x003C_Qty_x003E_k__BackingField>1</_x003C_Qty_x003E_k__BackingField></Item>`,
  );
});
