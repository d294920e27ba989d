// Comments and unknown members stay with their own item, and go with it.
import {
  DataContract,
  defineContract,
  deserialize,
  ExtensionData,
  json,
  patch,
  t,
  xml,
  XmlArray,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
} from 'datacontract-ts';
import fc from 'fast-check';
import { failure, make } from '../../main/test/support';
import { edited, expectPatch } from './support';

@DataContract({ members: { host: t.string, port: t.int32 } })
class Server {}
@DataContract()
class KeepingServer extends Server {
  @ExtensionData() extra;
}
const server = (host, port) => make(Server, { host, port });

test.each([
  [
    'a new item gets nothing of a removed one',
    '[«{"host":"old","port":1,"password":"x"},¦»{"host":"b","port":2}«¦,{"host":"new","port":3}»]',
    (all) => (all.shift(), all.push(server('new', 3))),
  ],
  [
    'an edit in place keeps all',
    '[{"host":"«a¦c»","port":1,"password":"x"} /* a */]',
    ([one]) => (one.host = 'c'),
  ],
])('%s', (_, marked, edit) => expectPatch(t.array(Server), json(), marked, edit));

test('of two pairings that fit as well, extension data chooses one, or else neither is taken', () => {
  const original = '[\n{"host":"a","port":1,"password":"x"},\n{"host":"b","port":2,"password":"y"}]';
  const edit = (all) => (all.shift(), (all[0].port = 1));
  expect(failure(() => edited(t.array(Server), original, json(), edit))).toMatchObject({
    code: 'not-patchable',
    line: expect.any(Number),
    message: expect.stringContaining('@ExtensionData'),
  });
  expect(edited(t.array(KeepingServer), original, json(), edit)).toBe(
    '[\n{"host":"b","port":1,"password":"y"}]',
  );
});

test.each([
  ['sorted and numbered anew', (all) => all.reverse().forEach((one, at) => (one.port = at + 1))],
  ['shortened and numbered anew', (all) => (all.shift(), (all[0].port = 1))],
])("the items of a list that is %s do not get each other's", (_, edit) => {
  const original = '[{"host":"a","port":1,"x":"a"},{"host":"b","port":2,"x":"b"}]';
  expect(failure(() => edited(t.array(Server), original, json(), edit)).code).toBe('not-patchable');
  for (const { host, x } of JSON.parse(edited(t.array(KeepingServer), original, json(), edit)))
    expect(x).toBe(host);
});

test('an entry that may have been renamed does not lose its unknown members', () => {
  const original = '{"a":{"host":"a","port":1,"x":1}}';
  const rename = (all) => ((all.z = all.a), delete all.a);
  expect(failure(() => edited(t.record(Server), original, json(), rename)).code).toBe('not-patchable');
  expect(edited(t.record(KeepingServer), original, json(), rename)).toBe(original.replace('"a"', '"z"'));
});

test('of two equal items with different unknown members, none is chosen', () => {
  const original = '[{"host":"a","port":1,"x":1},{"host":"a","port":1,"x":2}]';
  expect(failure(() => edited(t.array(Server), original, json(), (all) => all.pop())).code).toBe(
    'not-patchable',
  );
});

test.each([
  ['[«"a", // about a\n¦»"b"]', (all) => all.shift()],
  ['[\n«  // about a\n  "a",\n¦»  "b" // about b\n]', (all) => all.shift()],
  ['[\n  "a"«,¦» // about a\n«  "b" // about b\n¦»]', (all) => all.pop()],
  ['[\n  "a",\n\n«  "b", // about b\n¦»  "c"\n]', (all) => all.splice(1, 1)],
  ['[\n  "a",\n«  "b", // about b\n¦»\n  "c"\n]', (all) => all.splice(1, 1)],
  ['[\n  "a"«¦,» // about a\n«¦  "a"\n»]', (all) => all.push('a')],
  ['[\n  "a"«¦,» // about a\n«¦  "b"\n»]', (all) => all.push('b')],
])('a comment never moves to another item, and a blank line stays: %j', (marked, edit) =>
  expectPatch(t.array(t.string), json(), marked, edit),
);

test("an entry's comment goes with its key", () => {
  const edit = (all) => (delete all.a, (all.c = 1));
  expectPatch(t.record(t.int32), json(), '{\n«  "a": 1, // about a\n¦»  "b": 2«¦,\n  "c": 1»\n}', edit);
});

