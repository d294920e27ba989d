// An empty list or a bare base class is never the reading of a document that plainly holds more.
import {
  DataContract,
  DataMember,
  deserialize,
  deserializeStream,
  ExtensionData,
  fromPlain,
  json,
  KnownType,
  patch,
  t,
  validate,
  xml,
  XmlArray,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
} from 'datacontract-ts';
import { failure, make } from '../../main/test/support';

/** Reading, validating and patching all give the one fault. */
function expectLoss(type, document, format, code, message) {
  const error = failure(() => deserialize(type, document, format));
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
  expect(validate(type, document, format)).toEqual([error]);
  return error;
}

function heard(type, document, format) {
  const names = [];
  return [deserialize(type, document, format({ onUnknown: ({ name }) => names.push(name) })), names];
}

class Line {
  @XmlAttribute(t.string) sku = '';
}
class Post {
  @DataMember(t.array(t.string)) tags = [];
  @DataMember(t.set(t.int32)) ids = new Set();
  @DataMember(t.array(Line)) lines = [];
  @DataMember(t.array(t.array(t.int32))) grid = [];
  @DataMember(t.record(t.string)) properties = {};
  @XmlElement('note', t.array(t.string)) notes = [];
}

describe('a list', () => {
  test('with items of another name is refused, and the error names the cure', () => {
    const document = '<Post>\n<tags><tag>a</tag></tags></Post>';
    const error = expectLoss(Post, document, xml(), 'unknown-member', "@XmlArrayItem('tag')");
    expect(error).toMatchObject({ path: 'Post.tags', line: 2, column: 7 });
    expect(failure(() => patch(document, new Post(), xml()))).toEqual(error);
  });

  test.each([
    ['<ids><id>1</id></ids>', "@XmlArrayItem('id')"],
    ['<lines><item sku="a"/></lines>', "@XmlArrayItem('item')"],
    ['<grid><ArrayOfInt><n>1</n></ArrayOfInt></grid>', 'nestingLevel'],
    ['<properties><a>1</a></properties>', 'expected <Entry> for each item, found <a>'],
    ['<tags>a, b</tags>', 'found the text "a, b"'],
    ['<lines sku="a"/>', "@XmlElement('lines')"],
    ['<Line sku="a"/>', "@XmlElement('Line')"],
    ['<notes><note>a</note></notes>', "@XmlArray('notes') and @XmlArrayItem('note')"],
    [
      '<tags><string xmlns="urn:a">a</string></tags>',
      'in no namespace, found it only in the namespace "urn:a"',
    ],
    ['<tags xmlns="urn:a"><string>a</string></tags>', '"urn:a"'],
  ])('is not empty for %s', (content, message) => {
    expectLoss(Post, `<Post>${content}</Post>`, xml(), 'unknown-member', message);
    expect(heard(Post, `<Post>${content}</Post>`, xml)[1]).not.toEqual([]);
  });

  test.each(['<tags/>', '<tags> <!-- none --> </tags>', '<tags><clear/></tags>', '<other><a>1</a></other>'])(
    'is empty for %s',
    (content) => expect(deserialize(Post, `<Post>${content}</Post>`, xml())).toEqual(new Post()),
  );

  test('skips what stands beside its items', () => {
    const document = '<Post><tags><count>1</count><string>a</string></tags></Post>';
    expect(deserialize(Post, document, xml()).tags).toEqual(['a']);
  });

  test('whose items the user has named is empty beside other elements', () => {
    class Sources {
      @XmlArray() @XmlArrayItem('add', Line) all;
    }
    for (const content of ['<clear/>', '<remove key="a"/>'])
      expect(deserialize(Sources, `<Sources><all>${content}</all></Sources>`, xml()).all).toEqual([]);
  });

  test('whose items the user has named is told from a member of that name', () => {
    class Book {
      @XmlArrayItem('name', t.string) authors = [];
    }
    expect(deserialize(Book, '<Book><name>a</name></Book>', xml())).toEqual(new Book());
    expectLoss(
      Book,
      '<Book><name>a</name><name>b</name></Book>',
      xml(),
      'unknown-member',
      "@XmlElement('name')",
    );
    const wrapped = '<Book><authors><all><name>a</name></all></authors></Book>';
    expectLoss(Book, wrapped, xml(), 'unknown-member', 'found it inside <all>');
  });

  test.each([
    ['<R><Rows><Page><Row/></Page></Rows></R>', 'R/Rows/Row', '"Page/Row"'],
    ['<R><All><Row/></All></R>', 'R/Row', '"All/Row"'],
  ])('as a stream is not empty for %s', async (document, path, end) => {
    await expect(deserializeStream(Line, [document], xml(), { path }).next()).rejects.toThrow(
      `the path ends with ${end}`,
    );
  });

  test.each([
    ['<R><Header id="1"><a/></Header></R>', 'R/Row'],
    ['<R><Rows><clear/></Rows></R>', 'R/Rows/Row'],
  ])('as a stream is empty for %s', async (document, path) => {
    expect(await deserializeStream(Line, [document], xml(), { path }).next()).toEqual({ done: true });
  });

  test('whose wrapper is an item names the cure for that', () => {
    @DataContract({ members: { link: t.string } })
    class Item {}
    @DataContract({ members: { item: t.array(Item) } })
    class Feed {}
    expectLoss(Feed, '<Feed><item><link>a</link></item></Feed>', xml(), 'unknown-member', 'use @XmlElement');
  });

  test('as the root is held to the same', () => {
    const document = '<ArrayOfString><item>a</item></ArrayOfString>';
    expectLoss(t.array(t.string), document, xml(), 'unknown-member', 'found <item>');
    expect(heard(t.array(t.string), document, xml)).toEqual([[], ['item']]);
  });

  test('in a stream is held to the same', async () => {
    const items = deserializeStream(Post, ['<a><Post><tags><tag>a</tag></tags></Post></a>'], xml());
    await expect(items.next()).rejects.toThrow("@XmlArrayItem('tag')");
  });

  test('with a forgotten clrNamespace names both namespaces', () => {
    const base = 'http://schemas.datacontract.org/2004/07/';
    @DataContract({ members: { Sku: t.string } })
    class Item {}
    @DataContract({ clrNamespace: 'Shop', members: { Items: t.array(Item) } })
    class Order {}
    const document = `<Order xmlns="${base}Shop"><Items><Item><Sku>a</Sku></Item></Items></Order>`;
    const format = xml({ dialect: 'DataContractSerializer' });
    const { message } = expectLoss(Order, document, format, 'unknown-member', `"${base}Shop"`);
    expect(message).toContain(`"${base}"`);
  });

  test('that was declared as one object is refused', () => {
    @DataContract({ members: { lines: Line } })
    class Order {}
    expectLoss(Order, '<Order><lines><Line sku="a"/></lines></Order>', xml(), 'unknown-member', 't.array');
    const two = '<Order><lines><item sku="a"/><item sku="b"/></lines></Order>';
    expectLoss(Order, two, xml(), 'unknown-member', "t.array, and name its items with @XmlArrayItem('item')");
    expectLoss(Order, '{"lines":[{"sku":"a"}]}', json(), 'invalid-value', 't.array');
  });
});

