import {
  create,
  DataContract,
  DataMember,
  deserialize,
  ExtensionData,
  json,
  KnownType,
  patch,
  serialize,
  StringConverter,
  t,
  validate,
  xml,
  XmlAttribute,
  XmlElement,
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
  XSD,
  XSI,
} from '../../main/test/support';

const holder = (type, ...decorators) => t.object({ v: { type, decorators } }, { name: 'A' });
const inAllDialects = (value, type) => {
  for (const [, format] of dialects)
    expect(
      deserialize(type, serialize(value, format({ indent: 1 }), { type }), format({ strict: true })),
    ).toEqual(value);
};

describe('t.literal', () => {
  const type = t.object(
    {
      s: { type: t.literal('cat'), decorators: [XmlAttribute()] },
      n: { type: t.literal(0), emitDefaultValue: false },
      b: t.literal(true),
    },
    { name: 'A' },
  );

  test('is an ordinary member that is always written', () => {
    const value = { s: 'cat', n: 0, b: true };
    expectDocuments(value, '<A s="cat"><n>0</n><b>true</b></A>', '{"s":"cat","n":0,"b":true}', type);
    inAllDialects(value, type);
    expect(serialize(value, json({ dialect: 'System.Text.Json' }), { type })).toBe(
      '{"s":"cat","n":0,"b":true}',
    );
  });

  test('takes nothing else', () => {
    expect(validate(type, '{"s":"dog","n":1,"b":false}', json()).map(({ path }) => path)).toEqual([
      'A.s',
      'A.n',
      'A.b',
    ]);
    expect(failure(() => serialize({ s: 'dog', n: 0, b: true }, xml(), { type })).message).toBe(
      'A.s: expected cat, found "dog"',
    );
    expect(problems(t.literal(null))).toEqual([expect.stringContaining('use t.nullable')]);
  });
});

describe('a union of scalars', () => {
  const id = t.union(t.int32, t.string);

  test('an id that is 7 or "7"', () => {
    expectDocuments({ v: 7 }, '<A><v>7</v></A>', '{"v":7}', holder(id));
    expectDocuments({ v: 'x' }, '<A><v>x</v></A>', '{"v":"x"}', holder(id));
    expectDocuments(
      { v: '7' },
      `<A><v ${XSD} ${XSI} xsi:type="xsd:string">7</v></A>`,
      '{"v":"7"}',
      holder(id),
    );
    expectDocuments(
      [7, '7'],
      '<ArrayOfAnyType><int>7</int><string>7</string></ArrayOfAnyType>',
      '[7,"7"]',
      t.array(id),
    );
    inAllDialects([7, '7', ''], t.array(id));
  });

  test('an attribute cannot name its type, so it refuses what would come back as another', () => {
    const type = holder(id, XmlAttribute());
    expectDocument({ v: 7 }, xml(), '<A v="7"/>', type);
    expectDocument({ v: 'a&' }, xml(), '<A v="a&amp;"/>', type);
    expect(failure(() => serialize({ v: '7' }, xml(), { type })).message).toContain(
      '"7" would read as an integer',
    );
    expect(problems(holder(t.union(t.string, t.int32), XmlAttribute()))).toEqual([
      expect.stringContaining('put the first last'),
    ]);
  });

  test('texts of one kind go to the first that fits', () => {
    const type = t.array(t.union(t.literal('auto'), t.literal('none'), Date, t.double, t.string));
    expectDocument(
      ['auto', new Date(0), 1.5, NaN, 'x'],
      json(),
      '["auto","1970-01-01T00:00:00.000Z",1.5,"NaN","x"]',
      t.array(t.union(t.literal('auto'), Date, t.double, t.literal('x'))),
    );
    expect(failure(() => serialize([NaN], json(), { type })).message).toContain(
      '"NaN" would read as a string',
    );
    expect(failure(() => serialize(['1970-01-01'], json(), { type })).message).toContain(
      'would read as a Date',
    );
  });

  test('a converter comes last, and runs once', () => {
    const parse = jest.fn((text) => new Word(text));
    @StringConverter({ parse })
    class Word {
      constructor(readonly text) {}
      toString() {
        return this.text;
      }
    }
    const type = t.array(holder(t.union(Word, t.int32)));
    expect(deserialize(type, '<ArrayOfA><A><v>1</v></A><A><v>a</v></A></ArrayOfA>', xml())).toEqual([
      { v: 1 },
      { v: new Word('a') },
    ]);
    expect(parse.mock.calls).toEqual([['a']]);
  });

  test('what fits none says so', () => {
    const type = holder(t.union(t.int32, t.boolean));
    expect(failure(() => deserialize(type, '{"v":"x"}', json())).message).toBe(
      'A.v (line 1, column 6): expected an integer or true or false, found "x"',
    );
    expect(failure(() => deserialize(type, '<A><v>x</v></A>', xml())).message).toBe(
      'A.v (line 1, column 4): expected an integer or true or false, found "x"',
    );
    expect(failure(() => serialize({ v: 'x' }, json(), { type })).code).toBe('invalid-value');
    expect(deserialize(type, '{"v":"7"}', json())).toEqual({ v: 7 });
  });

  test('null and undefined belong to the slot', () => {
    const type = holder(t.union(t.optional(t.int32), t.nullable(Fraction)));
    for (const v of [undefined, 1, Fraction.fromString('1/3')]) inAllDialects({ v }, type);
    expectDocuments({ v: null }, `<A><v ${NIL}/></A>`, '{"v":null}', type);
  });
});

