import {
  DataContract,
  DataMember,
  deserialize,
  ExtensionData,
  Factory,
  json,
  KnownType,
  patch,
  t,
  Upgrade,
  xml,
  XmlAttribute,
  XmlElement,
  XmlText,
} from 'datacontract-ts';
import { bytes, failure, make, XSI } from '../../main/test/support';
import { edited, expectPatch } from './support';

class Row {
  @XmlAttribute(t.string) id;
  @DataMember(t.optional(t.int32)) n;
}
class Config {
  @XmlAttribute(t.optional(t.string)) mode;
  @DataMember({ type: t.optional(t.nullable(t.string)), aliases: ['title'] }) name;
  @DataMember(t.int32) port = 80;
  @DataMember(t.optional(t.int64)) size;
  @DataMember(t.optional(t.array(t.string))) tags;
  @DataMember(t.optional(t.array(Row))) rows;
}
const row = (id, n) => make(Row, { id, n });

const check = (format, marked, edit, type = Config) => expectPatch(type, format, marked, edit);

test.each([
  [
    'a value, among comments and unknown members',
    '// a\n{ "x" : [1], /* b */ "port" : «1¦2» , // c\n}\n',
    { port: 2 },
  ],
  ['an alias and another case', '{"title":"«a¦b»","PORT":«1¦2»}', { name: 'b', port: 2 }],
  ['other spellings stay', '{"port":1.0,"name":"\\u0061","mode":"«a¦b»"}', { mode: 'b' }],
  ['quotes or none', '{"port":"«1¦2»","size":«1¦9007199254740993»}', { port: 2, size: 9007199254740993n }],
  ['an absent default stays absent', '{"name":"«a¦b»"}', { name: 'b' }],
  ['an absent default that changes', '{\r\n\t"name": "a"«¦,» // x«¦\r\n\t"port": 1»\r\n}', { port: 1 }],
  ['a member in the middle', '{ "mode": "a", «¦"name": "b", »"port": 1 }', { name: 'b' }],
  ['a first member', '{\n«¦  "mode": "a",\n»  // p\n  "port": 1\n}', { mode: 'a' }],
  ['into an empty object', '{«¦\n  "tags": [\n    "a"\n  ]\n»}\n', { tags: ['a'] }],
  ['a trailing comma goes on', '{\n  "port": 1,«¦\n  "size": "2",»\n}', { size: 2n }],
  [
    'the last member goes, its comments stay',
    '{\n  "port": 1«,¦»\n  // above\n  «"size": 2 ¦»// beside\n}',
    { size: undefined },
  ],
  ['the first member goes', '{«"mode":"a", ¦»"port":1}', { mode: undefined }],
  ['an item in a row', '{"tags": [«¦"0", »"a", «¦"x", »"b"«¦, "z"»]}', { tags: ['0', 'a', 'x', 'b', 'z'] }],
  ['a second item', '{"tags": ["a"«¦, "b"»]}', { tags: ['a', 'b'] }],
  ['all items go', '{"tags": [«\n  "a",\n  "b"\n¦»]}', { tags: [] }],
  [
    'null becomes a tree',
    '{\n    "rows": «null¦[\n        {\n            "id": "a"\n        }\n    ]»\n}',
    { rows: [row('a')] },
  ],
  [
    'a row like its neighbour',
    '{"rows": [\n  { "id": "a" }«¦,\n  { "id": "b", "n": 1 }»\n]}',
    { rows: [row('a'), row('b', 1)] },
  ],
  [
    'an item keeps its unknown members when one before it goes',
    '{"rows":[«{"id":"a","x":1,"n":1},¦»{"id":"b","x":2,"n":«2¦3»}]}',
    { rows: [row('b', 3)] },
  ],
  [
    'items move with their comments',
    '{"rows":[\n«  {"id":"a"}, // A\n¦»  {"id":"b"},\n  {"id":"c","x":1}«¦,\n  {"id":"a"} // A»\n]}',
    { rows: [row('b'), row('c'), row('a')] },
  ],
  [
    'nothing ends up in a comment',
    '{"tags":[«"a", // A\n¦»"b","c"«¦,\n"a" // A\n»]}',
    { tags: ['b', 'c', 'a'] },
  ],
])('JSON: %s', (_, marked, edit) => check(json(), marked, edit));

test('JSON: single quotes stay', () => {
  check(json({ dialect: 'Newtonsoft.Json' }), "{name: '«a¦it\\'s \"x\"»'}", { name: 'it\'s "x"' });
});

