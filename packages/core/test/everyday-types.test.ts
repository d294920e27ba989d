import {
  copy,
  create,
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  deserialize,
  deserializeStream,
  ExtensionData,
  Factory,
  fromPlain,
  json,
  OnSerializing,
  patch,
  serialize,
  t,
  TimeSpan,
  toPlain,
  tryDeserialize,
  validate,
  xml,
  XmlAttribute,
  XmlElement,
  XmlNode,
} from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import {
  dialects,
  expectDocument,
  expectDocuments,
  failure,
  Fraction,
  NIL,
  problems,
} from '../../main/test/support';

const holder = (type, ...decorators) => t.object({ v: { type, order: 1, decorators } }, { name: 'A' });
const inAllDialects = (value, type, options = {}) => {
  for (const [, format] of dialects)
    expect(
      deserialize(type, serialize(value, format(options), { type }), format({ ...options, strict: true })),
    ).toEqual(value);
};
const inProtobuf = (value, type) =>
  expect(deserialize(type, serialize(value, protobuf(), { type }), protobuf())).toEqual(value);

describe('t.tuple', () => {
  const type = holder(t.tuple(t.int32, t.string, t.optional(Fraction)));

  test('is an array in JSON, and numbered items in XML', () => {
    const value = { v: [1, 'a', Fraction.fromString('1/3')] };
    expectDocuments(
      value,
      '<A><v><Item1>1</Item1><Item2>a</Item2><Item3>1/3</Item3></v></A>',
      '{"v":[1,"a","1/3"]}',
      type,
    );
    expectDocuments(
      { v: [1, 'a', undefined] },
      '<A><v><Item1>1</Item1><Item2>a</Item2></v></A>',
      '{"v":[1,"a",null]}',
      type,
    );
    inAllDialects(value, type);
    inProtobuf(value, type);
    expect(patch('{"v": [1, "a", /* b */ null]}', { v: [1, 'b', undefined] }, json(), { type })).toBe(
      '{"v": [1, "b", /* b */ null]}',
    );
    expect(problems(type, binaryFormatter())).toContainEqual(expect.stringContaining('has only classes'));
  });

  test('has its length', () => {
    expect(failure(() => deserialize(type, '{"v":[1]}', json())).message).toBe(
      'A.v (line 1, column 6): expected an array of 3 items, found one of 1',
    );
    expect(failure(() => deserialize(type, '{"v":[1,"a",null,4]}', json())).message).toContain(
      'found one of 4',
    );
    expect(failure(() => serialize({ v: [1, 'a', undefined, 4] }, xml(), { type })).message).toContain(
      'expected an array of 3 items',
    );
    expect(failure(() => deserialize(type, '<A><v><Item1>x</Item1></v></A>', xml())).path).toBe('A.v[0]');
  });
});

describe('t.object', () => {
  const Page = (item) =>
    t.object(
      { items: t.array(item), total: { type: t.int32, decorators: [XmlAttribute()] } },
      { name: 'Page' },
    );

  test('a function of it is a generic type', () => {
    const value = { items: [Fraction.fromString('1/3')], total: 9 };
    expectDocuments(
      value,
      '<Page total="9"><items><Fraction>1/3</Fraction></items></Page>',
      '{"items":["1/3"],"total":9}',
      Page(Fraction),
    );
    inAllDialects({ items: [{ items: [1], total: 1 }], total: 1 }, Page(Page(t.int32)));
    inProtobuf({ v: 1 }, holder(t.int32));
  });

  test('an absent member has no key, whatever its name', () => {
    const type = t.object({
      toString: t.optional(t.string),
      n: { type: t.int32, default: 5 },
    });
    expect(Object.keys(expectDocument({ n: 5 }, json(), '{"n":5}', type))).toEqual(['n']);
    expect(deserialize(type, '{"toString":"a"}', json())).toStrictEqual({ toString: 'a', n: 5 });
  });
});

