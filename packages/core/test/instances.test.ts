import {
  ContractError,
  copy,
  create,
  DataContract,
  DataMember,
  defineContract,
  deserialize,
  equals,
  ExtensionData,
  Factory,
  isContract,
  json,
  OnDeserialized,
  serialize,
  StringConverter,
  t,
  TimeSpan,
  xml,
} from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { failure, Fraction, make } from '../../main/test/support';

const built = [];

@DataContract('Line')
class Line {
  @DataMember(1, t.string) readonly sku;
  @DataMember(2, { type: t.int32, default: 1 }) readonly count;
  @ExtensionData() readonly rest?;

  private constructor(values) {
    Object.freeze(Object.assign(this, values));
  }

  @Factory()
  static of(values) {
    if (values.count < 0) throw new RangeError('no negative count');
    built.push(values.sku);
    return new Line(values);
  }
}

@DataContract('Order')
class Order {
  @DataMember(1, t.int32) id!: number;
  @DataMember(2, t.array(Line)) lines!: Line[];
  @DataMember(3, t.optional(t.string)) note?: string;
  @DataMember(4, t.boolean) open = true;
  total = 0;

  get size() {
    return this.lines.length;
  }

  @OnDeserialized() sum() {
    this.total = this.lines.reduce((sum, { count }) => sum + count, 0);
  }
}

beforeEach(() => (built.length = 0));

describe('create', () => {
  test('builds nested literals through their factories, once each', () => {
    const given = create(Line, { sku: 'B', count: 2 });
    const order = create(Order, { id: 1, lines: [{ sku: 'A' }, given], size: 9 });
    expect(serialize(order, json())).toBe(
      '{"id":1,"lines":[{"sku":"A","count":1},{"sku":"B","count":2}],"open":true}',
    );
    expect([order.lines[0] instanceof Line, order.lines[1] === given, order.total, built]).toEqual([
      true,
      true,
      3,
      ['B', 'A'],
    ]);
    expect(create(Order, { id: 1 }).lines).toEqual([]);
  });

  test('reaches contracts in every container', () => {
    const type = t.object({
      map: t.map(t.string, Line),
      record: t.record(Line),
      pair: t.tuple(Line),
      set: t.set(Line),
      choice: t.choice({ line: Line }),
      union: t.union(t.string, Line),
    });
    const line = { sku: 'A' };
    const { map, record, pair, set, choice, union } = create(type, {
      map: new Map([['a', line]]),
      record: { a: line },
      pair: [line],
      set: new Set([line]),
      choice: { kind: 'line', value: line },
      union: line,
    });
    expect(
      [map.get('a'), record.a, pair[0], ...set, choice.value, union].map((one) => one instanceof Line),
    ).toEqual(Array(6).fill(true));
  });

  test.each([
    [{}, 'Order.id: expected the property "id", found none'],
    [{ id: '1' }, 'Order.id: expected an integer, found "1"'],
    [{ id: 2 ** 40 }, 'Order.id: expected an integer from'],
    [{ id: 1, note: null }, 'Order.note: expected a string, found null'],
    [
      { id: 1, noet: '' },
      'Order: expected only members of Order, found the property "noet"; did you mean "note"?',
    ],
    [{ id: 1, lines: [{ sku: 'A', count: -1 }] }, 'Order.lines[0]: Line.of threw: no negative count'],
    [
      { id: 1, lines: [new Order()] },
      'Order.lines[0]: expected an instance of Line, found an instance of Order',
    ],
  ])('refuses %j', (values, message) => {
    expect(failure(() => create(Order, values)).message).toContain(message);
  });

  test('needs a contract with members, and an object', () => {
    expect(() => create(Fraction, {})).toThrow(ContractError);
    expect(() => create(Order, [])).toThrow('create needs a plain object of values, found an array');
    const node = t.object({ next: t.optional(() => node) });
    const loop = { next: undefined };
    loop.next = loop;
    expect(failure(() => create(node, loop)).code).toBe('cycle');
  });
});

