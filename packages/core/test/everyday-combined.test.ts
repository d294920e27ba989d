// Everyday declarations in combination with each other and with the rest.
import {
  copy,
  create,
  DataContract,
  DataMember,
  deserialize,
  equals,
  ExtensionData,
  fromPlain,
  json,
  KnownType,
  patch,
  serialize,
  t,
  Upgrade,
  xml,
  XmlAttribute,
} from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { failure, problems } from '../../main/test/support';

const bare = (text) => text.replace(/<\?xml.*?\?>\s*/, '');

@DataContract('Count')
class Count {
  @DataMember(t.int32) n = 0;
}

describe('a flattened member', () => {
  @DataContract('Place')
  class Place {
    @DataMember(t.double) lat = 0;
    @DataMember(t.double) lon = 0;
  }
  @DataContract('Address')
  class Address {
    @DataMember(t.string) city = 'Oslo';
    @DataMember(t.string) street!: string;
    @DataMember({ type: t.boolean, groups: ['admin'] }) locked = false;
    @DataMember({ type: Place, flatten: true }) place = new Place();
  }
  @DataContract('Shop')
  class Shop {
    @DataMember({ type: Address, flatten: true }) address!: Address;
  }
  const shop = create(Shop, {
    address: { city: 'Rome', street: 'Via', locked: true, place: { lat: 1, lon: 2 } },
  });

  test.each([
    [json(), '{"city":"Pisa","lon":5}'],
    [xml(), '<Shop><city>Pisa</city><lon>5</lon></Shop>'],
  ])('is partial in a partial value, and a copy keeps the rest of it', (format, document) => {
    const changes = deserialize(t.partial(Shop), document, format);
    expect(changes).toStrictEqual({ address: { city: 'Pisa', place: { lon: 5 } } });
    expect(bare(serialize(changes, format, { type: t.partial(Shop) }))).toBe(document);
    expect(serialize(copy(shop, changes), json({ groups: ['admin'] }))).toBe(
      '{"city":"Pisa","street":"Via","locked":true,"lat":1,"lon":5}',
    );
  });

  test('may be absent from a partial value, or an instance in it', () => {
    expect(deserialize(t.partial(Shop), '{}', json())).toStrictEqual({});
    expect(serialize({ address: shop.address }, json(), { type: t.partial(Shop) })).toBe(
      '{"city":"Rome","street":"Via","lat":1,"lon":2}',
    );
  });

  test('keeps its initial value where a document has nothing of it', () => {
    @DataContract('Owner')
    class Owner {
      @DataMember({ type: Count, flatten: true }) count = create(Count, { n: 7 });
    }
    expect(deserialize(Owner, '{}', json()).count.n).toBe(7);
    expect(deserialize(Owner, '<Owner/>', xml()).count.n).toBe(7);
  });
});

describe('a contract with versions', () => {
  @DataContract('Note')
  class Old {
    @DataMember(t.string) body!: string;
  }
  @DataContract({ name: 'Note', version: 2 })
  @Upgrade(Old, (old) => create(Note, { text: old.body }))
  class Note {
    @DataMember(t.string) text!: string;
  }
  @DataContract('Cat')
  class Cat {
    @DataMember(t.int32) lives!: number;
  }

  test('is upgraded in a union', () => {
    const Box = t.object({ one: t.union(Cat, Note) }, { name: 'Box' });
    const one = create(Note, { text: 'a' });
    expect(deserialize(Box, '{"one":{"$version":1,"body":"a"}}', json())).toStrictEqual({ one });
    expect(deserialize(Box, '<Box><one><body>a</body></one></Box>', xml())).toStrictEqual({ one });
    expect(serialize({ one }, json(), { type: Box })).toBe('{"one":{"$version":2,"text":"a"}}');
  });

  test('has partial values of its own version only', () => {
    const read = (document) => deserialize(t.partial(Note), document, json());
    expect(read('{"text":"a"}')).toStrictEqual({ text: 'a' });
    expect(read('{"$version":2,"text":"a"}')).toStrictEqual({ text: 'a' });
    expect(failure(() => read('{"$version":9,"text":"a"}')).code).toBe('newer-version');
    expect(failure(() => read('{"$version":1,"body":"a"}')).message).toContain('cannot be upgraded');
  });
});