@DataContract('User')
class User {
  @XmlAttribute(t.int32) @DataMember(1) id = 1;
  @DataMember(2, t.restrict(t.string, { maxLength: 5 })) firstName = 'Ada';
  @DataMember(3, t.optional(t.string)) nick? = 'A';
  @DataMember(4, { type: t.nullable(t.int32), default: 30 }) age = 36;
  @XmlElement(t.array(t.string)) @DataMember(5) tags = ['x'];
}

describe('t.partial', () => {
  const type = t.partial(User);

  test('has only the members that are present', () => {
    for (const read of [
      ...expectDocuments(
        { firstName: 'Bo', age: null },
        `<User><firstName>Bo</firstName><age ${NIL}/></User>`,
        '{"firstName":"Bo","age":null}',
        type,
      ),
    ])
      expect(Object.keys(read)).toEqual(['firstName', 'age']);
    expectDocuments({}, '<User/>', '{}', type);
    inAllDialects({ id: 0, age: null }, type);
    inProtobuf({ id: 0 }, type);
  });

  test('a PATCH leaves absent members alone, and null clears an optional one', () => {
    const next = copy(new User(), deserialize(type, '{"firstName":"Bo","nick":null}', json()));
    expect(serialize(next, json())).toBe('{"id":1,"firstName":"Bo","age":36,"tags":["x"]}');
  });

  test('types and rules still hold, and what cannot be told from absence is refused', () => {
    expect(validate(type, '{"id":null,"firstName":"Bartholomew"}', json()).map(({ path }) => path)).toEqual([
      'User.id',
      'User.firstName',
    ]);
    expect(failure(() => serialize({ tags: [] }, xml(), { type })).message).toContain(
      'told from an absent one',
    );
    expect(problems(t.partial(t.string))).toEqual([expect.stringContaining('t.partial needs a contract')]);
  });
});

describe('allowSingle', () => {
  const type = holder(t.array(t.string, { allowSingle: true }));
  const objects = holder(t.array(holder(t.int32), { allowSingle: true }));

  test('reads one or many, and writes a list', () => {
    expectDocuments({ v: ['a'] }, '<A><v><string>a</string></v></A>', '{"v":["a"]}', type);
    expectDocuments({ v: [] }, '<A><v/></A>', '{"v":[]}', type);
    expect(deserialize(type, '{"v":"a"}', json())).toEqual({ v: ['a'] });
    expect(deserialize(type, '<A><v>a</v></A>', xml())).toEqual({ v: ['a'] });
    expect(deserialize(objects, '{"v":{"v":1}}', json({ dialect: 'Newtonsoft.Json' }))).toEqual({
      v: [{ v: 1 }],
    });
    expect(deserialize(objects, '<A><v><v>1</v></v></A>', xml())).toEqual({ v: [{ v: 1 }] });
    expect(failure(() => deserialize(type, '{"v":1}', json())).path).toBe('A.v');
  });

  test('a patch makes it a list', () => {
    expect(patch('{"v": "a"}', { v: ['a', 'b'] }, json(), { type })).toBe('{"v": ["a", "b"]}');
    expect(patch('<A><v>a</v></A>', { v: ['a', 'b'] }, xml(), { type })).toBe(
      '<A><v><string>a</string><string>b</string></v></A>',
    );
  });
});

