import {
  DataContract,
  DataMember,
  deserialize,
  ExtensionData,
  Factory,
  json,
  KnownType,
  OnDeserialized,
  serialize,
  t,
  Upgrade,
  xml,
  XmlAttribute,
} from 'datacontract-ts';
import { dialects, failure, formats, make, problems, XSI } from '../../main/test/support';

describe('@ExtensionData', () => {
  @DataContract({ name: 'Save' })
  class Old {
    @DataMember(t.int32) b;
    @DataMember(t.optional(t.string)) d;
    @ExtensionData() extra;

    @Factory()
    static of(values) {
      return Object.freeze(Object.assign(new Old(), values));
    }
  }

  test('keeps XML in place', () => {
    const text = `<Save xmlns:p="urn:p" ${XSI} p:x="1" xsi:schemaLocation="a b"><a>1.50</a><b>2</b><p:c k="v"><e/>t</p:c><d>x</d><f/></Save>`;
    const changed = Old.of({ ...deserialize(Old, text, xml()), b: 3, d: undefined });
    expect(serialize(changed, xml())).toBe(text.replace('>2<', '>3<').replace('<d>x</d>', ''));
  });

  test('keeps stray text, which is then not indented', () => {
    expect(serialize(deserialize(Old, '<Save>hi<b>2</b></Save>', xml()), xml({ indent: 2 }))).toBe(
      '<Save>hi<b>2</b></Save>',
    );
  });

  test('keeps JSON in place, digit for digit', () => {
    const text = '{"a":1.50,"b":2,"c":{"n":[9007199254740993,{}],"$ref":"#/x"},"d":"x","e":"\\/Date(0)\\/"}';
    expect(serialize(deserialize(Old, text, json()), json())).toBe(text);
  });

  test('writes kept JSON in the standard form and the current layout', () => {
    const read = deserialize(Old, "{b:2, c:[True, /* x */ 'it\\'s',]}", json({ dialect: 'Newtonsoft.Json' }));
    expect(serialize(read, json({ indent: 1 }))).toBe('{\n "b": 2,\n "c": [\n  true,\n  "it\'s"\n ]\n}');
  });

  test.each(dialects)('lets a newer file pass through an old program in %s', (_, format) => {
    @DataContract({
      name: 'Save',
      members: { a: t.array(t.int64), b: t.int32, c: t.nullable(Date), d: t.string },
    })
    class New {}
    const value = make(New, { a: [2n ** 60n], b: 1, c: null, d: 'x' });
    const text = serialize(value, format());
    expect(deserialize(New, serialize(deserialize(Old, text, format()), format()), format())).toEqual(value);
  });

  test.each(formats)('renumbers the ids in kept %s', (_, format) => {
    @DataContract({ isReference: true, members: { n: t.int32 } })
    class Item {}
    @DataContract({ name: 'Bag', members: { known: t.array(Item), added: t.array(Item) } })
    class NewBag {}
    @DataContract({ name: 'Bag', members: { known: t.array(Item) } })
    class OldBag {
      @ExtensionData() extra;
    }
    const [one, two, zero] = [1, 2, 0].map((n) => make(Item, { n }));
    const old = deserialize(
      OldBag,
      serialize(make(NewBag, { known: [one], added: [one, two, two] }), format()),
      format(),
    );
    old.known.unshift(zero);
    const { known, added } = deserialize(NewBag, serialize(old, format()), format());
    expect([known, added]).toEqual([
      [zero, one],
      [one, two, two],
    ]);
    expect([added[0] === known[1], added[1] === added[2]]).toEqual([true, true]);
    old.known.pop();
    expect(failure(() => serialize(old, format()))).toMatchObject({
      code: 'bad-reference',
      path: 'Bag.extra',
    });
  });

  test('is absent where nothing was unknown, is still reported, and stays in its format', () => {
    expect(deserialize(Old, '{"b":1}', json()).extra).toBeUndefined();
    const names = [];
    const read = deserialize(Old, '{"b":1,"extra":2}', json({ onUnknown: ({ name }) => names.push(name) }));
    expect([names, serialize(read, xml())]).toEqual([['extra'], '<Save><b>1</b></Save>']);
  });

  test('holds only what reading gave, and stands once in a class', () => {
    expect(failure(() => serialize(Old.of({ b: 1, extra: { c: 1 } }), json())).path).toBe('Save.extra');
    class Twice {
      @ExtensionData() a;
      @ExtensionData() b;
    }
    expect(problems(Twice)).toEqual(['Twice.a and Twice.b both have @ExtensionData; keep one']);
  });
});

