import {
  ContractError,
  createSerializer,
  DataContract,
  DataMember,
  defineContract,
  deserialize,
  Factory,
  json,
  JsonIgnore,
  JsonProperty,
  KnownType,
  NonSerialized,
  OnDeserialized,
  OnDeserializing,
  OnSerialized,
  OnSerializing,
  Serializable,
  serialize,
  StringConverter,
  t,
  xml,
  XmlAttribute,
  XmlElement,
  XmlIgnore,
  XmlInclude,
  XmlRoot,
} from 'datacontract-ts';
import {
  expectDocument,
  expectDocuments,
  failure,
  formats,
  Fraction,
  make,
  NIL,
  problems,
  XSI,
} from '../../main/test/support';

describe('members', () => {
  test('every form of the decorators', () => {
    @DataContract
    class Forms {
      @DataMember(2, 'Last', t.int32) a = 1;
      @DataMember(1) b = 'b';
      @DataMember c = true;
      @DataMember('D') d = 1.5;
      @DataMember({ name: 'E', type: t.int64 }) e = 2n;
      @XmlAttribute f = 'f';
      @JsonProperty('json') @XmlElement('xml') @DataMember('both') g = 'g';
      undecorated = 'secret';
    }
    expectDocuments(
      new Forms(),
      '<Forms f="f"><c>true</c><D>1.5</D><E>2</E><xml>g</xml><b>b</b><Last>1</Last></Forms>',
      '{"c":true,"D":1.5,"E":"2","f":"f","json":"g","b":"b","Last":1}',
    );
  });

  test('accessors and getters keep their place among fields', () => {
    @DataContract()
    class Mixed {
      private store = 2;
      @DataMember(t.int32) a = 1;
      @DataMember(t.int32) get b() {
        return this.store;
      }
      set b(value) {
        this.store = value;
      }
      @DataMember(t.int32) private readonly c = 3;
    }
    expectDocuments(make(Mixed, { b: 5 }), '<Mixed><a>1</a><b>5</b><c>3</c></Mixed>', '{"a":1,"b":5,"c":3}');
  });

  test('constructor parameter properties', () => {
    @DataContract({ members: { x: t.int32, y: { type: t.int32, name: 'Y', decorators: [XmlAttribute()] } } })
    @Factory('x', 'y')
    class Point {
      constructor(
        readonly x: number,
        readonly y: number,
      ) {}
    }
    expectDocuments(new Point(1, 2), '<Point Y="2"><x>1</x></Point>', '{"x":1,"Y":2}');
  });

  test.each([
    ['camelCase', 'parseXMLFile2'],
    ['PascalCase', 'ParseXMLFile2'],
    ['snake_case', 'parse_xml_file2'],
    ['kebab-case', 'parse-xml-file2'],
  ] as const)('naming %s leaves explicit names alone', (naming, name) => {
    @Serializable()
    class Named {
      parseXMLFile2 = 1;
      @DataMember('kept_As') other = 2;
    }
    expectDocument(new Named(), xml({ naming }), `<Named><${name}>1</${name}><kept_As>2</kept_As></Named>`);
    expectDocument(new Named(), json({ naming }), `{"${name}":1,"kept_As":2}`);
  });

  test('aliases are read, and count as the member', () => {
    @DataContract()
    class Renamed {
      @DataMember({ type: t.int32, aliases: ['old'] }) current = 0;
    }
    expect(deserialize(Renamed, '<Renamed><old>1</old></Renamed>', xml()).current).toBe(1);
    expect(deserialize(Renamed, '{"old":1}', json()).current).toBe(1);
    expect(failure(() => deserialize(Renamed, '{"old":1,"current":2}', json())).code).toBe(
      'duplicate-member',
    );
  });

  test('a member that a format ignores is neither written nor read', () => {
    @DataContract()
    class Split {
      @XmlIgnore() @DataMember({ type: t.int32, required: true }) a = 1;
      @JsonIgnore @DataMember(t.int32) b = 2;
    }
    expectDocuments(new Split(), '<Split><b>2</b></Split>', '{"a":1}');
    expect(deserialize(Split, '{"a":1,"b":9}', json()).b).toBe(2);
  });

  test('a converter on one member', () => {
    @DataContract()
    class Brush {
      @StringConverter({
        format: (rgb: number) => `#${rgb.toString(16)}`,
        parse: (text) => parseInt(text.slice(1), 16),
      })
      @XmlAttribute()
      colour = 0xff8800;
    }
    expectDocuments(new Brush(), '<Brush colour="#ff8800"/>', '{"colour":"#ff8800"}');
  });

  test('a version is written, and a newer one refused', () => {
    @DataContract({ version: 2 })
    class Save {
      @DataMember(t.int32) level = 1;
    }
    expectDocuments(
      new Save(),
      '<Save contractVersion="2"><level>1</level></Save>',
      '{"$version":2,"level":1}',
    );
    expect(failure(() => deserialize(Save, '<Save contractVersion="3"/>', xml())).code).toBe('newer-version');
    expect(failure(() => deserialize(Save, '{"$version":3}', json())).code).toBe('newer-version');
  });
});