@DataContract('Cat')
class Cat {
  @DataMember(t.string) name = 'Tom';
  @DataMember(t.int32) lives = 9;
}
@DataContract('Dog')
class Dog {
  @DataMember(t.string) name = 'Rex';
  @DataMember(t.string) breed = 'pug';
}

describe('a union of contracts', () => {
  const pet = t.union(Cat, Dog);

  test('is told by its keys', () => {
    expectDocuments(
      { v: new Dog() },
      '<A><v><name>Rex</name><breed>pug</breed></v></A>',
      '{"v":{"name":"Rex","breed":"pug"}}',
      holder(pet),
    );
    expectDocuments(
      { v: [new Cat(), new Dog()] },
      '<A><v><Cat><name>Tom</name><lives>9</lives></Cat><Dog><name>Rex</name><breed>pug</breed></Dog></v></A>',
      '{"v":[{"name":"Tom","lives":9},{"name":"Rex","breed":"pug"}]}',
      holder(t.array(pet)),
    );
    expectDocuments(
      new Cat(),
      '<Cat><name>Tom</name><lives>9</lives></Cat>',
      '{"name":"Tom","lives":9}',
      pet,
    );
    inAllDialects({ v: [new Cat(), new Dog(), new Cat()] }, holder(t.array(pet), XmlElement()));
    expect(deserialize(holder(pet), `<A ${XSI}><v xsi:type="Dog"/></A>`, xml()).v).toStrictEqual(new Dog());
    expect(
      deserialize(holder(pet), '<A><v><!-- <breed/> --><x><breed/></x><lives>1</lives></v></A>', xml()).v,
    ).toBeInstanceOf(Cat);
  });

  test('one whose keys another has too is told by the lack of the rest', () => {
    const type = t.array(holder(t.union(t.object({ x: t.int32 }), t.object({ x: t.int32, y: t.int32 }))));
    inAllDialects([{ v: { x: 1 } }, { v: { x: 1, y: 2 } }], type);
  });

  test.each([
    ['{"name":"A"}', 'expected the key "lives" for Cat or the key "breed" for Dog, found none of them'],
    ['{"lives":1,"breed":"a"}', 'found several of them'],
    ['{"lives":"many"}', 'expected an integer'],
    ['5', 'expected an instance of Cat or an instance of Dog, found 5'],
  ])('%s is refused', (text, message) => {
    expect(failure(() => deserialize(pet, text, json())).message).toContain(message);
  });

  test('is told by a literal member, also an attribute', () => {
    const shape = (kind) =>
      t.object({ kind: { type: t.literal(kind), decorators: [XmlAttribute()] }, size: t.int32 });
    const type = holder(t.array(t.union(shape('disc'), shape('box'))), XmlElement());
    const value = {
      v: [
        { kind: 'box', size: 1 },
        { kind: 'disc', size: 2 },
      ],
    };
    expectDocuments(
      value,
      '<A><v kind="box"><size>1</size></v><v kind="disc"><size>2</size></v></A>',
      '{"v":[{"kind":"box","size":1},{"kind":"disc","size":2}]}',
      type,
    );
    inAllDialects(value, type);
    expect(
      validate(type, '{"v":[{"size":1,"kind":"egg"},{"size":1},{"kind":"box"}]}', json()).map(
        ({ message }) => message,
      ),
    ).toEqual([
      'A.v[0] (line 1, column 7): expected disc or box as the key "kind", found "egg"',
      'A.v[1] (line 1, column 31): expected disc or box as the key "kind", found none',
      'A.v[2].size (line 1, column 42): expected the key "size", found none',
    ]);
  });

  test('is told by kind from texts and lists, also where it holds itself', () => {
    const tree = t.union(
      t.int32,
      Cat,
      t.array(() => tree),
    );
    const value = { v: [1, [new Cat(), []]] };
    expectDocument(value, json(), '{"v":[1,[{"name":"Tom","lives":9},[]]]}', holder(tree));
    expect(deserialize(holder(tree), serialize(value, xml(), { type: holder(tree) }), xml())).toEqual(value);
    const tags = holder(t.union(t.string, t.array(t.string)));
    expect(deserialize(tags, '<A><v><string>a</string></v></A>', xml())).toEqual({ v: ['a'] });
  });

  test('planning refuses what it cannot tell apart', () => {
    const [a, b] = ['A', 'B'].map((name) => t.object({ x: t.int32, [name]: t.optional(t.int32) }));
    expect(problems(t.union(a, b), json())).toEqual([
      expect.stringContaining('cannot tell Object from Object in JSON'),
    ]);
    expect(problems(holder(t.union(a, b)), xml())).toEqual([
      expect.stringContaining('cannot tell two types named "Object" apart'),
    ]);
    expect(problems(t.union(t.array(Cat), t.array(Dog)), json())).toEqual([
      expect.stringContaining('use one list of a union'),
    ]);
    expect(problems(t.union(t.string, Date), json())).toEqual([expect.stringContaining('put it last')]);
    expect(problems(t.union(t.any, Cat), json())).toContainEqual(
      expect.stringContaining('t.any or t.choice in a union'),
    );
    expect(problems(t.object({ v: { type: pet, order: 1 } }), protobuf())).toEqual([
      expect.stringContaining('protobuf has no union'),
    ]);
  });

  test('travels in BinaryFormatter, and is patched', () => {
    const format = binaryFormatter({ assemblyName: 'Zoo' });
    const type = t.array(t.union(Cat, Dog, t.int32));
    expect(deserialize(type, serialize([new Dog(), 1], format, { type }), format)).toStrictEqual([
      new Dog(),
      1,
    ]);
    expect(
      patch('[{"lives": 9, "name": "Tom"} /* a */]', [create(Cat, { lives: 8 })], json(), { type }),
    ).toBe('[{"lives": 8, "name": "Tom"} /* a */]');
  });

  test('looking ahead at each level of a deep document stays linear', () => {
    const chain = t.union(t.object({ end: t.string }), t.object({ next: () => chain }));
    let value: object = { end: 'x'.repeat(1e6) + '<>'.repeat(1e5) };
    for (let level = 0; level < 300; level++) value = { next: value };
    const text = serialize({ v: value }, xml(), { type: holder(chain) });
    const indexOf = jest.spyOn(String.prototype, 'indexOf');
    deserialize(holder(chain), text.replace(/&[lg]t;/g, ''), xml());
    const calls = indexOf.mock.calls.length;
    indexOf.mockRestore();
    expect(calls).toBeLessThan(50 * 300);
  });
});

