// A call or a declaration that would have no effect, or the wrong one, fails with its cure.
import {
  CollectionDataContract,
  ContractError,
  DataContract,
  DataMember,
  defineContract,
  deserialize,
  deserializeStream,
  Factory,
  fromPlain,
  json,
  KnownType,
  OnDeserialized,
  patch,
  serialize,
  StringConverter,
  Surrogate,
  t,
  toPlain,
  Upgrade,
  validate,
  xml,
} from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { toDocument } from 'datacontract-ts/dom';
import { soap } from 'datacontract-ts/soap';
import { failure, make, problems } from '../../main/test/support';

const members = { n: { order: 1, type: t.int32 } };
const contract = (definition = {}) => defineContract(class {}, { name: 'Doc', members, ...definition });
const Doc = contract();
const doc = make(Doc, { n: 1 });

describe.each([xml(), json(), protobuf(), binaryFormatter({ assemblyName: 'A' })])(
  'async user code is refused, and its failure does not end the process: %#',
  (format) => {
    const late = async () => {
      throw new Error('too late');
    };
    const holding = (type) => contract({ members: { n: { order: 1, type } } });
    const converted = (conversion) =>
      contract({
        members: {
          n: { order: 1, decorators: [StringConverter({ format: String, parse: Number, ...conversion })] },
        },
      });

    test.each([
      ['onDeserialized', 'callback-failed', contract({ onDeserialized: late })],
      ['onDeserializing', 'callback-failed', contract({ onDeserializing: late })],
      ['onSerializing', 'callback-failed', contract({ onSerializing: late })],
      ['onSerialized', 'callback-failed', contract({ onSerialized: late })],
      ['factory', 'factory-failed', contract({ factory: late })],
      ['parse', 'converter-failed', converted({ parse: late })],
      ['format', 'converter-failed', converted({ format: late })],
      ['from', 'converter-failed', holding(t.surrogate(t.int32, { to: Number, from: late }))],
      ['to', 'converter-failed', holding(t.surrogate(t.int32, { to: late, from: Number }))],
    ])('%s', async (_, code, type) => {
      const error = failure(() => deserialize(type, serialize(make(type, { n: 1 }), format), format));
      expect(error).toMatchObject({
        code,
        message: expect.stringContaining('returned a Promise; drop async'),
      });
      await new Promise(setImmediate);
    });
  },
);

test('so is an async method, upgrade or onUnknown', () => {
  class Checked {
    @DataMember(t.int32) n = 0;
    @OnDeserialized() async check() {
      throw new Error('too late');
    }
  }
  expect(validate(Checked, '{}', json())).toMatchObject([{ code: 'callback-failed' }]);
  const Next = contract({ version: 2, decorators: [Upgrade(Doc, async () => new Next())] });
  expect(failure(() => deserialize(Next, '{"n":1}', json())).message).toContain('drop async');
  const format = json({ onUnknown: () => Promise.reject(new Error('too late')) });
  expect(failure(() => deserialize(Doc, '{"n":1,"x":2}', format)).message).toContain('drop async');
});

test.each([Date, URL, Uint8Array, String])('the form of %p cannot be changed', (Class) => {
  const decorators = [Surrogate(t.string, { to: String, from: String })];
  expect(() => defineContract(Class, { decorators })).toThrow(ContractError);
  expect(() => defineContract(Class, { decorators })).toThrow('give the member t.surrogate');
});

test.each([
  ['toPlain', () => toPlain(doc, { groups: [] })],
  ['serialize', () => serialize(doc, json(), { indent: 2 })],
  ['patch', () => patch('{"n":1}', doc, json(), { strict: true })],
  ['deserialize', () => deserialize(Doc, '{"n":1}', json(), { strict: true })],
  ['validate', () => validate(Doc, '{"n":1}', json(), { strict: true })],
  ['fromPlain', () => fromPlain(Doc, { n: 1 }, { groups: [] })],
])('%s refuses an option that it lacks', (verb, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(verb);
});

test('callbacks run around a converter, and are refused on a collection', () => {
  @StringConverter({ format: () => 'a', parse: () => new Word() })
  class Word {
    @OnDeserialized() check() {
      throw new Error('checked');
    }
  }
  expect(failure(() => deserialize(Word, '"a"', json())).message).toContain('checked');

  @CollectionDataContract({ type: t.array(t.int32) })
  class Page extends Array {
    @DataMember(t.int32) total = 0;
  }
  expect(problems(Page)).toEqual([expect.stringContaining('the member total has no effect')]);
});