describe('an absent member', () => {
  @DataContract()
  class Absent {
    @DataMember({ type: t.optional(t.int32), default: 1 }) optional? = 9;
    @DataMember({ type: t.int32, emitDefaultValue: false }) zero = 9;
    @DataMember({ type: t.int32, emitDefaultValue: false, default: 3 }) omitted = 9;
    @DataMember({ type: t.array(t.int32), default: [4] }) defaulted = [9];
    @DataMember(t.nullable(t.int32)) initial = 9;
    @DataMember(t.nullable(t.int32)) nullable;
    @DataMember() inferred = 9;
  }

  test.each([
    [xml(), '<Absent/>'],
    [json(), '{}'],
  ])('reads by the first rule that applies %#', (format, text) => {
    const read = deserialize(Absent, text, format);
    expect(read).toEqual({
      optional: undefined,
      zero: 0,
      omitted: 3,
      defaulted: [4],
      initial: 9,
      nullable: null,
      inferred: 9,
    });
    expect(deserialize(Absent, text, format).defaulted).not.toBe(read.defaulted);
  });

  test('is what the writer leaves out', () => {
    expectDocuments(
      make(Absent, {
        optional: undefined,
        zero: 0,
        omitted: 3,
        defaulted: [4],
        nullable: null,
        inferred: null,
      }),
      `<Absent><defaulted><int>4</int></defaulted><initial>9</initial><nullable ${NIL}/><inferred ${NIL}/></Absent>`,
      '{"defaulted":[4],"initial":9,"nullable":null,"inferred":null}',
    );
  });

  test('null reads as undefined for an optional type', () => {
    expect(deserialize(Absent, '{"optional":null}', json()).optional).toBeUndefined();
  });

  test('is an error when required, on both ways', () => {
    @DataContract()
    class Strict {
      @DataMember({ type: t.optional(t.int32), required: true, default: 1 }) a? = 1;
    }
    expect(failure(() => deserialize(Strict, '{}', json())).message).toBe(
      'Strict.a (line 1, column 1): expected the key "a", found none',
    );
    for (const [, format] of formats)
      expect(failure(() => serialize(make(Strict, { a: undefined }), format())).code).toBe('missing-member');
  });
});