describe('subtypes with a literal tag', () => {
  @DataContract({ name: 'Shape', discriminatorKey: 'kind', abstract: true })
  @KnownType(() => Disc)
  @KnownType(() => Box)
  class Shape {}
  @DataContract('Disc')
  class Disc extends Shape {
    @XmlAttribute(t.literal('disc')) kind = 'disc';
    @DataMember(t.int32) size = 1;
  }
  @DataContract('Box')
  class Box extends Shape {
    @DataMember(t.int32) size = 2;
    @XmlAttribute(t.literal('box')) kind = 'box';
  }
  const type = holder(t.array(Shape));

  test('need no other tag', () => {
    const value = { v: [new Disc(), new Box(), new Disc()] };
    expectDocuments(
      value,
      '<A><v><Shape kind="disc"><size>1</size></Shape><Shape kind="box"><size>2</size></Shape><Shape kind="disc"><size>1</size></Shape></v></A>',
      '{"v":[{"kind":"disc","size":1},{"size":2,"kind":"box"},{"kind":"disc","size":1}]}',
      type,
    );
    inAllDialects(value, type);
    expect(serialize({ v: [{ kind: 'box' }] }, json(), { type })).toBe('{"v":[{"size":2,"kind":"box"}]}');
    expect(
      serialize(new Box(), json({ naming: 'PascalCase', dialect: 'Newtonsoft.Json' }), { type: Shape }),
    ).toBe('{"Size":2,"Kind":"box"}');
  });

  test('an unknown or absent tag is refused', () => {
    expect(failure(() => deserialize(Shape, '{"kind":"egg"}', json())).message).toContain(
      'expected the type disc or box, found "egg"',
    );
    expect(failure(() => deserialize(Shape, '<Shape kind="egg"/>', xml())).message).toContain(
      'expected the type disc or box, found "egg"',
    );
    for (const [text, format] of [
      ['{}', json()],
      ['<Shape/>', xml()],
    ] as const)
      expect(failure(() => deserialize(Shape, text, format)).message).toContain(
        'expected a subtype of Shape, which itself cannot be built: it is abstract',
      );
    expect(failure(() => serialize(new Shape(), json())).code).toBe('unknown-type');
  });
});

