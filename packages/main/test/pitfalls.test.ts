// Faults that users of other mappers have met. Those that need another compiler or process are in `product/`.
import {
  DataContract,
  DataMember,
  deserialize,
  Factory,
  json,
  KnownType,
  serialize,
  t,
  xml,
  XmlAttribute,
  XmlElement,
  XmlText,
} from 'datacontract-ts';
import { expectDocument, expectDocuments, failure, Fraction, make, NIL, XSI } from './support';

describe('classes and decorators', () => {
  @DataContract()
  @KnownType(() => Disc, { discriminator: 'disc' })
  class Shape {}
  @DataContract()
  class Disc extends Shape {
    @DataMember(t.int32) r = 1;
  }

  test('a constructor gets its arguments, once', () => {
    const labels = [];
    @DataContract()
    @Factory('label')
    class Tag {
      @DataMember(t.string) label: string;
      constructor(label: string) {
        if (!label) throw new Error('no label');
        labels.push((this.label = label));
      }
    }
    expect(deserialize(Tag, '{"label":"a"}', json()).label).toBe('a');
    expect(labels).toEqual(['a']);
  });

  test('writing leaves a frozen value as it is', () => {
    @DataContract()
    class Canvas {
      @DataMember(Shape) shape = Object.freeze(new Disc());
    }
    const canvas = Object.freeze(new Canvas());
    expectDocuments(
      canvas,
      `<Canvas><shape ${XSI} xsi:type="Disc"><r>1</r></shape></Canvas>`,
      '{"shape":{"$type":"disc","r":1}}',
    );
    expect(Reflect.ownKeys(canvas.shape)).toEqual(['r']);
  });

  test('the root is polymorphic', () => {
    expect(deserialize(Shape, '{"$type":"disc","r":1}', json())).toStrictEqual(new Disc());
  });

  test('one converter serves a member, an attribute, an item, a key and a value', () => {
    const half = Fraction.fromString('1/2');
    @DataContract()
    class All {
      @XmlAttribute(Fraction) a = half;
      @DataMember(Fraction) m = half;
      @DataMember(t.array(Fraction)) l = [half];
      @DataMember(t.map(Fraction, Fraction)) d = new Map([[half, half]]);
    }
    expectDocuments(
      new All(),
      '<All a="1/2"><m>1/2</m><l><Fraction>1/2</Fraction></l><d><Entry><Key>1/2</Key><Value>1/2</Value></Entry></d></All>',
      '{"a":"1/2","m":"1/2","l":["1/2"],"d":{"1/2":"1/2"}}',
    );
  });

  test('a boolean is not read by truthiness', () => {
    const read = (text) => deserialize(t.boolean, `<on>${text}</on>`, xml({ rootName: 'on' }));
    expect([read('false'), read('0')]).toEqual([false, false]);
    expect(failure(() => read('no')).code).toBe('invalid-value');
  });

  test("a subclass's decorators leave its base alone", () => {
    @DataContract()
    class Base {
      @DataMember(t.int32) a = 1;
    }
    @DataContract()
    class Sub extends Base {
      @DataMember(t.int32) b = 2;
    }
    expect([new Sub(), make(Base, { b: 2 })].map((value) => serialize(value, json()))).toEqual([
      '{"a":1,"b":2}',
      '{"a":1}',
    ]);
  });
});

describe('XML text and structure', () => {
  @DataContract({ name: 'r' })
  class Row {
    @XmlAttribute(t.optional(t.string)) live;
    @DataMember(t.optional(t.nullable(t.string))) s;
    @DataMember(t.optional(t.decimal)) fee;
    @DataMember(t.optional(t.array(t.int32))) rows;
  }

  test.each([
    ['no type is guessed from text', { s: '04E2' }, '<r><s>04E2</s></r>'],
    ['a decimal keeps its scale', { fee: '2.50' }, '<r><fee>2.50</fee></r>'],
    ['entities are decoded once', { s: '&gt;' }, '<r><s>&amp;gt;</s></r>'],
    ['an attribute can be "true"', { live: 'true' }, '<r live="true"/>'],
    ['& is escaped before a semicolon', { s: 'R&D;' }, '<r><s>R&amp;D;</s></r>'],
    ['line breaks survive in an attribute', { live: 'p\r\nq' }, '<r live="p&#xD;&#xA;q"/>'],
    ['an empty string is not null', { s: '' }, '<r><s/></r>'],
    ['null is nil', { s: null }, `<r><s ${NIL}/></r>`],
    ['absent is undefined', {}, '<r/>'],
  ])('%s', (_, values, document) => {
    expectDocument(make(Row, values), xml(), document);
  });

  test('an indented empty list is empty', () => {
    expect(deserialize(Row, '<r><rows>\n </rows></r>', xml()).rows).toEqual([]);
  });

  test('a null unwrapped list writes no element and gains no item', () => {
    @DataContract()
    class Post {
      @XmlElement('tag', t.nullable(t.array(t.string))) tags = null;
    }
    expect(serialize(new Post(), xml())).toBe('<Post/>');
    expect(deserialize(Post, '<Post/>', xml()).tags).toEqual([]);
  });

  test('text content feeds a factory', () => {
    @DataContract({ name: 'len' })
    @Factory('unit', 'size')
    class Length {
      @XmlAttribute(t.string) unit;
      @XmlText(t.int32) size;
      constructor(unit, size) {
        Object.freeze(Object.assign(this, { unit, size }));
      }
    }
    expectDocument(new Length('m', 3), xml(), '<len unit="m">3</len>');
  });

  test('__proto__ is an ordinary key', () => {
    const record = JSON.parse('{"__proto__":{"a":1}}');
    const entry = (key, value) => `<Entry><Key>${key}</Key><Value>${value}</Value></Entry>`;
    const document = `<ArrayOfEntry>${entry('__proto__', entry('a', 1))}</ArrayOfEntry>`;
    for (const read of expectDocuments(
      record,
      document,
      '{"__proto__":{"a":1}}',
      t.record(t.record(t.int32)),
    )) {
      expect([Object.keys(read), read.a]).toEqual([['__proto__'], undefined]);
    }
  });
});