describe('a wrong declaration names the cure that fits', () => {
  test('arguments in the wrong order', () => {
    class Swapped {
      @DataMember(t.string, 'N') a = '';
      @DataMember(Doc, 'M') b;
    }
    expect(problems(Swapped)).toEqual(
      ['a has "N"', 'b has "M"'].map((part) =>
        expect.stringContaining(`on ${part} after its type or options; write @DataMember(order, name, type)`),
      ),
    );
  });

  test('a discriminator with no options around it', () => {
    expect(problems(contract({ decorators: [KnownType(Doc, 'doc')] }))).toEqual([
      expect.stringContaining("@KnownType(Sub, { discriminator: 'sub' })"),
    ]);
  });

  test.each([
    ['number', 't.double'],
    ['bool', 't.boolean'],
    ['date', 'Date'],
  ])('t.%s', (name, meant) => {
    expect(problems(contract({ members: { n: t.array(t[name]) } }))).toEqual([
      expect.stringMatching(`t.${name}, which does not exist; use .*${meant}`),
    ]);
    expect(Object.keys(t)).not.toContain(name);
  });

  test.each([t.string, t.enum(['a']), Doc])('a forgotten t.array: %#', (type) => {
    const Holder = contract({ members: { n: type } });
    expect(failure(() => serialize(make(Holder, { n: ['a'] }), xml())).message).toContain('t.array');
    expect(failure(() => deserialize(Holder, '{"n":["a"]}', json())).message).toContain('t.array');
  });

  test('an interface or a union as the type', () => {
    interface Address {
      city: string;
    }
    class Person {
      @DataMember() address: Address;
      @DataMember() id: string | number;
    }
    const cure = expect.stringContaining('an interface or a union is gone at run time, so declare a class');
    expect(problems(Person)).toEqual([cure, cure]);
  });
});

test('an instance of a reloaded class names that cause', () => {
  const load = () => {
    @DataContract({ members })
    class Doc {}
    return Doc;
  };
  expect(failure(() => serialize(make(load(), { n: 1 }), json(), { type: load() })).message).toMatch(
    /another class named Doc, so it may come from a reloaded module, or from a second copy/,
  );
});

test('a type that a minifier has renamed names that cause', () => {
  @KnownType(() => Disc)
  class Shape {}
  @DataContract()
  class Disc extends Shape {}
  const cure = 'if a minifier has renamed the class, give it a name';
  expect(failure(() => deserialize(Shape, '{"$type":"p3"}', json())).message).toContain(cure);
  expect(failure(() => deserialize(Shape, '<e/>', xml())).message).toContain(cure);
  expect(failure(() => deserialize(Shape, '{"$type":"Oval"}', json())).message).not.toContain(cure);
});

test.each(['[\n  {"n":1}\n]', '\n[{"n":1},\n{"n":2}]', '[{"n":1}]'])(
  'JSON Lines say that %j is one array',
  async (text) => {
    const items = deserializeStream(Doc, [text], json({ lines: true }));
    await expect(items.next()).rejects.toThrow('found that the file is one array; drop lines');
  },
);

test('what a verb cannot do with a format', () => {
  expect(() => patch('<a/>', doc, soap())).toThrow(/xml\(\) or json\(\) to patch/);
  expect(failure(() => toDocument('a\u0001', xml({ dialect: 'DataContractSerializer' })))).toMatchObject({
    code: 'invalid-character',
    message: expect.stringContaining('found U+0001; use serialize'),
  });
});

describe('a @Factory with no parameter', () => {
  @Factory()
  class Built {
    @DataMember(t.int32) n = 1;
  }
  class Made {
    @DataMember(t.int32) n = 1;
    @Factory() static create() {
      return new Made();
    }
  }

  test.each([Built, Made])('drops no value in silence: %p', (type) => {
    expect(deserialize(type, '{"n":1}', json()).n).toBe(1);
    expect(problems(() => deserialize(type, '{"n":7}', json()))).toEqual([
      expect.stringContaining('has no parameter, so "n" would be lost'),
    ]);
  });

  test('is not one whose parameter has a default', () => {
    @Factory()
    class Doubled {
      @DataMember(t.int32) n;
      constructor({ n = 1 } = {}) {
        this.n = 2 * n;
      }
    }
    expect(deserialize(Doubled, '{"n":7}', json()).n).toBe(14);
  });
});