describe('a fallback subtype', () => {
  @DataContract('Event')
  @KnownType(() => Click, { discriminator: 'click' })
  @KnownType(() => Other, { fallback: true })
  class Event {
    @DataMember(t.int32) at = 0;
  }
  @DataContract('Click')
  class Click extends Event {}
  @DataContract('Other')
  class Other extends Event {
    @ExtensionData() rest?;
  }

  test.each([
    ['[{"$type":"swipe","at":1,"dx":[2]},{"$type":"click","at":2},{"$type":"swipe","at":3}]', json()],
    [
      `<ArrayOfEvent><Event ${XSI} xsi:type="Swipe"><at>1</at><dx>2</dx></Event><Event ${XSI} xsi:type="Click"><at>2</at></Event><Event ${XSI} xsi:type="Swipe"><at>3</at></Event></ArrayOfEvent>`,
      xml(),
    ],
  ])('takes an unknown type, and writes it back whole: %s', (text, format) => {
    const events = deserialize(t.array(Event), text, format);
    expect(events.map((event) => [event.constructor, event.at])).toEqual([
      [Other, 1],
      [Click, 2],
      [Other, 3],
    ]);
    expect(serialize(events, format, { type: t.array(Event) })).toBe(text);
  });

  test('may hold the tag in a member', () => {
    @DataContract({ name: 'Note', discriminatorKey: 'kind' })
    @KnownType(() => Tap)
    @KnownType(() => Unknown, { fallback: true })
    class Note {}
    class Tap extends Note {
      @XmlAttribute(t.literal(1)) kind = 1;
    }
    class Unknown extends Note {
      @XmlAttribute(t.int32) kind = 0;
    }
    expectDocuments(create(Unknown, { kind: 7 }), '<Note kind="7"/>', '{"kind":7}', Note);
    expectDocuments(new Tap(), '<Note kind="1"/>', '{"kind":1}', Note);
  });

  test('is no part of the binary formats', () => {
    expect(problems(Event, binaryFormatter())).toEqual([expect.stringContaining('has no fallback')]);
  });
});