describe('construction', () => {
  test('a factory gets one object, or its arguments and then assignments', () => {
    const calls = [];
    @DataContract()
    class Whole {
      @DataMember('A', t.int32) a;
      @DataMember(t.optional(t.int32)) b;
      @Factory static of(...args) {
        calls.push(args);
        return new Whole();
      }
    }
    @DataContract()
    class Part {
      @DataMember(t.int32) a;
      @DataMember(t.int32) b;
      @Factory('b') static of(...args) {
        calls.push(args);
        return new this();
      }
    }
    deserialize(Whole, '{"A":1}', json());
    expect(deserialize(Part, '{"a":1,"b":2}', json()).a).toBe(1);
    expect(calls).toStrictEqual([[{ a: 1 }], [2]]);
  });

  test('a factory is not inherited', () => {
    @DataContract()
    class Base {
      @Factory() static of() {
        return new Base();
      }
    }
    @DataContract()
    class Sub extends Base {}
    expect(deserialize(Sub, '{}', json())).toBeInstanceOf(Sub);
  });

  test('skipConstructor', () => {
    @DataContract({ skipConstructor: true })
    class Raw {
      @DataMember(t.int32) a = 0;
      constructor() {
        throw new Error('ran');
      }
    }
    expect(deserialize(Raw, '{"a":1}', json())).toEqual({ a: 1 });
    expect(failure(() => deserialize(Raw, '{}', json())).code).toBe('missing-member');
  });

  test('a factory that returns something else is an error', () => {
    @DataContract()
    class Odd {
      @Factory() static of() {
        return {};
      }
    }
    expect(failure(() => deserialize(Odd, '{}', json())).message).toContain(
      'expected Odd.of to return an instance of Odd, found a plain object',
    );
  });

  test('a factory that freezes what it was not given is a contract error', () => {
    @DataContract()
    class Half {
      @DataMember(t.int32) a;
      @DataMember(t.int32) b;
      @Factory('a') static of() {
        return Object.freeze(new Half());
      }
    }
    expect(() => deserialize(Half, '{"a":1,"b":2}', json())).toThrow(
      new ContractError([
        'Half.b can be neither passed nor assigned: the instance is frozen; pass it to a @Factory',
      ]),
    );
  });

  test.each(formats)('callbacks run once, base class first, in %s', (_, format) => {
    const log = [];
    @DataContract()
    class Base {
      @DataMember(t.int32) n = 0;
      @OnSerializing before() {
        log.push('base serializing');
      }
      @OnDeserialized() after() {
        log.push('overridden');
      }
    }
    @DataContract()
    class Sub extends Base {
      @OnSerializing() a() {
        log.push('serializing');
      }
      @OnSerialized b() {
        log.push('serialized');
      }
      @OnDeserializing c() {
        log.push(`deserializing ${this.n}`);
      }
      @OnDeserialized after() {
        log.push(`deserialized ${this.n}`);
      }
    }
    deserialize(Sub, serialize(make(Sub, { n: 7 }), format()), format());
    expect(log).toEqual([
      'base serializing',
      'serializing',
      'serialized',
      'deserializing 0',
      'deserialized 7',
    ]);
  });

  test('defineContract does what the decorators do', () => {
    const log = [];
    class Money {
      constructor(
        readonly amount,
        readonly currency,
      ) {}
    }
    defineContract(Money, {
      members: { amount: t.decimal, currency: { type: t.string, decorators: [XmlAttribute('code')] } },
      factory: ({ amount, currency }) => new Money(amount, currency),
      decorators: [XmlRoot('money')],
      onDeserialized: (money) => log.push(money.amount),
    });
    expectDocuments(
      new Money('1.50', 'EUR'),
      '<money code="EUR"><amount>1.50</amount></money>',
      '{"amount":"1.50","currency":"EUR"}',
    );
    expect(log).toEqual(['1.50', '1.50']);
  });
});

describe('inheritance', () => {
  @DataContract()
  @KnownType(() => Disc, { discriminator: 'disc' })
  @XmlInclude(() => Square)
  abstract class Shape {
    @DataMember(t.string) readonly id: string;
    protected constructor(id: string) {
      this.id = id;
    }
  }
  @DataContract()
  @Factory('id', 'r')
  class Disc extends Shape {
    @DataMember(t.int32) readonly r: number;
    constructor(id: string, r: number) {
      super(id);
      this.r = r;
      Object.freeze(this);
    }
  }
  @DataContract({ namespace: 'urn:s' })
  class Square extends Shape {
    constructor() {
      super('s');
    }
  }

  test('a subtype names itself where its base is declared', () => {
    expectDocuments(
      new Disc('d', 1),
      `<Shape ${XSI} xsi:type="Disc"><id>d</id><r>1</r></Shape>`,
      '{"$type":"disc","id":"d","r":1}',
      Shape,
    );
    expectDocuments(
      new Square(),
      `<Shape xmlns:p1="urn:s" ${XSI} xsi:type="p1:Square"><p1:id>s</p1:id></Shape>`,
      '{"$type":"Square","id":"s"}',
      Shape,
    );
    expectDocuments(new Disc('d', 1), '<Disc><id>d</id><r>1</r></Disc>', '{"id":"d","r":1}');
  });

  test("reading as the base takes a subtype's own root, and $type anywhere", () => {
    expect(deserialize(Shape, '<Disc><r>1</r><id>d</id></Disc>', xml())).toStrictEqual(new Disc('d', 1));
    expect(deserialize(Shape, '{"r":1,"id":"d","$type":"disc"}', json())).toStrictEqual(new Disc('d', 1));
    expect(deserialize(Disc, '{"$type":"disc","r":1,"id":"d"}', json())).toStrictEqual(new Disc('d', 1));
  });

  test('a document must name a subtype of a base that cannot be built', () => {
    expect(failure(() => deserialize(Shape, '{"id":"a"}', json())).code).toBe('unknown-type');
    expect(failure(() => deserialize(Shape, '<Shape><id>a</id></Shape>', xml())).code).toBe('unknown-type');
  });

  test('an undeclared subtype is refused on both ways', () => {
    class Oval extends Disc {}
    for (const [, format] of formats) {
      expect(failure(() => serialize([new Oval('o', 1)], format(), { type: t.array(Disc) })).message).toBe(
        'Disc[0]: expected Disc or a known subtype, found an instance of Oval; add @KnownType(() => Oval) to Disc',
      );
    }
    expect(failure(() => deserialize(Shape, '{\n "$type":"Oval"}', json()))).toMatchObject({
      code: 'unknown-type',
      line: 2,
      column: 10,
    });

    expect(failure(() => deserialize(Shape, `<Shape ${XSI}\n xsi:type="Oval"/>`, xml()))).toMatchObject({
      code: 'unknown-type',
      line: 2,
      column: 2,
    });
  });

  test('discriminatorKey and numeric discriminators', () => {
    @DataContract({ discriminatorKey: 'kind' })
    @KnownType(() => Cat, { discriminator: 1 })
    class Pet {}
    @DataContract()
    class Cat extends Pet {}
    expectDocument([new Cat(), new Pet()], json(), '[{"kind":1},{}]', t.array(Pet));
  });

  test('an opt-out class adds its fields to those that its base chose', () => {
    @DataContract()
    class Base {
      @DataMember(t.int32) shown = 1;
      hidden = 2;
    }
    @Serializable()
    class Sub extends Base {
      own = [Fraction.fromString('1/2')];
      @NonSerialized cache = {};
      handler = () => 1;
    }
    expect(serialize(new Sub(), json())).toBe('{"shown":1,"own":["1/2"]}');
  });
});