describe('copy', () => {
  test('changes some members through the factory, and carries the rest over', () => {
    const line = deserialize(Line, '{"sku":"A","count":2,"color":"red"}', json());
    const next = copy(line, { count: 3, sku: undefined });
    expect([serialize(next, json()), line.count, Object.isFrozen(next)]).toEqual([
      '{"sku":"A","count":3,"color":"red"}',
      2,
      true,
    ]);
    expect(failure(() => copy(line, { count: -1 })).code).toBe('factory-failed');
    expect(failure(() => copy(line, { cuont: 1 })).message).toContain('did you mean "count"?');
    expect(() => copy({}, {})).toThrow('copy needs an instance of a contract');
  });

  test('undefined clears an optional member', () => {
    const order = create(Order, { id: 1, note: 'n', open: false, lines: [{ sku: 'A' }] });
    expect({ ...copy(order, { note: undefined }) }).toEqual({
      id: 1,
      open: false,
      total: 1,
      lines: order.lines,
    });
  });
});

describe('a literal in the place of a contract', () => {
  const literal = { id: 1, lines: [{ sku: 'A' }] };

  test.each([xml(), json(), protobuf(), binaryFormatter({ assemblyName: 'Shop' })])(
    'is written as create takes it: %#',
    (format) => {
      const document = serialize(create(Order, literal), format);
      expect(serialize(literal, format, { type: Order })).toEqual(document);
      expect(serialize(make(Order, literal), format)).toEqual(document);
      expect(failure(() => serialize(make(Order, { id: 1, lines: [{}] }), format)).message).toBe(
        'Order.lines[0].sku: expected the property "sku", found none',
      );
    },
  );
});

describe('equals', () => {
  @StringConverter()
  class Secret {
    #text;
    static fromString(text) {
      const secret = new Secret();
      secret.#text = text;
      return secret;
    }
    toString() {
      return this.#text;
    }
  }
  const line = (sku) => create(Line, { sku });
  const withRest = (text) => deserialize(Line, `<Line><sku>A</sku>${text}</Line>`, xml());

  test.each([
    [(n) => create(Order, { id: 1, lines: [{ sku: `${n}` }] })],
    [(n) => Secret.fromString(`${n}`)],
    [(n) => [new Date(n), NaN]],
    [(n) => ({ span: TimeSpan.fromSeconds(n) })],
    [(n) => Uint8Array.of(n)],
    [(n) => new URL(`https://example.com/${n}`)],
    [(n) => new Set([line('a'), line(`${n}`)])],
    [(n) => new Map([[line('a'), n]])],
    [(n) => Array(n).fill(0)],
    [(n) => withRest(`<x><y>${n}</y></x>`)],
  ])('compares by content: %#', (valueOf) => {
    expect([
      equals(valueOf(1), valueOf(1)),
      equals(valueOf(1), valueOf(2)),
      equals(valueOf(2), valueOf(1)),
    ]).toEqual([true, false, false]);
  });

  test('by class and members alone, in any order of a set', () => {
    const order = create(Order, { id: 1 });
    expect(equals(order, make(Order, { ...order, total: 5 }))).toBe(true);
    expect(equals(order, { ...order })).toBe(false);
    expect(equals(new Set([line('a'), line('b')]), new Set([line('b'), line('a')]))).toBe(true);
  });

  test('ends on cycles and long chains', () => {
    const Link = defineContract(class {}, {
      name: 'Link',
      members: { n: t.int32, next: t.optional(() => Link) },
    });
    const ring = (n) => {
      const first = make(Link, { n });
      first.next = Array.from({ length: 50_000 }).reduce((next) => make(Link, { n: 0, next }), first);
      return first;
    };
    expect([equals(ring(1), ring(1)), equals(ring(1), ring(2))]).toEqual([true, false]);
  });
});

test('isContract tells declared classes', () => {
  expect([Order, Line, Fraction, class {}, new Order(), t.string, String, undefined].map(isContract)).toEqual(
    [true, true, false, false, false, false, false, false],
  );
});