describe('in a project file', () => {
  class Package {
    @XmlAttribute(t.string) Include;
    @XmlAttribute(t.optional(t.string)) Version;
  }
  class Project {
    @XmlElement('Package', t.array(Package)) packages;
    @XmlArray('sources', t.optional(t.array(Package))) @XmlArrayItem('add') sources;
  }
  const added = make(Package, { Include: 'c' });

  test("a new package gets no removed one's condition", () => {
    expectPatch(
      Project,
      xml(),
      '<Project>«\n  <!-- why -->\n  <Package Include="a" Condition="x" />¦»\n  <Package Include="b" />«¦\n  <Package Include="c" />»\n</Project>',
      ({ packages }) => (packages.shift(), packages.push(added)),
    );
  });

  test.each([
    ['<V>«1¦2»</V><Other/>', { V: '2' }],
    ['«¦<V>2</V>»<Other/>', { V: '2' }],
    ['«<V>1</V>¦»<Other/>', { V: undefined }],
  ])('one edit of an item with no other value keeps all: %s', (marked, values) => {
    @DataContract({ members: { V: t.optional(t.string) } })
    class G {}
    const edit = ([group]) => Object.assign(group, values);
    expectPatch(t.array(G), xml(), `<ArrayOfG><G if="win">${marked}</G></ArrayOfG>`, edit);
  });

  test.each([
    ['z,<clear/>,b,a', '<clear/>,a,b,z'],
    ['b,<remove/>,a', '<remove/>,a,b'],
    ['<clear/>,c,a,b', '<clear/>,a,b,c'],
    ['b,a,<clear/>,d,c', 'a,b,<clear/>,c,d'],
  ])('sorting %s leaves each item behind what it followed', (before, after) => {
    const documentOf = (parts) =>
      `<Project><sources>${parts.replace(/\b(\w)\b/g, '<add Include="$1"/>').replaceAll(',', '')}</sources></Project>`;
    const sort = ({ sources }) => sources.sort((a, b) => a.Include.localeCompare(b.Include));
    expect(edited(Project, documentOf(before), xml(), sort)).toBe(documentOf(after));
  });

  test('the first item comes after <clear/>', () => {
    expectPatch(Project, xml(), '<Project><sources><clear/>«¦<add Include="c"/>»</sources></Project>', {
      sources: [added],
    });
  });
});

describe.each([false, true])('after random edits, where the class keeps unknown members: %s', (keeps) => {
  const Row = defineContract(class {}, {
    name: 'Row',
    members: {
      id: t.string,
      size: t.int32,
      kind: t.int32,
      ...(keeps && { extra: { decorators: [ExtensionData()] } }),
    },
  });
  const type = t.array(Row);
  /** Each place where an item can have something of its own. `own` gives a text that names the item, or nothing. */
  const syntaxes = {
    json: {
      format: json(),
      document: (rows) => `[\n${rows.map((row, at) => row(at < rows.length - 1 ? ',' : '')).join('')}]`,
      row:
        ({ id, size, kind }, own) =>
        (comma) =>
          `${own(0, '  // ', '\n')}  {"id":"${id}",${own(1, '/*', '*/')}"size":${size},"kind":${kind}${own(2, ',"x":"', '"')}}${comma}${own(3, ' // ')}\n`,
      isRow: /"id":/,
    },
    xml: {
      format: xml(),
      document: (rows) => `<ArrayOfRow>\n${rows.join('')}</ArrayOfRow>`,
      row: ({ id, size, kind }, own) =>
        `${own(0, '  <!--', '-->\n')}  <Row${own(4, ' y="', '"')}><id>${id}</id>${own(1, '<!--', '-->')}<size>${size}</size><kind>${kind}</kind>${own(2, '<x>', '</x>')}</Row>${own(3, ' <!--', '-->')}\n`,
      isRow: /<id>/,
    },
  };
  const rows = fc.array(fc.record({ kind: fc.nat(1), places: fc.subarray([0, 1, 2, 3, 4]) }), {
    minLength: 1,
    maxLength: 6,
  });
  const edits = fc.array(
    fc.tuple(fc.constantFrom('remove', 'add', 'move', 'id', 'size', 'kind'), fc.nat(99), fc.nat(99)),
    {
      minLength: 1,
      maxLength: 4,
    },
  );

  /** An item is edited once at most, since one with all its values changed is another item to any reader. */
  function apply(items, all) {
    const changed = new Set();
    all.forEach(([edit, one, other], count) => {
      const at = one % Math.max(items.length, 1);
      const fresh = { id: `new${count}`, size: 100 + count, kind: other % 2 };
      if (edit === 'add') items.splice(one % (items.length + 1), 0, make(Row, fresh));
      else if (edit === 'remove') items.splice(at, 1);
      else if (edit === 'move') items.splice(other % Math.max(items.length, 1), 0, ...items.splice(at, 1));
      else if (items[at] && changed.size < changed.add(items[at]).size) items[at][edit] = fresh[edit];
    });
  }

  test.each(Object.entries(syntaxes))('each is on the item that it was on, in %s', (_, syntax) => {
    const { format } = syntax;
    const numRuns = 4 * Number(process.env.RUNS ?? 150);
    let refused = 0;
    fc.assert(
      fc.property(rows, edits, (given, all) => {
        const texts = given.map(({ kind, places }, n) =>
          syntax.row({ id: `old${n}`, size: n, kind }, (place, open, close = '') =>
            places.includes(place) ? `${open}§${n}.${place}${close}` : '',
          ),
        );
        const original = syntax.document(texts);
        const old = deserialize(type, original, format);
        const items = [...old];
        apply(items, all);
        let patched;
        try {
          patched = patch(original, items, format, { type });
        } catch (error) {
          expect(error.code).toBe('not-patchable');
          return void refused++;
        }
        const plain = ({ id, size, kind }) => ({ id, size, kind });
        expect(deserialize(type, patched, format).map(plain)).toEqual(items.map(plain));
        // What stands on the lines above an item is that item's.
        const found = [[]];
        for (const line of patched.split('\n')) {
          found.at(-1).push(...(line.match(/§[\d.]+/g) ?? []));
          if (syntax.isRow.test(line)) found.push([]);
        }
        const own = (item) => original.match(new RegExp(`§${old.indexOf(item)}\\.\\d`, 'g')) ?? [];
        expect({ patched, found }).toEqual({ patched, found: [...items.map(own), []] });
      }),
      { seed: 20261223, numRuns },
    );
    expect(refused).toBeLessThan(numRuns / 10);
  });
});
