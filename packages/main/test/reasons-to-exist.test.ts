import {
  DataContract,
  DataMember,
  DateTime,
  defineContract,
  deserialize,
  Factory,
  fromInvariantString,
  json,
  NonSerialized,
  Serializable,
  serialize,
  StringConverter,
  Surrogate,
  t,
  TimeSpan,
  toInvariantString,
  xml,
  XmlArray,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
  XmlIgnore,
  XmlRoot,
  XmlText,
} from 'datacontract-ts';
import { expectDocument, expectDocuments, failure, Fraction, make, NIL, problems } from './support';

describe('an immutable fraction', () => {
  test('as a tree, built by its own factory and not reduced', () => {
    @DataContract({ name: 'Fraction' })
    class Tree {
      @DataMember(1, 'Num', t.bigint) readonly numer: bigint;
      @DataMember(2, 'Den', t.bigint) readonly denom: bigint;
      private constructor(numer: bigint, denom: bigint) {
        this.numer = numer;
        this.denom = denom;
        Object.freeze(this);
      }
      @Factory('numer', 'denom')
      static of(numer: bigint, denom: bigint) {
        return new Tree(numer, denom);
      }
    }
    const read = expectDocuments(
      Tree.of(2n, 4n),
      '<Fraction><Num>2</Num><Den>4</Den></Fraction>',
      '{"Num":"2","Den":"4"}',
    );
    expect(read.map(Object.isFrozen)).toEqual([true, true]);
  });

  test('as one string, with no code in the class that holds it', () => {
    @DataContract()
    class Bar {
      @DataMember('Length', Fraction) length = Fraction.fromString('2/4');
    }
    expectDocuments(Fraction.fromString('2/4'), '<Fraction>2/4</Fraction>', '"2/4"');
    expectDocuments(new Bar(), '<Bar><Length>2/4</Length></Bar>', '{"Length":"2/4"}');
  });
});

test('a type-safe enumeration comes back as the same instance', () => {
  @StringConverter()
  class Suit {
    static readonly Hearts = new Suit('Hearts');
    static readonly Spades = new Suit('Spades');
    private constructor(readonly name: string) {}
    static fromString(name: string) {
      return [Suit.Hearts, Suit.Spades].find((suit) => suit.name === name);
    }
    toString() {
      return this.name;
    }
  }
  for (const read of expectDocuments(Suit.Spades, '<Suit>Spades</Suit>', '"Spades"'))
    expect(read).toBe(Suit.Spades);
  expect(failure(() => deserialize(Suit, '"Cups"', json())).message).toBe(
    'Suit (line 1, column 1): "Cups" is not a valid Suit: the converter returned undefined',
  );
});

test('a class that cannot be edited travels through a surrogate, which leaves no trace', () => {
  class Point {
    constructor(readonly coordinates: number[]) {}
  }
  @DataContract()
  class PointOnTheWire {
    @DataMember('X', t.int32) x = 0;
    @DataMember('Y', t.int32) y = 0;
  }
  const conversion = {
    to: ({ coordinates: [x, y] }: Point) => make(PointOnTheWire, { x, y }),
    from: ({ x, y }) => new Point([x, y]),
  };
  @DataContract()
  class Pin {
    @DataMember(t.surrogate(PointOnTheWire, conversion)) at = new Point([1, 2]);
  }
  expectDocuments(new Pin(), '<Pin><at><X>1</X><Y>2</Y></at></Pin>', '{"at":{"X":1,"Y":2}}');

  defineContract(Point, { decorators: [Surrogate(PointOnTheWire, conversion)] });
  expectDocuments(
    [new Point([3, 4])],
    '<ArrayOfPoint><Point><X>3</X><Y>4</Y></Point></ArrayOfPoint>',
    '[{"X":3,"Y":4}]',
    t.array(Point),
  );
});

test('a timeout as a duration and as ticks, with no substitute property', () => {
  @DataContract()
  class Job {
    @DataMember('Timeout', TimeSpan) timeout = TimeSpan.fromMilliseconds(124_500);
    @DataMember('Ticks', t.ticks) ticks = TimeSpan.fromMilliseconds(124_500);
  }
  expectDocuments(
    new Job(),
    '<Job><Timeout>PT2M4.5S</Timeout><Ticks>1245000000</Ticks></Job>',
    '{"Timeout":"PT2M4.5S","Ticks":"1245000000"}',
  );
});

describe('invariant text', () => {
  // `product/runtimes.test.ts` repeats this under other locales and time zones.
  test('numbers and dates', () => {
    expect(toInvariantString(1.234567e-24)).toBe('1.234567e-24');
    expect(fromInvariantString(t.double, '1.234567E-24')).toBe(1.234567e-24);
    expect(toInvariantString(new Date(Date.UTC(2031, 4, 4, 10)))).toBe('2031-05-04T10:00:00.000Z');
    expect(toInvariantString(DateTime.fromString('2031-05-04T10:00:00.1234567'))).toBe(
      '2031-05-04T10:00:00.1234567',
    );
    expect(toInvariantString(Fraction.fromString('2/4'))).toBe('2/4');
  });

  test.each(['1.234,567E-24', '0x10', ''])('"%s" is not a number', (text) => {
    for (const [type, name] of [
      [t.double, 'double'],
      [t.int32, 'int'],
      [t.int64, 'long'],
      [t.decimal, 'decimal'],
    ] as const) {
      expect(failure(() => fromInvariantString(type, text)).code).toBe('invalid-value');
      expect(failure(() => deserialize(type, `<${name}>${text}</${name}>`, xml())).code).toBe(
        'invalid-value',
      );
    }
  });
});