describe('a contract error', () => {
  test('lists all that is wrong, also in the classes that are held', () => {
    class Plain {}
    @DataContract()
    class NeedsArguments {
      constructor(readonly a: number) {}
    }
    @DataContract()
    class Frozen {
      @DataMember(t.int32) a = 1;
      constructor() {
        Object.freeze(this);
      }
    }
    @DataContract({ nmae: 'x' })
    class Wrong {
      @DataMember() untyped;
      @DataMember(undefined) early;
      @DataMember(Plain) plain;
      @DataMember(NeedsArguments) needs;
      @DataMember(Frozen) frozen;
      @DataMember({ type: t.int32, default: 'one' }) defaulted;
      @DataMember(t.int32) get computed() {
        return 1;
      }
      @DataMember() static shared = 1;
    }
    for (const [, format] of formats) {
      expect([...problems(Wrong, format())].sort()).toEqual([
        'Frozen.a can be neither passed nor assigned: the instance is frozen; pass it to a @Factory',
        'NeedsArguments cannot be built: its constructor has parameters; add a @Factory, or set skipConstructor',
        "Wrong.computed can be neither passed nor assigned: it is a getter with no setter; pass it to a @Factory, or for a computed value set only: 'write'",
        'Wrong.defaulted has a default that is not an integer',
        'Wrong.early has the type undefined, as from a class named before it exists; write a thunk: () => Class. An interface, or a name that t lacks, is undefined too',
        'Wrong.plain has the type Plain, which is not a contract; use @DataContract(), @StringConverter() or a surrogate',
        expect.stringContaining('Wrong.untyped has no type that can be inferred; '),
        'Wrong: @DataContract has no option "nmae"; did you mean "name"?',
        'Wrong: @DataMember belongs on an instance field, accessor or getter, not on static shared',
      ]);
    }
  });

  test('for a factory', () => {
    @DataContract()
    class Built {
      @DataMember(t.int32) width;
      @Factory('widht') static of() {}
      @OnDeserializing early() {}
    }
    expect(problems(Built)).toEqual([
      'Built has @OnDeserializing beside a @Factory, before which no instance exists; move its work into the factory',
      'the @Factory Built.of takes "widht", which is not a member; did you mean "width"?',
    ]);
  });

  test('for a constructor that throws, a converter with no methods, and a JSON key used twice', () => {
    @StringConverter
    class Bare {}
    @DataContract()
    class Throws {
      @DataMember('x', Bare) a;
      @JsonProperty('x', t.int32) b;
      constructor() {
        throw new Error('no');
      }
    }
    expect(problems(Throws, json())).toEqual([
      'Throws cannot be built: new Throws() threw (no); add a @Factory, or set skipConstructor',
      'Bare: @StringConverter needs a static fromString(text), or the option parse',
      'Bare: @StringConverter needs a toString() method, or the option format',
      'Throws.a and Throws.b share the JSON key "x"; rename one',
    ]);
  });

  test('for a root whose type cannot be told', () => {
    expect(() => serialize([1], xml())).toThrow(
      'The type of an array cannot be told from the value; pass { type: t.array(Item) }',
    );
  });

  test('ends once the class is declared', () => {
    class Late {}
    expect(problems(Late)).toHaveLength(1);
    defineContract(Late);
    expect(serialize(new Late(), xml())).toBe('<Late/>');
  });
});