describe('a base class', () => {
  @KnownType(() => Disc, { discriminator: 'disc' })
  class Shape {
    @DataMember(t.int32) x = 0;
  }
  class Disc extends Shape {
    @DataMember(t.int32) radius = 0;
    @XmlAttribute(t.string) fill = '';
  }
  const shapes = t.array(Shape);

  test.each([
    [json, '[{"radius":1}]', '"$type":"disc"', 'radius'],
    [xml, '<ArrayOfShape><Shape><radius>1</radius></Shape></ArrayOfShape>', 'xsi:type="Disc"', 'radius'],
    [json, '[{"disc":{"radius":1}}]', '"$type":"disc"', 'disc'],
    [xml, '<ArrayOfShape><Shape><Disc/></Shape></ArrayOfShape>', 'xsi:type="Disc"', 'Disc'],
    [xml, '<ArrayOfShape><Shape fill="red"/></ArrayOfShape>', 'xsi:type="Disc"', 'fill'],
  ])("is not built from a subtype's members: %#", (format, document, tag, name) => {
    expect(expectLoss(shapes, document, format(), 'unknown-type', tag).path).toBe('Shape[0]');
    expect(heard(shapes, document, format)).toStrictEqual([[new Shape()], [name]]);
  });

  test('nor from plain values, nor at the root', () => {
    expect(failure(() => fromPlain(shapes, [{ radius: 1 }])).code).toBe('unknown-type');
    expectLoss(Shape, '{"x":1,"radius":1}', json(), 'unknown-type', '"$type":"disc"');
    expectLoss(Shape, '<Shape><radius>1</radius></Shape>', xml(), 'unknown-type', 'xsi:type');
  });

  test("keeps no list from an item that has a subtype's name", () => {
    const document = '<ArrayOfShape><Shape/><Disc><radius>1</radius></Disc></ArrayOfShape>';
    expectLoss(shapes, document, xml(), 'unknown-member', 'add @XmlArrayItem(Disc)');
    class Sheet {
      @XmlElement('Shape', shapes) all;
    }
    const flat = '<Sheet><Shape/><Disc fill="red"/></Sheet>';
    expectLoss(Sheet, flat, xml(), 'unknown-member', 'add @XmlElement(Disc)');
  });

  test('is built beside members that no subtype has, and as .NET builds it', () => {
    const base = [make(Shape, { x: 1 })];
    expect(deserialize(shapes, '[{"x":1,"other":2}]', json())).toStrictEqual(base);
    expect(deserialize(shapes, '[{"x":1,"radius":2}]', json({ dialect: 'System.Text.Json' }))).toStrictEqual(
      base,
    );
  });

  test('is built where it keeps the rest', () => {
    @KnownType(() => Sub)
    class Keeper {
      @ExtensionData() extra;
    }
    @DataContract({ members: { radius: t.int32 } })
    class Sub extends Keeper {}
    expect(deserialize(Keeper, '{"radius":1}', json()).constructor).toBe(Keeper);
  });
});

test('text in the place of all members of an object', () => {
  class Size {
    @DataMember(t.int32) width = 1;
  }
  const error = expectLoss(Size, '<Size> 5 </Size>', xml(), 'unknown-member', 'found only the text "5"');
  expect(error.column).toBe(8);
  expect(deserialize(Size, '<Size>about <width>5</width></Size>', xml()).width).toBe(5);
  expect(heard(Size, '<Size>5</Size>', xml)).toEqual([new Size(), ['#text']]);
});
