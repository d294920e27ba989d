import { Readable } from 'node:stream';
import {
  DataContract,
  DataMember,
  deserialize,
  deserializeStream,
  json,
  KnownType,
  serialize,
  serializeStream,
  t,
  xml,
  XmlAttribute,
} from 'datacontract-ts';
import { bytes, dialects, make, XSI } from '../../main/test/support';

@KnownType(() => Rush)
class Order {
  @XmlAttribute(t.int32) id;
  @DataMember(t.optional(t.string)) note;
}
@DataContract()
class Rush extends Order {}

const order = (id, note) => make(Order, { id, note });
const orders = [order(1, 'é😀 ]}"</Order>\\'), order(2)];
const lines = json({ lines: true });

/** The items that came, and the error that ended them. */
async function drain(iterable) {
  const items = [];
  try {
    for await (const item of iterable) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

async function all(iterable) {
  const { items, error } = await drain(iterable);
  if (error) throw error;
  return items;
}

const written = async (...args) => (await all(serializeStream(...args))).join('');

/** The input whole, in single units, and cut in two at each place. */
function splits(input) {
  const places = Array.from({ length: input.length }, (_, at) => at);
  return [
    [input],
    places.map((at) => input.slice(at, at + 1)),
    ...places.map((at) => [input.slice(0, at), input.slice(at)]),
  ];
}

describe.each(dialects)('%s', (name, format) => {
  test.each([0, 2])('with no path and the indent %i, the document is that of a list', async (indent) => {
    for (const items of [orders, []]) {
      const text = await written(Order, items, format({ indent }));
      expect(text).toBe(serialize(items, format({ indent }), { type: t.array(Order) }));
      expect(await all(deserializeStream(Order, text, format()))).toEqual(items);
    }
  });

  test('a path is read back, also with subtypes and scalars', async () => {
    const options = { path: /json/i.test(name) ? 'a/b' : 'a/b/c' };
    const own = format(name === 'Newtonsoft.Json' ? { assemblyName: 'Shop' } : {});
    for (const [type, items] of [
      [Order, [make(Rush, { id: 1 }), order(2)]],
      [t.nullable(t.int64), [1n, null]],
    ])
      expect(
        await all(deserializeStream(type, await written(type, items, own, options), own, options)),
      ).toEqual(items);
  });
});

test.each([
  [
    xml({ declaration: true, defaultNamespace: 'urn:a', indent: 1 }),
    'Batch/Orders/O',
    '<?xml version="1.0" encoding="utf-8"?>\n<Batch xmlns="urn:a">\n <Orders>\n  <O id="1"/>\n  <O id="2"/>\n </Orders>\n</Batch>',
  ],
  [json({ indent: 1 }), 'Orders', '{\n "Orders": [\n  {\n   "id": 1\n  },\n  {\n   "id": 2\n  }\n ]\n}'],
  [json({ lines: true, indent: 2 }), undefined, '{"id":1}\n{"id":2}\n'],
])('%#: writes exactly this', async (format, path, text) => {
  expect(await written(Order, [order(1), order(2)], format, { path })).toBe(text);
});

test('ids count on from item to item, so the whole is a document', async () => {
  const format = json({ preserveReferences: true });
  const text = await written(Order, [order(1), order(2)], format);
  expect(text).toBe('[{"$id":"1","id":1},{"$id":"2","id":2}]');
  expect(deserialize(t.array(Order), text, format)).toHaveLength(2);
});

test.each([
  [
    xml(),
    'Batch/Orders/Order',
    `\ufeff\r\n<?xml version="1.0"?><!-- <Order> --><b:Batch xmlns:b="urn:b" ${XSI}><Order id="9"/><b:Orders xmlns="urn:o">\r\n` +
      '<Order id="1" x=">"><note>é😀 ]}"<![CDATA[</Order>]]>\\</note><Order/></Order><Other><Order id="8"/></Other>' +
      '<order id="2" xsi:type="Order"/></b:Orders></b:Batch>\n',
  ],
  [
    json(),
    'Orders',
    '\ufeff// [\n{"x":{"Orders":[9,"]",True]}, "\\u004frders" /* c */ : [{"id":1,/* } */"note":"é😀 ]}\\"</Order>\\\\"} , {"id":2,// "\n},],"y":-1.5}',
  ],
  [lines, undefined, '{"id":1,"note":"é😀 ]}\\"</Order>\\\\"}\r\n\n// c\n{"id":2}'],
  [
    json({ dialect: 'System.Text.Json' }),
    undefined,
    '{"$id":"1","$values":[{"id":1,"note":"é😀 ]}\\"</Order>\\\\"},{"id":2}]}',
  ],
])('%#: chunks may split anywhere', async (format, path, text) => {
  for (const input of [text, bytes(text), Buffer.from(text, 'utf16le')])
    for (const chunks of splits(input))
      expect(await all(deserializeStream(Order, chunks, format, { path }))).toEqual(orders);
});

test('a declared encoding is heeded', async () => {
  const input = bytes('<?xml version="1.0" encoding="Shift_JIS"?><r><s>', [0x93, 0xfa], '</s></r>');
  for (const chunks of splits(input))
    expect(await all(deserializeStream(t.string, chunks, xml()))).toEqual(['日']);
});

test.each([
  [
    xml(),
    undefined,
    '<r>\r\n<Order id="1"/>\r\n <Order id="x"/></r>',
    'invalid-value',
    'Order[1].id (line 3, column 9)',
  ],
  [
    xml(),
    undefined,
    '<r><Order id="1"/>\n<Order id="2"></r>',
    'syntax',
    '(line 2, column 15): expected </Order>, found </r>',
  ],
  [
    xml(),
    undefined,
    '<r><Order id="1"/>\n<Order id="2">',
    'syntax',
    '(line 2, column 15): the document ends too early',
  ],
  [
    xml(),
    undefined,
    '<r><Order id="1"/>\na & b</r>',
    'syntax',
    '(line 2, column 3): expected a reference after "&"',
  ],
  [
    xml(),
    undefined,
    '<r><Order id="1"/><Footer/></r>',
    'unknown-member',
    'choose the items with the option path',
  ],
  [xml(), undefined, '<r><Order id="1"/></r><r/>', 'syntax', 'only one root'],
  [xml(), undefined, bytes('<r><Order id="1"/>\né', [0xff], '</r>'), 'encoding', '(line 2, column 2)'],
  [
    xml({ limits: { maxBytes: 30 } }),
    undefined,
    `<r><Order id="1"/><Order id="2">${' '.repeat(40)}</Order></r>`,
    'too-large',
    'limits.maxBytes',
  ],
  [json(), undefined, '[\r\n{"id":1},\r\n {"id":"x"}]', 'invalid-value', 'Order[1].id (line 3, column 8)'],
  [json(), undefined, '[{"id":1}\n{"id":2}]', 'syntax', '(line 2, column 1): expected "," or "]", found "{"'],
  [json(), undefined, '[{"id":1},{"id":2', 'syntax', 'found the end of the document'],
  [json(), undefined, '[{"id":1}] x', 'syntax', 'expected the end of the document'],
  [json(), 'a', '{"a":[{"id":1}],\n"b":[tru]}', 'syntax', '(line 2, column 6): expected a value'],
  [json({ strict: true }), undefined, '[{"id":1},]', 'syntax', 'expected a value, found "]"'],
  [json({ limits: { maxDepth: 3 } }), 'a', '{"a":[{"id":1}],"b":[[[[]]]]}', 'too-deep', 'limits.maxDepth'],
  [
    json({ limits: { maxBytes: 10 } }),
    undefined,
    '[{"id":1},{"id":2,"note":"long"}]',
    'too-large',
    'limits.maxBytes',
  ],
  [lines, undefined, '{"id":1}\r\n\r\n{"id":2\r\n{"id":3}', 'syntax', 'Order[1]'],
])(
  '%#: the items before a fault come first, however the text is split',
  async (format, path, input, code, message) => {
    for (const chunks of splits(input)) {
      expect(await drain(deserializeStream(Order, chunks, format, { path }))).toMatchObject({
        items: [order(1)],
        error: { code, message: expect.stringContaining(message) },
      });
    }
  },
);

test.each([
  [xml(), 'Orders/Order', '<Batch><Orders/></Batch>', 'expected the root element <Orders>, found <Batch>'],
  [
    xml(),
    'Batch/Order/Order',
    '<Batch><Orders/></Batch>',
    'expected "Order" of the path, found "Orders"; did you mean "Orders"?',
  ],
  [xml(), 'Batch/Ordre', '<Batch><Order/></Batch>', 'did you mean "Order"?'],
  [xml(), undefined, '[]', 'read it with json()'],
  [xml(), undefined, '', 'found an empty document'],
  [json(), 'Items', '{"a":1}', 'expected "Items" of the path, found "a"'],
  [json(), undefined, '{"a":[]}', 'give the key of the items as path, or set lines'],
  [json(), undefined, '<a/>', 'read it with xml()'],
])('%#: a path that leads nowhere is an error', async (format, path, text, message) => {
  await expect(all(deserializeStream(Order, text, format, { path }))).rejects.toThrow(message);
});

test('an invalid item is named by its index on writing', async () => {
  expect(await drain(serializeStream(Order, [order(1), order('x')], lines))).toMatchObject({
    items: ['{"id":1}\n'],
    error: { path: 'Order[1].id' },
  });
});

test('wrong arguments are refused at the call', () => {
  expect(() => deserializeStream(Order, 5, json())).toThrow('expected a stream or an iterable, found 5');
  expect(() => deserializeStream(Order, [], json(), { pth: 'a' })).toThrow('did you mean "path"?');
  expect(() => deserializeStream(Order, [], lines, { path: 'a' })).toThrow('no path for JSON Lines');
  expect(() => serializeStream(Order, [], xml(), { path: 'Order' })).toThrow(
    'a path from the root to the items',
  );
});

describe.each([
  [
    'an iterable',
    (state) =>
      (function* () {
        try {
          for (;;) yield state.next();
        } finally {
          state.close();
        }
      })(),
  ],
  [
    'a Node stream',
    (state) =>
      new Readable({
        objectMode: true,
        highWaterMark: 0,
        read() {
          this.push(state.next());
        },
      }).on('close', state.close),
  ],
  [
    'a web stream',
    (state) =>
      new ReadableStream(
        { pull: (controller) => controller.enqueue(state.next()), cancel: state.close },
        { highWaterMark: 0 },
      ),
  ],
])('%s', (_, sourceOf) => {
  function endless(value) {
    const next = jest.fn(() => value);
    let close;
    const closed = new Promise((resolve) => (close = () => resolve(true)));
    return { source: sourceOf({ next, close }), next, closed };
  }

  test.each([
    ['reading', deserializeStream, '{"id":1}\n'],
    ['writing', serializeStream, order(1)],
  ])('is pulled only as needed in %s, and closed on leaving the loop', async (_, verb, value) => {
    const { source, next, closed } = endless(value);
    const results = [];
    for await (const result of verb(Order, source, lines)) if (results.push(result) === 3) break;
    expect(await closed).toBe(true);
    expect(next.mock.calls.length).toBeLessThanOrEqual(4);
  });

  test('is closed by a fault', async () => {
    const { source, closed } = endless('{"id":[]}\n');
    await expect(all(deserializeStream(Order, source, lines))).rejects.toThrow('expected an integer');
    expect(await closed).toBe(true);
  });

  test('is closed by a signal, also within a chunk', async () => {
    const { source, closed } = endless('{"id":1}\n{"id":2}\n');
    const controller = new AbortController();
    const items = deserializeStream(Order, source, lines, { signal: controller.signal });
    await items.next();
    controller.abort('stop');
    await expect(items.next()).rejects.toBe('stop');
    expect(await closed).toBe(true);
  });
});

test('a signal ends the wait for a stalled source', async () => {
  const source = new Readable({ read() {} });
  const controller = new AbortController();
  const waiting = deserializeStream(Order, source, xml(), { signal: controller.signal }).next();
  setImmediate(() => controller.abort());
  await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
  expect(source.destroyed).toBe(true);
});

test("the source's own error passes as it is", async () => {
  const error = new Error('disk');
  const source = new Readable({
    read() {
      this.destroy(error);
    },
  });
  await expect(all(deserializeStream(Order, source, json()))).rejects.toBe(error);
});