test('a new format or descriptor in a loop does not plan again', () => {
  let plans = 0;
  @DataContract()
  class Counted {
    @DataMember(() => (plans++, t.int32)) n = 1;
  }
  for (let round = 0; round < 3; round++)
    serialize([new Counted()], xml({ indent: round }), { type: t.array(Counted) });
  expect(plans).toBe(1);
});

test('createSerializer takes any root type', () => {
  const { serialize, deserialize } = createSerializer(t.array(Fraction), json());
  expect(serialize(deserialize(new TextEncoder().encode('\ufeff [ "1/2" ] ')))).toBe('["1/2"]');
});

test.each([
  [() => xml({ indnet: 2 }), 'xml() has no option "indnet"; did you mean "indent"?'],
  [
    () => json({ indent: 'x' }),
    'json() needs a number of spaces, or a string of spaces and tabs as indent, found "x"',
  ],
  [() => xml({ prefixes: { 'urn:a': 'a' } }), 'namespace URIs by prefix'],
  [() => serialize(1, xml), 'expected a format such as xml() or json(), found a function'],
  [
    () => deserialize(Number, undefined, json()),
    'expected a string or a Uint8Array to read, found undefined',
  ],
])('a wrong argument is a TypeError %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

describe('a member that a subclass decorates again', () => {
  @DataContract()
  class User {
    @DataMember('Password', t.string) password = 'secret';
    @DataMember('Price', t.decimal) @XmlElement('price') price = '1.0';
    @JsonIgnore() token = 'secret';
  }

  test('keeps all that the subclass does not change', () => {
    @DataContract()
    class Public extends User {
      @JsonIgnore() @XmlIgnore() password = 'secret';
      @XmlAttribute() price = '2.0';
    }
    expectDocuments(new Public(), '<Public Price="2.0"/>', '{"Price":"2.0"}');
    expect(failure(() => deserialize(Public, '<Public Price="abc"/>', xml())).code).toBe('invalid-value');
  });

  test('stays ignored when an opt-out subclass makes it a member', () => {
    class Base {
      @JsonIgnore() token = 'secret';
      @NonSerialized() cache = 'secret';
    }
    @Serializable()
    class All extends Base {}
    expectDocuments(new All(), '<All><token>secret</token></All>', '{}');
  });
});

test('what would go wrong in silence is an error', () => {
  @Factory('a')
  class Checked {
    @DataMember(t.int32) a;
    constructor(a) {
      this.a = a;
    }
  }
  @DataContract()
  class Heir extends Checked {}
  @Serializable()
  class Loose {
    a = 1;
  }
  @DataContract()
  class Sharing {
    @DataMember({ type: Loose, default: new Loose() }) loose;
  }
  expect(problems(Heir)).toEqual([
    'Heir would run the constructor of Checked with no arguments; a @Factory is not inherited, so give it its own',
  ]);
  expect(problems(Sharing)).toEqual([
    'Sharing.loose has a default that all instances would share; freeze it, or use an initial value',
  ]);
  expect(failure(() => serialize(make(Loose, { late: 2 }), json())).message).toContain('found also late');
  expect(() => serialize(new Loose(), json(), Loose)).toThrow('expected options such as { type }');
});

test('a surrogate may travel as null', () => {
  const limit = t.surrogate(t.nullable(t.int32), {
    to: (max) => (max === Infinity ? null : max),
    from: (wire) => wire ?? Infinity,
  });
  expectDocuments(
    [Infinity, 1],
    `<ArrayOfInt><int ${NIL}/><int>1</int></ArrayOfInt>`,
    '[null,1]',
    t.array(limit),
  );
  expect(failure(() => serialize([null], json(), { type: t.array(t.nullable(limit)) })).code).toBe(
    'invalid-value',
  );
});