describe('what an enum travels by', () => {
  enum Level {
    Low = 1,
    High = 5,
    Unknown = 0,
  }
  enum Tone {
    Dark = 'dark',
    Light = 'light',
  }

  test.each([
    [t.enum(Level, { by: 'value' }), Level.High, '5', '5'],
    [t.enum(Tone, { by: 'value' }), Tone.Dark, 'dark', '"dark"'],
    [t.enum(Level, { by: 'name', names: { High: 'hi' } }), Level.High, 'hi', '"hi"'],
    [t.enum([1, 2.5]), 2.5, '2.5', '2.5'],
    [t.flags({ A: 1, B: 2 }, { by: 'value' }), 3, '3', '3'],
  ])('holds in every dialect: %#', (type, v, text, token) => {
    for (const [name, format] of dialects) {
      const document = serialize({ v }, format(), { type: holder(type) });
      expect(document).toContain(/json/i.test(name) ? `{"v":${token}}` : `<v>${text}</v>`);
      expect(deserialize(holder(type), document, format({ strict: true }))).toEqual({ v });
    }
  });

  test('an unknown value is refused, or read as the fallback', () => {
    expect(
      failure(() => deserialize(t.enum(Level, { by: 'value' }), '3', json({ dialect: 'System.Text.Json' })))
        .message,
    ).toContain('expected 1, 5 or 0');
    const type = t.array(t.enum(Level, { fallback: Level.Unknown, name: 'Level' }));
    expect(deserialize(type, '["Mid","high"]', json())).toEqual([Level.Unknown, Level.High]);
    expect(deserialize(type, '[3,5,"Mid"]', json({ dialect: 'System.Text.Json' }))).toEqual([
      Level.Unknown,
      Level.High,
      Level.Unknown,
    ]);
    expect(
      deserialize(type, '<ArrayOfLevel><Level>Mid</Level></ArrayOfLevel>', xml({ strict: true })),
    ).toEqual([Level.Unknown]);
    expect(deserialize(type, Uint8Array.of(8, 3, 8, 5), protobuf())).toEqual([Level.Unknown, Level.High]);
    expect(problems(t.enum(['a'], { fallback: 'b' }))).toEqual([
      expect.stringContaining('not one of its values'),
    ]);
  });
});

describe('flatten', () => {
  @DataContract('Address')
  @Factory()
  class Address {
    @XmlAttribute(t.string) readonly zipCode;
    @DataMember(t.string) readonly city;
    constructor(values) {
      Object.freeze(Object.assign(this, values));
    }
  }
  const address = new Address({ zipCode: '0150', city: 'Oslo' });
  const shop = (type) =>
    t.object({ name: t.string, address: { type, flatten: true }, open: t.boolean }, { name: 'Shop' });

  test("puts a contract's members in their owner", () => {
    const value = { name: 'A', address, open: true };
    expectDocuments(
      value,
      '<Shop zipCode="0150"><name>A</name><city>Oslo</city><open>true</open></Shop>',
      '{"name":"A","zipCode":"0150","city":"Oslo","open":true}',
      shop(Address),
    );
    expectDocument(
      value,
      json({ naming: 'snake_case' }),
      '{"name":"A","zip_code":"0150","city":"Oslo","open":true}',
      shop(Address),
    );
    inAllDialects(value, shop(Address));
    inAllDialects({ shop: value }, t.object({ shop: { type: shop(Address), flatten: true } }));
    expect(
      validate(shop(Address), '{"name":"A","city":5,"open":true}', json()).map(({ path }) => path),
    ).toEqual(['Shop.address.zipCode', 'Shop.address.city']);
  });

  test('an optional one is whole or absent', () => {
    const type = shop(t.optional(Address));
    expectDocuments(
      { name: 'A', open: true },
      '<Shop><name>A</name><open>true</open></Shop>',
      '{"name":"A","open":true}',
      type,
    );
    inAllDialects({ name: 'A', address, open: true }, type);
    expect(
      failure(() => deserialize(type, '{"name":"A","city":"Oslo","open":true}', json())).message,
    ).toContain('expected Address.zipCode beside');
    expect(deserialize(t.partial(shop(Address)), '{"open":true}', json())).toStrictEqual({ open: true });
  });

  test('its getter and its callbacks run once, and it may keep the unknown members', () => {
    const calls = [];
    class Meta {
      @DataMember(t.int32) a = 1;
      @DataMember(t.int32) b = 2;
      @ExtensionData() rest?;
      @OnSerializing() before() {
        calls.push('before');
      }
    }
    class Doc {
      #meta = new Meta();
      @DataMember({ type: Meta, flatten: true }) get meta() {
        calls.push('get');
        return this.#meta;
      }
      set meta(meta) {
        this.#meta = meta;
      }
    }
    const doc = deserialize(Doc, '{"a":3,"x":0,"b":4}', json());
    calls.length = 0;
    expect(serialize(doc, json())).toBe('{"a":3,"x":0,"b":4}');
    expect(calls).toEqual(['get', 'before']);
  });

  test('what cannot stand in its owner is a problem', () => {
    expect(problems(shop(t.string))).toEqual([expect.stringContaining('only the members of a contract')]);
    expect(problems(shop(t.object({ name: t.string })), json())).toEqual([
      expect.stringContaining('share the JSON key "name"'),
    ]);
    const loop = t.object({ next: { type: () => loop, flatten: true } });
    expect(problems(loop)).toEqual([expect.stringContaining('it holds itself')]);
    expect(problems(shop(Address), protobuf())).toEqual([
      expect.stringContaining('has no flattened members'),
    ]);
  });
});