test.each([
  [
    'a value, among comments and unknown members',
    '<?xml version="1.0"?>\n<!-- a --><Config x = \'1\'><y/> <port >«1¦2»</port ></Config>\n',
    { port: 2 },
  ],
  [
    'an alias and another case',
    '<config MODE="«a¦b»"><title>«a¦b»</title><Port>«1¦2»</Port></config>',
    { mode: 'b', name: 'b', port: 2 },
  ],
  ['quotes', "<Config mode = '«a¦&apos;\"&lt;»' />", { mode: '\'"<' }],
  [
    'spaces and comments in a value',
    '<Config><port>\n <!-- a --> «1¦2» <!-- b -->\n</port></Config>',
    { port: 2 },
  ],
  ['spaces that belong to a string', '<Config><name>« a ¦b»</name></Config>', { name: 'b' }],
  ['CDATA', '<Config><name><![CDATA[«a¦<b>»]]></name></Config>', { name: '<b>' }],
  ['line ends in a value', '<Config>\r\n<name>«a¦b\r\n&amp;»</name></Config>', { name: 'b\n&' }],
  ['an empty element gets text', '<Config><name« /¦>a</name»></Config>', { name: 'a' }],
  ['text goes, its comment stays', '<Config><name>«a¦»<!-- x --></name></Config>', { name: '' }],
  ['an attribute comes', "<Config«¦ mode='a'» x='1'/>", { mode: 'a' }],
  ['a first attribute comes', '<Config«¦ mode="a"» />', { mode: 'a' }],
  ['an attribute goes', '<Config\n  x="1"«\n  mode="a"¦»\n/>', { mode: undefined }],
  [
    'an element comes',
    '<Config>\r\n\t<name>a</name> <!-- x -->«¦\r\n\t<tags>\r\n\t\t<string>b</string>\r\n\t</tags>»\r\n</Config>',
    { tags: ['b'] },
  ],
  [
    'an element goes',
    '<Config>\n  <!-- x -->«\n  <size>1</size>¦»\n  <port>1</port>\n</Config>',
    { size: undefined },
  ],
  [
    'into an empty list',
    '<Config>\n  <tags« /¦>\n    <string>a</string>\n  </tags»>\n</Config>',
    { tags: ['a'] },
  ],
  ['a value becomes nil', `<Config><name«>a</name¦ xsi:nil="true" ${XSI}/»></Config>`, { name: null }],
  [
    "nil under the document's prefix",
    `<Config ${XSI.replace('xsi', 'i')}><name«>a</name¦ i:nil="true"/»></Config>`,
    { name: null },
  ],
  ['nil becomes a value', `<Config ${XSI}><name« xsi:nil="true"/¦>a</name»></Config>`, { name: 'a' }],
  [
    'a row like its neighbour',
    "<Config><rows>\n  <Row id='a'><n>1</n></Row>«¦\n  <Row id='b'><n>2</n></Row>»\n</rows></Config>",
    { rows: [row('a', 1), row('b', 2)] },
  ],
  [
    'items move with all that they hold',
    '<Config><rows>«\n <!-- A -->\n <Row id="a" x="1" />¦»\n <Row id="b" />\n <Row id="c" />«¦\n <!-- A -->\n <Row id="a" x="1" />»\n</rows></Config>',
    { rows: [row('b'), row('c'), row('a')] },
  ],
])('XML: %s', (_, marked, edit) => check(xml(), marked, edit));

test("XML: new elements take the document's prefix", () => {
  check(
    xml({ defaultNamespace: 'urn:c' }),
    '<c:Config xmlns:c="urn:c"><c:port>1</c:port>«¦<c:size>2</c:size>»</c:Config>',
    { size: 2n },
  );
});

test('XML: a new item joins its unwrapped list, wherever the user has put that', () => {
  class Flat {
    @XmlElement(t.int32) a;
    @XmlElement('i', t.array(t.int32)) items;
  }
  check(xml(), '<Flat>«¦<i>0</i>»<i>1</i><a>1</a></Flat>', { items: [0, 1] }, Flat);
});

test('XML: mixed content gains no white space', () => {
  class Bold {
    @XmlText(t.string) text;
  }
  class Line {
    @XmlText(t.string) @XmlElement('b', Bold) parts;
  }
  const edit = ({ parts }) => parts.splice(2, 1, ' d', make(Bold, { text: 'e' }));
  check(xml(), '<Line>a\n <b>b</b><!-- x --> «c¦d»«¦<b>e</b>»</Line>', edit, Line);
  check(xml(), '<Line«/¦><b>e</b></Line»>\n', { parts: [make(Bold, { text: 'e' })] }, Line);
});