describe('a member outside the groups', () => {
  @DataContract('Account')
  class Account {
    @DataMember(1, t.string) name = 'a';
    @DataMember(2, { type: t.string, groups: ['admin'] }) note = '';
    @DataMember(3, { type: t.int32, groups: ['admin'] }) @XmlAttribute({ name: 'lv' }) level = 0;
    @ExtensionData() rest?;
  }

  test.each([
    [json(), '{"name":"a","Note":"x","level":9,"other":1}', '{"name":"a","other":1}'],
    [
      xml(),
      '<Account lv="9"><name>a</name><note>x</note><other>1</other></Account>',
      '<Account><name>a</name><other>1</other></Account>',
    ],
  ])('is not kept as extension data', (format, document, kept) => {
    expect(bare(serialize(deserialize(Account, document, format), format))).toBe(kept);
  });

  test('nor in protobuf', () => {
    const document = Uint8Array.of(0x0a, 1, 0x61, 0x20, 1, 0x12, 1, 0x78, 0x18, 9, 0x28, 2);
    expect([...serialize(deserialize(Account, document, protobuf()), protobuf())]).toEqual([
      0x0a, 1, 0x61, 0x20, 1, 0x28, 2,
    ]);
  });
});

describe("only: 'read'", () => {
  @DataContract('User')
  class User {
    @DataMember(t.string) name!: string;
    @DataMember(t.string) city = 'Oslo';
    @DataMember({ type: t.restrict(t.string, { pattern: /^[A-Z]/ }), only: 'read' }) password = 'NONE';
  }
  const type = t.array(User);

  test.each([
    [json(), '[{"name":"a","city":"Oslo","password":"A"},{"name":"b","city":"Oslo","password":"B"}]'],
    [
      xml(),
      '<ArrayOfUser><User><name>a</name><city>Oslo</city><password>A</password></User><User><name>b</name><city>Oslo</city><password>B</password></User></ArrayOfUser>',
    ],
  ])('never passes to another item in a patch', (format, document) => {
    const [a, b] = deserialize(type, document, format);
    const other = create(User, { name: 'c', password: 'C' });
    expect(failure(() => patch(document, [other, b], format, { type })).code).toBe('not-patchable');
    expect(patch(document, [copy(a, { name: 'c' }), b], format, { type })).toBe(
      document.replace(/(?<=[">])a(?=["<])/, 'c'),
    );
    const appended = deserialize(type, patch(document, [a, b, other], format, { type }), format);
    expect(appended.map((one) => one.password)).toEqual(['A', 'B', 'NONE']);
  });

  test('keeps its value out of the message for a broken rule', () => {
    for (const work of [
      () => deserialize(User, '{"name":"a","password":"hunter"}', json()),
      () => deserialize(User, '<User><name>a</name><password>hunter</password></User>', xml()),
      () => create(User, { name: 'a', password: 'hunter' }),
    ]) {
      expect(failure(work).message).toContain('expected text that matches /^[A-Z]/, found hidden text');
      expect(failure(work).message).not.toContain('hunter');
    }
  });
});

test('allowSingle takes no list of misnamed items for one item', () => {
  const type = t.object({ all: t.array(Count, { allowSingle: true }) }, { name: 'R' });
  expect(deserialize(type, '<R><all><n>3</n></all></R>', xml()).all).toEqual([{ n: 3 }]);
  expect(failure(() => deserialize(type, '<R><all><X><n>3</n></X></all></R>', xml())).message).toContain(
    '<Count>',
  );
});