describe('views', () => {
  @DataContract('Account')
  class Account {
    @DataMember(1, t.string) name = 'Ada';
    @DataMember(2, { type: t.string, only: 'read' }) password!: string;
    @DataMember(3, { type: t.string, groups: ['admin', 'owner'] }) email = '';
    @DataMember(4, { type: t.string, only: 'write' }) get initial() {
      return this.name[0];
    }
  }
  const account = create(Account, { password: 'secret', email: 'a@b' });

  test('a password is only read, and a computed getter only written', () => {
    expect(serialize(account, json())).toBe('{"name":"Ada","initial":"A"}');
    expect(serialize(account, xml())).toBe('<Account><name>Ada</name><initial>A</initial></Account>');
    expect(Buffer.from(serialize(account, protobuf())).toString('latin1')).toBe('\n\x03Ada"\x01A');
    for (const [, format] of dialects)
      expect(serialize(account, format({ groups: ['admin'] }))).not.toContain('secret');
    expect({
      ...deserialize(Account, '{"name":"Bo","password":"p","initial":"X"}', json({ strict: true })),
    }).toEqual({ name: 'Bo', password: 'p', email: '' });
    expect(deserialize(Account, '<Account><password>p</password></Account>', xml()).password).toBe('p');
    expect(failure(() => deserialize(Account, '{}', json())).path).toBe('Account.password');
    expect(patch('{"name":"Bo","password":"p"}', account, json())).toBe(
      '{"name":"Ada","initial":"A","password":"p"}',
    );
    expect(copy(account).password).toBe('secret');
  });

  test('a member with groups takes part only where the format names one', () => {
    expect(serialize(account, json({ groups: ['owner'] }))).toBe(
      '{"name":"Ada","email":"a@b","initial":"A"}',
    );
    expect(serialize(account, xml({ groups: ['x', 'admin'] }))).toBe(
      '<Account><name>Ada</name><email>a@b</email><initial>A</initial></Account>',
    );
    expect(serialize(account, protobuf({ groups: ['admin'] }))).toHaveLength(13);
    const text = '{"password":"p","email":"mine"}';
    expect(deserialize(Account, text, json()).email).toBe('');
    expect(deserialize(Account, text, json({ groups: ['admin'] })).email).toBe('mine');
    expect(failure(() => deserialize(Account, text, json({ strict: true }))).code).toBe('unknown-member');
  });
});