test('a subtype changes', () => {
  @KnownType(() => Disc)
  @KnownType(() => Box)
  class Shape {
    @DataMember(t.int32) x = 1;
  }
  @DataContract({ members: { r: t.int32 } })
  class Disc extends Shape {}
  @DataContract({ members: { w: t.int32 } })
  class Box extends Shape {}
  const box = make(Box, { w: 3 });
  expect(patch('{"$type":"Disc", /* x */ "x":1,"r":2}', box, json(), { type: Shape })).toBe(
    '{"$type":"Box", /* x */ "x":1, "w":3}',
  );
  expect(patch('<Disc><!-- x --><x>1</x><r>2</r></Disc>', box, xml(), { type: Shape })).toBe(
    `<Shape xsi:type="Box" ${XSI}><!-- x --><x>1</x><w>3</w></Shape>`,
  );
});

test('a factory that sorts', () => {
  class Sorted {
    @DataMember(t.array(t.int32)) items;
    @Factory('items')
    static of(items) {
      return make(Sorted, { items: items.toSorted() });
    }
  }
  expect(patch('{"items":[3,1,2], "x":0}', Sorted.of([1, 2, 4]), json())).toBe('{"items":[1,2,4], "x":0}');
});

test('an old version is upgraded in place, but only if the value changes', () => {
  @DataContract({ name: 'Doc', members: { a: t.int32, seconds: t.int32 } })
  class V1 {}
  @DataContract({ version: 2, members: { a: t.int32, ms: t.int32 } })
  @Upgrade(V1, ({ a, seconds }) => make(Doc, { a, ms: seconds * 1000 }))
  class Doc {}
  check(json(), '{"a":1,"seconds":2}', {}, Doc);
  check(json(), '{«¦"$version":2,»"a":«1¦5»,«"seconds":2¦"ms":2000»,"x":0}', { a: 5 }, Doc);
  check(
    xml(),
    '<Doc«¦ contractVersion="2"»><!-- x --><a>«1¦5»</a>«<seconds>2</seconds>¦<ms>2000</ms>»<y/></Doc>',
    { a: 5 },
    Doc,
  );
});

test('unknown members stay, whether the new value carries its extension data or not', () => {
  class Keeper {
    @DataMember(t.int32) a;
    @ExtensionData() extra;
  }
  for (const edit of [{ a: 2 }, { a: 2, extra: undefined }]) {
    check(json(), '{"x": [ 1 ], "a":«1¦2»}', edit, Keeper);
    check(xml(), '<Keeper x="1"><y> <z/> </y><a>«1¦2»</a></Keeper>', edit, Keeper);
  }
});

test('ids that the user chose are renumbered only when they must be', () => {
  @DataContract({ isReference: true, members: { n: t.int32 } })
  class Item {}
  const text = '[{"$id":"2","n":1},{"$ref":"2"}]';
  check(json(), text.replace('1', '«1¦5»'), ([item]) => (item.n = 5), t.array(Item));
  const added = edited(t.array(Item), text, json(), (items) => items.push(make(Item, { n: 2 })));
  expect(added).toBe('[{"$id":"1","n":1},{"$ref":"1"},{"$id":"2","n":2}]');
});