test('a fallback that an unknown tag has chosen is written back with no xsi:type', () => {
  @DataContract({ name: 'Event', discriminatorKey: 'kind', abstract: true })
  @KnownType(() => Click)
  @KnownType(() => Other, { fallback: true })
  class Event {}
  @DataContract('Click')
  class Click extends Event {
    @DataMember(t.literal('click')) kind = 'click' as const;
  }
  @DataContract('Other')
  class Other extends Event {
    @ExtensionData() rest?;
  }
  const document = '<Event><kind>tap</kind></Event>';
  expect(bare(serialize(deserialize(Event, document, xml()), xml(), { type: Event }))).toBe(document);
});

describe('a union in BinaryFormatter', () => {
  const format = binaryFormatter({ assemblyName: 'A' });

  test('holds a Date', () => {
    @DataContract('When')
    class When {
      @DataMember(t.union(Date, t.string)) at: Date | string = '';
    }
    const when = create(When, { at: new Date(5) });
    expect(deserialize(When, serialize(when, format), format).at).toEqual(new Date(5));
  });

  test('is refused where two alternatives are one type there', () => {
    @DataContract('Code')
    class Code {
      @DataMember(t.union(t.restrict(t.string, { pattern: /^a/ }), t.restrict(t.string, { maxLength: 1 })))
      code = 'b';
    }
    expect(problems(Code, format as never)).toEqual([
      expect.stringContaining('both System.String to BinaryFormatter; keep one'),
    ]);
  });
});

describe('a literal', () => {
  @DataContract({ name: 'Part', isReference: true })
  class Part {
    @DataMember(t.array(() => Part)) parts: Part[] = [];
    visits = 0;
  }

  test('is one instance wherever it stands, and cannot hold itself', () => {
    const shared = { parts: [] as unknown[], visits: 0 };
    const whole = { parts: [shared, shared], visits: 0 };
    expect(serialize(whole as never, json(), { type: Part })).toBe(
      '{"$id":"1","parts":[{"$id":"2","parts":[]},{"$ref":"2"}]}',
    );
    shared.parts.push(whole);
    expect(failure(() => serialize(whole as never, json(), { type: Part })).message).toContain(
      'a literal that holds itself',
    );
  });

  test('may state a property that is no member, with the value that the instance has anyway', () => {
    expect(create(Part, { visits: 0 })).toStrictEqual(new Part());
    expect(failure(() => create(Part, { visits: 1 })).message).toContain(
      'make it a member, or else readonly or optional',
    );
  });
});

test('equals pairs the items of a reordered set with few comparisons', () => {
  let reads = 0;
  @DataContract('Item')
  class Item {
    constructor(private own = 0) {}
    @DataMember(t.int32) get n() {
      return (reads++, this.own);
    }
    set n(value) {
      this.own = value;
    }
  }
  const items = () => Array.from({ length: 500 }, (_, n) => new Item(n));
  expect(equals(new Set(items()), new Set(items().reverse()))).toBe(true);
  expect(reads).toBeLessThan(500 * 10);
  expect(equals(new Set(items()), new Set([...items().slice(1), new Item(1)]))).toBe(false);
});

test('a key of t.object may start with #', () => {
  const Node = t.object({ '#text': t.string }, { name: 'Node' });
  const value = { '#text': 'x' };
  for (const type of [Node, t.partial(Node), t.union(Node, Count)]) {
    expect(serialize(value, json(), { type })).toBe('{"#text":"x"}');
    expect(deserialize(type, '{"#text":"x"}', json())).toStrictEqual(value);
  }
  const document = '<Node><_x0023_text>x</_x0023_text></Node>';
  expect(bare(serialize(value, xml(), { type: Node }))).toBe(document);
  expect(deserialize(Node, document, xml())).toStrictEqual(value);
});

test('fromPlain refuses a format in the place of its options', () => {
  expect(() => fromPlain(Count, { n: 1 }, json() as never)).toThrow('write { format: json(…) }');
});