test('a plain configuration class, with a default namespace and a report of what is unknown', () => {
  @Serializable()
  @XmlRoot('config')
  class Config {
    host = 'localhost';
    port = 80;
  }
  const unknown = [];
  const format = xml({ defaultNamespace: 'urn:app', onUnknown: (found) => unknown.push(found) });
  const text =
    '<config xmlns="urn:app" debug="1">\n  <port>8080</port>\n  <colour><r/></colour>\n  stray\n</config>';

  expect(deserialize(Config, text, format)).toEqual(make(Config, { port: 8080 }));
  expect(unknown).toEqual([
    { kind: 'attribute', name: 'debug', namespace: '', path: 'Config', line: 1, column: 25 },
    { kind: 'element', name: 'colour', namespace: 'urn:app', path: 'Config', line: 3, column: 3 },
    { kind: 'text', name: '#text', namespace: undefined, path: 'Config', line: 4, column: 3 },
  ]);
  expectDocument(
    new Config(),
    format,
    '<config xmlns="urn:app"><host>localhost</host><port>80</port></config>',
  );
});

test('an opt-out class with a private constructor, an ignored member and a non-serialized one', () => {
  @Serializable()
  class Account {
    name = '';
    @XmlIgnore() theme = 'light';
    @NonSerialized() session = new Map();
    private constructor() {}
    static named(name: string) {
      return Object.assign(new Account(), { name, theme: 'dark' });
    }
  }
  expect(serialize(Account.named('Ada'), xml())).toBe('<Account><name>Ada</name></Account>');
  expect(deserialize(Account, '<Account><name>Ada</name></Account>', xml())).toEqual({
    name: 'Ada',
    theme: 'light',
    session: new Map(),
  });
  expectDocument(Account.named('Ada'), json(), '{"name":"Ada","theme":"dark"}');
});

describe('cars', () => {
  enum Fuel {
    Petrol,
    Electric,
  }
  @DataContract()
  class Car {
    @XmlAttribute('licence-plate', t.string) plate = 'AB 123';
    @XmlElement('Colour', { type: t.string, order: 3, isNullable: true }) colour: string | null = null;
    @XmlElement('Fuel', { type: t.enum(Fuel, { names: { Electric: 'EV' } }), order: 2 }) fuel = Fuel.Electric;
    @XmlElement('Make', { type: t.string, order: 1 }) make = 'Volta';
    @XmlElement('Price', { type: t.decimal, order: 4, namespace: 'urn:sales' }) price = '9.50';
  }
  @DataContract()
  class SportsCar extends Car {
    @XmlElement('TopSpeed', t.int32) topSpeed = 300;
  }
  @XmlRoot('Garage')
  class Garage {
    @XmlArray('Cars') @XmlArrayItem(Car) @XmlArrayItem(SportsCar) cars: Car[] = [new Car(), new SportsCar()];
  }

  test('are named by class in a list', () => {
    const content = `licence-plate="AB 123"><Make>Volta</Make><Fuel>EV</Fuel><Colour ${NIL}/><Price xmlns="urn:sales">9.50</Price>`;
    const members = '"plate":"AB 123","colour":null,"fuel":"EV","make":"Volta","price":"9.50"';
    expectDocuments(
      new Garage(),
      `<Garage><Cars><Car ${content}</Car><SportsCar ${content}<TopSpeed>300</TopSpeed></SportsCar></Cars></Garage>`,
      `{"cars":[{${members}},{"$type":"SportsCar",${members},"topSpeed":300}]}`,
    );
  });

  test('each wrong declaration names its cure, all in one error', () => {
    @DataContract()
    class Wrong {
      @XmlElement({ type: t.string, form: 'unqualified', namespace: 'urn:a' }) a = '';
      @XmlElement('Same', t.string) b = '';
      @XmlElement('Same', t.string) c = '';
      @XmlText(t.array(t.string)) d = [];
      @XmlText(Car) e = new Car();
    }
    expect(problems(Wrong)).toEqual([
      "Wrong.a has form: 'unqualified', which means no namespace, and a namespace; drop one of them",
      'Wrong.c and Wrong.b are both the element <Same>; rename one, or make one an attribute',
      'Wrong.d is a list, which cannot be plain text content; use @XmlElement or a @StringConverter, or add @XmlElement beside @XmlText for mixed content',
      'Wrong.e has no text form, so it cannot be text content; give its class a @StringConverter, or use @XmlElement',
    ]);
  });
});