describe('@Upgrade', () => {
  @DataContract({ name: 'Timer' })
  class V1 {
    @DataMember(t.int32) wait = 0;
  }
  @DataContract({ version: 2 })
  @Upgrade(V1, (old) => make(V2, { wait: `${old.wait}s` }))
  class V2 {
    @DataMember(t.string) wait = '';
  }
  @DataContract({ version: 4 })
  @Upgrade(V2, (old) => {
    if (old.wait === 'never') throw new RangeError('not a time');
    return make(Timer, { waits: [old.wait] });
  })
  class Timer {
    @DataMember(t.array(t.string)) waits = [];
    checks = 0;

    @OnDeserialized() check() {
      this.checks++;
    }
  }
  const upgraded = make(Timer, { waits: ['5s'], checks: 1 });

  test.each(dialects)('follows the chain in %s', (_, format) => {
    for (const old of [make(V1, { wait: 5 }), make(V2, { wait: '5s' }), upgraded])
      expect(deserialize(Timer, serialize(old, format()), format())).toStrictEqual(upgraded);
  });

  test('takes each object by its own version, wherever that stands', () => {
    const text =
      '[{"wait":5},{"$version":1,"wait":5},{"wait":"5s","$version":2},{"waits":["5s"],"$version":3}]';
    expect(deserialize(t.array(Timer), text, json({ strict: true }))).toStrictEqual(Array(4).fill(upgraded));
    const list =
      '<ArrayOfTimer><Timer><wait>5</wait></Timer><Timer contractVersion="2"><wait>5s</wait></Timer></ArrayOfTimer>';
    expect(deserialize(t.array(Timer), list, xml({ strict: true }))).toStrictEqual([upgraded, upgraded]);
  });

  test('a newer version is named before any of its members is judged', () => {
    @DataContract({ version: 1 })
    class Doc {
      @XmlAttribute(t.int32) n;
    }
    for (const [text, format] of [
      ['{"n":[],"$version":5}', json()],
      ['<Doc n="x" contractVersion="5"/>', xml()],
    ]) {
      expect(failure(() => deserialize(Doc, text, format))).toMatchObject({
        code: 'newer-version',
        message: 'Doc (line 1, column 1): expected version 1 or older, found version 5; update the program',
      });
    }
  });

  test('an upgrade that throws is an error with its cause', () => {
    const error = failure(() => deserialize(Timer, '{"$version":2,"wait":"never"}', json()));
    expect(error).toMatchObject({ code: 'factory-failed', cause: new RangeError('not a time') });
    expect(error.message).toContain('the @Upgrade of Timer to version 4 threw: not a time');
  });

  test('works for a subtype, and across namespaces', () => {
    @DataContract({ name: 'Shape', namespace: 'urn:1', members: { d: t.int32 } })
    class OldDisc {}
    @KnownType(() => Disc)
    class Shape {}
    @DataContract({ version: 2, namespace: 'urn:2', members: { r: t.double } })
    @Upgrade(() => OldDisc, ({ d }) => make(Disc, { r: d / 2 }))
    class Disc extends Shape {}
    expect(deserialize(Shape, '{"$type":"Disc","d":3}', json())).toStrictEqual(make(Disc, { r: 1.5 }));
    expect(deserialize(Disc, '<Shape xmlns="urn:1"><d>3</d></Shape>', xml())).toStrictEqual(
      make(Disc, { r: 1.5 }),
    );
  });

  test('needs rising versions, and an instance of the class', () => {
    @DataContract({ version: 2 })
    @Upgrade(V2, (old) => old)
    class Same {}
    expect(problems(Same)).toEqual([
      'Same has an @Upgrade from V2, so it needs a higher version than that class',
    ]);
    @DataContract({ version: 2 })
    @Upgrade(V1, (old) => old)
    class Lazy {}
    expect(failure(() => deserialize(Lazy, '{}', json())).message).toContain(
      'to return an instance of Lazy, found an instance of V1',
    );
  });
});