describe('emptyAsNull', () => {
  const type = t.object(
    {
      a: { type: t.optional(t.int32), decorators: [XmlAttribute()] },
      n: t.nullable(t.double),
      f: t.nullable(Fraction),
      s: t.nullable(t.string),
    },
    { name: 'A' },
  );

  test('empty text is nothing, where the type has no empty value', () => {
    const value = { a: undefined, n: null, f: null, s: '' };
    for (let round = 0; round < 20; round++) {
      expect(deserialize(type, '<A a=""><n/><f> </f><s/></A>', xml({ emptyAsNull: true }))).toEqual(value);
      expect(deserialize(type, '{"a":"","n":"","f":"","s":""}', json({ emptyAsNull: true }))).toEqual(value);
    }
  });

  test('but not without the option, nor where the type admits no null', () => {
    expect(failure(() => deserialize(type, '<A><n/></A>', xml())).path).toBe('A.n');
    expect(failure(() => deserialize(holder(t.int32), '<A><v/></A>', xml({ emptyAsNull: true }))).path).toBe(
      'A.v',
    );
  });
});

describe('onInvalid', () => {
  const type = t.object(
    {
      id: { type: t.int32, decorators: [XmlAttribute()] },
      tone: t.enum(['dark', 'light']),
      name: t.restrict(t.string, { maxLength: 1 }),
      scores: t.restrict(t.array(t.int32), { maxItems: 1 }),
      inner: holder(Fraction),
      missing: t.string,
    },
    { name: 'R' },
  );
  const asJson = '{"id":"x","tone":"dim","name":"ab","scores":[1,"x"],"inner":{"v":"?"}}';

  test.each([
    [asJson, json],
    [
      '<R id="x"><tone>dim</tone><name>ab</name><scores><int>1</int><int>x</int></scores><inner><v>?</v></inner></R>',
      xml,
    ],
  ])('reading goes on: %s', (text, format) => {
    const paths = [];
    const lenient = format({ onInvalid: ({ path }) => void paths.push(path) });
    const value = { id: undefined, tone: 'dim', name: 'ab', scores: [1, undefined], inner: { v: undefined } };
    expect(deserialize(type, text, lenient)).toStrictEqual(value);
    expect(paths).toEqual(['R.id', 'R.tone', 'R.name', 'R.scores[1]', 'R.scores', 'R.inner.v', 'R.missing']);
    expect(tryDeserialize(type, text, lenient)).toEqual({ value });
    expect(validate(type, text, lenient)).toHaveLength(7);
  });

  test('it may throw, and bad syntax or a wrong root still ends reading', () => {
    const onInvalid = (fault) => {
      if (fault.code === 'out-of-range') throw new RangeError(fault.path);
    };
    expect(() => deserialize(type, asJson, json({ onInvalid }))).toThrow(new RangeError('R.name'));
    expect(failure(() => deserialize(type, '{"id":', json({ onInvalid }))).code).toBe('syntax');
    expect(failure(() => deserialize(type, '5', json({ onInvalid }))).code).toBe('invalid-value');
    expect(() => protobuf({ onInvalid })).toThrow('has no option "onInvalid"');
  });

  test('it holds in maps and streams', async () => {
    const format = json({ onInvalid: () => undefined });
    expect(deserialize(t.map(t.int32, t.int32), '{"1":"x","y":2,"3":3}', format)).toEqual(
      new Map([
        [1, undefined],
        [3, 3],
      ]),
    );
    const items = [];
    for await (const item of deserializeStream(holder(t.int32), ['[{"v":"x"},{"v":2}]'], format))
      items.push(item);
    expect(items).toEqual([{ v: undefined }, { v: 2 }]);
  });
});

describe('plain values with a format', () => {
  const format = json({ naming: 'snake_case', strict: true });

  test('have its names and its strictness', () => {
    expect(toPlain(new User(), { format })).toEqual({
      id: 1,
      first_name: 'Ada',
      nick: 'A',
      age: 36,
      tags: ['x'],
    });
    expect(fromPlain(User, { first_name: 'Bo' }, { format }).firstName).toBe('Bo');
    expect(failure(() => fromPlain(User, { firstName: 'Bo' }, { format })).code).toBe('unknown-member');
    expect(() => fromPlain(User, {}, { format: xml() })).toThrow('needs the format json()');
  });

  test('round no number in silence', () => {
    const options = { type: t.array(t.int64), format: json({ dialect: 'System.Text.Json' }) };
    expect(toPlain([2n ** 53n, 10n ** 18n], options)).toEqual([2 ** 53, 1e18]);
    expect(failure(() => toPlain([2n ** 53n + 1n], options)).message).toContain('found 9007199254740993');
  });
});