describe('bytes keep their encoding', () => {
  const utf16be = (text) => Uint8Array.from(Buffer.from(text, 'utf16le').swap16());
  const declared = (label, ...content) =>
    bytes(`<?xml version="1.0" encoding="${label}"?><Config><!--`, ...content, '</Config>');

  test.each([
    ['UTF-8 with a mark', bytes('\ufeff{"name":"a"}'), bytes('\ufeff{"name":"é€日"}'), json()],
    ['UTF-16', utf16be('\ufeff{"name":"a"}'), utf16be('\ufeff{"name":"é€日"}'), json()],
    [
      'the option',
      bytes('{"name":"a"}'),
      bytes('{"name":"', [0xe9, 0x80], '\\u65e5"}'),
      json({ encoding: 'cp1252' }),
    ],
    [
      'windows-1252',
      declared('windows-1252', [0x93], '--><name><![CDATA[a]]></name>'),
      declared('windows-1252', [0x93], '--><name>', [0xe9, 0x80], '&#x65E5;</name>'),
      xml(),
    ],
    [
      'Shift_JIS, with the second spelling of a character',
      declared('Shift_JIS', [0x87, 0x90], '--><name>a</name>'),
      declared('Shift_JIS', [0x87, 0x90], '--><name>&#xE9;&#x20AC;', [0x93, 0xfa], '</name>'),
      xml(),
    ],
  ])('%s', (_, original, expected, format) => {
    expect(edited(Config, original, format, { name: 'é€日' })).toEqual(expected);
    expect(edited(Config, original, format, {})).toBe(original);
  });

  test.each([
    ['ISO-8859-1', '5 € é', ['5 &#x20AC; ', [0xe9]]],
    ['ISO-8859-9', '“ğ”', ['&#x201C;', [0xf0], '&#x201D;']],
    ['US-ASCII', 'café', ['caf&#xE9;']],
    ['GB2312', '镕中', ['&#x9555;', [0xd6, 0xd0]]],
    ['GBK', '镕', [[0xe9, 0x46]]],
    ['GB18030', '€', [[0xa2, 0xe3]]],
    ['EUC-KR', '똠가', ['&#xB620;', [0xb0, 0xa1]]],
    ['Shift_JIS', '①日', ['&#x2460;', [0x93, 0xfa]]],
  ])('and %s gets a reference for what it lacks of %s', (label, name, content) => {
    expect(edited(Config, declared(label, '--><name>a</name>'), xml(), { name })).toEqual(
      declared(label, '--><name>', ...content, '</name>'),
    );
  });

  test('and UTF-8 under the label US-ASCII is read, and stays', () => {
    const original = declared('US-ASCII', '--><name>café</name><port>1</port>');
    expect(deserialize(Config, original, xml()).name).toBe('café');
    expect(edited(Config, original, xml(), { port: 2 })).toEqual(
      declared('US-ASCII', '--><name>café</name><port>2</port>'),
    );
  });

  test('and a string keeps its mark', () => check(json(), '\ufeff{"port":«1¦2»}', { port: 2 }));
});

test('a damaged original and an invalid value are errors', () => {
  expect(failure(() => patch('{\n"port":}', new Config(), json()))).toMatchObject({
    code: 'syntax',
    line: 2,
  });
  expect(failure(() => patch('{}', make(Config, { port: 0.5 }), json())).path).toBe('Config.port');
});

describe('where reading changes what the document says, untouched values keep their text', () => {
  const AT = '2024-01-31T10:00:00.1234567+02:00';
  const edited = (type, text, format, edit) => {
    const value = deserialize(type, text, format);
    edit(value);
    return patch(text, value, format);
  };

  @DataContract({ name: 'A', members: { tags: t.set(t.string), at: Date, wait: t.int32 } })
  class Tagged {
    wait = 30;
  }
  test.each([
    ['"a","a","b"', (tags) => tags.add('c'), '"a","a","b","c"'],
    ['"a","b", /* twice */ "b"', (tags) => tags.add('c'), '"a","b","c", /* twice */ "b"'],
    ['"a","a","b"', (tags) => tags.delete('b'), '"a","a"'],
    ['"a","a","a","a","a","a","a","b"', (tags) => tags.delete('a'), '"b"'],
  ])('a set with repeats: %s', (before, edit, after) => {
    const inJson = (items) => `{"tags":[${items}],"at":"${AT}"}`;
    expect(edited(Tagged, inJson(before), json(), ({ tags }) => edit(tags))).toBe(inJson(after));
  });

  test('in XML', () => {
    const inXml = (more) =>
      `<A><tags><string>a</string><string>a</string><string by="me">b</string>${more}</tags><at>${AT}</at></A>`;
    expect(edited(Tagged, inXml(''), xml(), ({ tags }) => tags.add('c'))).toBe(inXml('<string>c</string>'));
  });

  test('objects that a factory sorts', () => {
    @DataContract({ members: { id: t.int32, name: t.string, at: Date } })
    class Event {}
    class Log {
      @DataMember(t.array(Event)) events;
      @Factory('events')
      static of(events) {
        return make(Log, { events: events.toSorted((a, b) => a.id - b.id) });
      }
    }
    const event = (id) => `{"id":${id},"name":"n${id}","at":"${AT}","x":${id}}`;
    const log = (...ids) => `{"events":[${ids.map(event).join()}]}`;
    expect(edited(Log, log(3, 1, 2), json(), ({ events }) => events.shift())).toBe(log(2, 3));
  });

  test('members that a factory reduces', () => {
    @DataContract({ members: { n: t.int32, d: t.int32, at: Date } })
    class Ratio {
      @Factory()
      static of({ n, d, at }) {
        return make(Ratio, n % 2 || d % 2 ? { n, d, at } : { n: n / 2, d: d / 2, at });
      }
    }
    expect(edited(Ratio, `{"n":2,"d":4,"at":"${AT}"}`, json(), (ratio) => (ratio.n = 3))).toBe(
      `{"n":3,"d":2,"at":"${AT}"}`,
    );
  });
});
