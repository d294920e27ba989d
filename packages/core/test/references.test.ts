import {
  DataContract,
  DataMember,
  deserialize,
  Factory,
  fromPlain,
  json,
  OnDeserialized,
  serialize,
  Surrogate,
  t,
  toPlain,
  xml,
} from 'datacontract-ts';
import { expectDocument, expectDocuments, failure, formats, make, Z } from '../../main/test/support';

@DataContract()
class Link {
  @DataMember(t.optional(() => Link)) next;
}

@DataContract({ isReference: true })
class Person {
  @DataMember(t.string) name = '';
  @DataMember(t.array(() => Person)) friends = [];
}

@DataContract()
class Sealed {
  @DataMember(t.optional(() => Holder)) holder;
  @Factory() static of(values) {
    return Object.freeze(Object.assign(new Sealed(), values));
  }
}

@DataContract()
class Holder {
  @DataMember(t.array(Sealed)) items = [];
}

function ring() {
  const link = make(Link, { next: new Link() });
  link.next.next = link;
  return link;
}

test('isReference keeps shared objects and cycles', () => {
  const ada = make(Person, { name: 'Ada' });
  ada.friends = [ada];
  const read = expectDocuments(
    ada,
    `<Person ${Z} z:Id="i1"><name>Ada</name><friends><Person z:Ref="i1"/></friends></Person>`,
    '{"$id":"1","name":"Ada","friends":[{"$ref":"1"}]}',
  );
  for (const person of read) expect(person.friends[0]).toBe(person);
});

test('preserveReferences does so for every contract', () => {
  const options = { preserveReferences: true };
  const fromXml = expectDocument(
    ring(),
    xml(options),
    `<Link ${Z} z:Id="i1"><next z:Id="i2"><next z:Ref="i1"/></next></Link>`,
  );
  const fromJson = expectDocument(
    ring(),
    json(options),
    '{"$id":"1","next":{"$id":"2","next":{"$ref":"1"}}}',
  );
  for (const link of [fromXml, fromJson]) expect(link.next.next).toBe(link);
});

describe.each(formats)('%s', (_, format) => {
  const preserving = format({ preserveReferences: true });

  test('an untracked cycle is an error at the reference that closes it', () => {
    expect(failure(() => serialize(ring(), format()))).toMatchObject({
      code: 'cycle',
      path: 'Link.next.next',
    });
    const list = [];
    list.push(list);
    expect(failure(() => serialize(list, preserving, { type: t.any })).code).toBe('cycle');
  });

  test('an untracked object that is reached twice is written twice', () => {
    const link = new Link();
    const [a, b] = deserialize(
      t.array(Link),
      serialize([link, link], format(), { type: t.array(Link) }),
      format(),
    );
    expect(a).not.toBe(b);
  });

  test('objects from a factory or a surrogate are shared too', () => {
    @Surrogate(Link, { to: () => new Link(), from: () => new Foreign() })
    class Foreign {}
    for (const [Class, one] of [
      [Sealed, Sealed.of({})],
      [Foreign, new Foreign()],
    ]) {
      const [a, b] = deserialize(
        t.array(Class),
        serialize([one, one], preserving, { type: t.array(Class) }),
        format(),
      );
      expect(a).toBeInstanceOf(Class);
      expect(a).toBe(b);
    }
  });

  test('a cycle through a factory is not written, since it could not be read', () => {
    const holder = new Holder();
    holder.items.push(Sealed.of({ holder }));
    expect(failure(() => serialize(holder, preserving))).toMatchObject({
      code: 'cycle',
      path: 'Holder.items[0]',
    });
  });

  test('callbacks wait until a cycle is closed', () => {
    const seen = [];
    @DataContract({ isReference: true })
    class Peer {
      @DataMember(() => Peer) other;
      @DataMember(t.int32) n;
      @OnDeserialized look() {
        seen.push(this.other.n);
      }
    }
    const first = make(Peer, { n: 1 });
    first.other = make(Peer, { n: 2, other: first });
    deserialize(Peer, serialize(first, format()), format());
    expect(seen).toEqual([1, 2]);
  });

  test('nesting is bounded, below the size of the call stack', () => {
    const chain = (length) => Array.from({ length }).reduce((next) => make(Link, { next }), undefined);
    const deepest = serialize(chain(1000), format());
    expect(serialize(deserialize(Link, deepest, format()), format())).toBe(deepest);
    expect(failure(() => serialize(chain(1001), format())).code).toBe('too-deep');
  });
});

test.each([
  [Holder, json(), '{"$id":"1","items":[{"holder":{"$ref":"1"}}]}', 'cycle'],
  [Sealed, json(), '{"$id":"1","holder":{"items":[{"$ref":"1"}]}}', 'cycle'],
  [Link, json(), '{"next":{"$ref":"9"}}', 'bad-reference'],
  [Link, json(), '{"$id":"1","next":{"$id":"1"}}', 'bad-reference'],
  [Link, json(), '{"$id":"1","next":{"$ref":"1","next":{}}}', 'bad-reference'],
  [Holder, json(), '{"$id":"1","items":[{"$ref":"1"}]}', 'bad-reference'],
  [Link, xml(), `<Link ${Z}><next z:Ref="i9"/></Link>`, 'bad-reference'],
  [Link, json(), '{"next":'.repeat(100_000), 'too-deep'],
  [Link, json(), `{"other":${'['.repeat(100_000)}`, 'too-deep'],
  [Link, xml(), `<Link>${'<next>'.repeat(100_000)}`, 'too-deep'],
])('a bad graph %#', (type, format, text, code) => {
  expect(failure(() => deserialize(type, text, format)).code).toBe(code);
});

test('plain values keep an id before its references, though they reorder integer keys', () => {
  const type = t.map(t.int32, Person);
  const ada = new Person();
  const read = fromPlain(
    type,
    toPlain(
      new Map([
        [2, ada],
        [1, ada],
      ]),
      { type },
    ),
  );
  expect(read.get(1)).toBe(read.get(2));
});