describe('extension data', () => {
  class Bag {
    @ExtensionData() rest?;
  }

  test('gives its members from JSON', () => {
    const { rest } = deserialize(
      Bag,
      '{"n":9007199254740993,"user":{"first_name":"Bo"},"list":[1,null]}',
      json({ naming: 'snake_case' }),
    );
    expect(rest.keys()).toEqual(['n', 'user', 'list']);
    expect([rest.get('n', t.int64), rest.get('list'), rest.get('none', t.int32)]).toEqual([
      9007199254740993n,
      [1, null],
      undefined,
    ]);
    expect(rest.get('user', User).firstName).toBe('Bo');
    expect(failure(() => rest.get('list', t.int32)).path).toBe('list');
  });

  test('and from XML', () => {
    const { rest } = deserialize(
      Bag,
      '<Bag a="1" xmlns:x="urn:x"><x:user id="7"><x:firstName>Bo</x:firstName></x:user><n>1</n><n>2</n></Bag>',
      xml(),
    );
    expect(rest.keys()).toEqual(['a', 'user', 'n']);
    expect([rest.get('a'), rest.get('a', t.int32), rest.get('n'), rest.get('n', t.array(t.int32))]).toEqual([
      '1',
      1,
      ['1', '2'],
      [1, 2],
    ]);
    expect(rest.get('user')).toBeInstanceOf(XmlNode);
    expect(rest.get('user', User)).toMatchObject({ id: 7, firstName: 'Bo' });
    expect(failure(() => rest.get('n', t.int32)).code).toBe('duplicate-member');
  });
});

describe('times', () => {
  test('are ordered by time, and stay text in a string', () => {
    const [short, long] = [TimeSpan.fromSeconds(9), TimeSpan.fromMinutes(1.5)];
    expect([short < long, short > long, short.compare(long), '' + long, `${long}`]).toEqual([
      true,
      false,
      -1,
      'PT1M30S',
      'PT1M30S',
    ]);
    expect([long, short].sort(TimeSpan.compare)).toEqual([short, long]);
    expect(TimeSpan.fromDays(1).equals(TimeSpan.fromHours(24))).toBe(true);
    const [oslo, london] = ['2024-01-31T10:30:00+01:00', '2024-01-31T10:00:00Z'].map((text) =>
      DateTimeOffset.fromString(text),
    );
    expect([
      oslo < london,
      oslo.equals(DateTimeOffset.fromString('2024-01-31T09:30:00Z')),
      oslo.equals(london),
    ]).toEqual([true, true, false]);
    expect(
      DateTime.fromString('2024-01-31T10:00:00.0000001Z') > DateTime.fromString('2024-01-31T10:00:00Z'),
    ).toBe(true);
  });

  test('now is the present', () => {
    jest.useFakeTimers({ now: 1000 });
    expect([String(DateTime.now()), String(DateTimeOffset.now())]).toEqual([
      '1970-01-01T00:00:01Z',
      '1970-01-01T00:00:01+00:00',
    ]);
    jest.useRealTimers();
  });

  test('a Unix time is a surrogate', () => {
    const unixTime = t.surrogate(t.double, {
      to: (date: Date) => date.getTime() / 1000,
      from: (seconds) => new Date(seconds * 1000),
    });
    expectDocuments(
      { v: new Date(1_700_000_000_000) },
      '<A v="1700000000"/>',
      '{"v":1700000000}',
      holder(unixTime, XmlAttribute()),
    );
  });
});
