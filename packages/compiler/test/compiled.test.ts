import { settings } from '@datacontract/compiler';
import { ObjectReader } from '../../xml/src/read/object-reader';
import { WriteWalk } from '@datacontract/core';
import { defineContract, deserialize, json, serialize, t, xml } from 'datacontract-ts';
import { protobuf } from 'datacontract-ts/binary';
import { withoutShortcuts } from '../../fuzz/test/general';
import { make, problems } from '../../main/test/support';

const NAMES = [
  '"',
  "'",
  '*/',
  '${x}',
  '`',
  '\\',
  '\n',
  '\u2028',
  '");throw 1;//',
  '__proto__',
  'constructor',
  '(a|',
  '$&',
];
const range = (length) => Array.from({ length }, (_, index) => index);

function sourcesCompiledBy(work) {
  const real = Function;
  const sources = [];
  globalThis.Function = new Proxy(real, {
    construct: (target, args) => (sources.push(args.at(-1)), new target(...args)),
  });
  try {
    work();
  } finally {
    globalThis.Function = real;
  }
  return sources;
}

describe.each(NAMES)('the name %j stays data', (name) => {
  // Every object has these two as properties, so here they are only names in documents.
  const key = name === '__proto__' || name === 'constructor' ? 'value' : name;
  const Item = defineContract(class {}, {
    name: 'Item',
    members: {
      [key]: { name, type: t.int32, order: 1 },
      word: { type: t.enum({ [name]: name, other: 'other' }), order: 2 },
    },
  });
  const type = t.array(Item);
  const items = range(50).map((n) => make(Item, { [key]: n, word: name }));

  test('in JSON', () => {
    const quoted = JSON.stringify(name);
    const document = `[${range(50)
      .map((n) => `{${quoted}:${n},"word":${quoted}}`)
      .join()}]`;
    const sources = sourcesCompiledBy(() => {
      expect(JSON.parse(serialize(items, json(), { type }))).toEqual(JSON.parse(document));
      expect(deserialize(type, document, json())).toEqual(items);
    });
    expect(sources.length).toBeGreaterThan(1);
  });

  test.each([
    ['XML', xml({ dialect: 'DataContractSerializer' })],
    ['protobuf', protobuf()],
  ])('in %s', (_, format) => {
    const document = withoutShortcuts(() => serialize(items, format, { type }));
    for (const times of range(2)) {
      expect([times, serialize(items, format, { type })]).toEqual([times, document]);
      expect(deserialize(type, document, format)).toEqual(items);
    }
  });
});

describe('with the usual threshold', () => {
  const { threshold } = settings;
  beforeAll(() => (settings.threshold = 16));
  afterAll(() => (settings.threshold = threshold));
  afterEach(() => jest.restoreAllMocks());
  const pointClass = () =>
    defineContract(class {}, { name: 'Point', members: { x: t.int32, tags: t.array(t.string) } });

  test.each([xml, json])('a first call compiles nothing', (format) => {
    const Point = pointClass();
    const point = make(Point, { x: 1, tags: ['a'] });
    expect(sourcesCompiledBy(() => deserialize(Point, serialize(point, format()), format()))).toEqual([]);
  });

  test('compiled code goes on after an object that it leaves to the general reader', () => {
    const type = t.array(pointClass());
    const items = range(1000).map(
      (n) => `<Point><x>${n === 500 ? '<![CDATA[500]]>' : n}</x><tags><string>a</string></tags></Point>`,
    );
    const general = jest.spyOn(ObjectReader.prototype, 'read');
    const points = deserialize(type, `<ArrayOfPoint>${items.join('\n')}</ArrayOfPoint>`, xml());
    expect(points.map(({ x }) => x)).toEqual(range(1000));
    expect(general.mock.calls.length).toBeLessThan(40);
  });

  test.each([xml, json])('compiled code writes most of a long list', (format) => {
    const Point = pointClass();
    const points = range(1000).map((x) => make(Point, { x, tags: ['a'] }));
    const write = () => serialize(points, format(), { type: t.array(Point) });
    const expected = withoutShortcuts(write);
    const general = jest.spyOn(WriteWalk.prototype, 'enterObject');
    expect(write()).toBe(expected);
    expect(general.mock.calls.length).toBeLessThan(40);
  });
});

test('wide protobuf messages fit the call stack as deep as limits.maxDepth allows', () => {
  const wide = range(400).map((n) => [`a${n}`, { type: t.optional(t.int32), order: n + 2 }]);
  class Link {}
  defineContract(Link, {
    members: { ...Object.fromEntries(wide), next: { type: t.optional(() => Link), order: 1 } },
  });
  const chain = range(990).reduce((next) => make(Link, { next, a0: 1 }), undefined);
  const bytes = serialize(chain, protobuf());
  expect(serialize(deserialize(Link, bytes, protobuf()), protobuf())).toEqual(bytes);
});

test('a property named __proto__ reaches no prototype', () => {
  const members = { ['__proto__']: t.record(t.int32) };
  const text = '{"__proto__":{"x":1}}';
  expect(problems(() => deserialize(defineContract(class {}, { name: 'A', members }), text, json()))).toEqual(
    [expect.stringContaining('it would replace the prototype')],
  );
  class Held {
    constructor(readonly values) {}
  }
  defineContract(Held, { members, factory: (values) => new Held(values) });
  expect(JSON.stringify(deserialize(Held, text, json()).values)).toBe(text);
});
