import { TextBuilder } from '@datacontract/core';
import { END_OF_INPUT, START, TEXT_TOKEN, XmlCursor } from '@datacontract/xml';
import { defineContract, deserialize, Factory, json, serialize, t, validate, xml } from 'datacontract-ts';
import fc from 'fast-check';
import { dialects, failure, make } from '../../main/test/support';
import { text, typedValue } from '../../main/test/support/arbitraries';
import { SaxesTokens } from '../../xml/src/read/tokens';
import { checkShortcuts, seeds } from '../../fuzz/test/check';
import { withoutShortcuts } from '../../fuzz/test/general';
import { mutate, randomOf } from '../../fuzz/test/mutate';
import { Line, lineOf, Shop, shop } from '../../fuzz/test/shop';

const SEEDED = { seed: 20261221, numRuns: 1500 };
const RULES = { maxDepth: 4, maxAttributes: 3, isStrict: false, allowsControlCharacters: false };

function tokensOf(document, rules = RULES) {
  const cursor = new XmlCursor(document, rules);
  const tokens = [];
  try {
    for (let kind = cursor.next(); kind !== END_OF_INPUT; kind = cursor.next()) {
      const { name, namespace, prefix, attributes, text, mark } = cursor;
      tokens.push([
        mark,
        kind === START ? { name, namespace, prefix, attributes } : kind === TEXT_TOKEN && text,
      ]);
    }
    return tokens;
  } catch (error) {
    return { refused: error.code };
  }
}

function usesSaxes(work) {
  const spy = jest.spyOn(SaxesTokens.prototype, 'next');
  work();
  const isUsed = spy.mock.calls.length > 0;
  spy.mockRestore();
  return isUsed;
}

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (part, maxLength = 3) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const space = oneOf('', '', ' ', '\r\n\t');
const name = oneOf('a', 'b1', 'p:a', 'x.y-z', 'é', 'aé', 'p:é', '_', 'xml:a', 'a·', '𐀀');
const characters = joined(
  oneOf(
    ...'x >]é😀\r\n\t\u0085\u2028',
    '\r\n',
    ']]',
    '&amp;',
    '&lt;',
    '&apos;',
    '&#13;',
    '&#x9;',
    '&#x1F600;',
    '&#065;',
  ),
);
const remark = oneOf('<!---->', '<!-- a-b <c> & -->', '<?p?>', '<?xml-stylesheet href="a?b"?>', '<?é x?>');
const attribute = fc
  .tuple(name, space, oneOf('"', "'"), characters)
  .map(([key, gap, quote, value]) => ` ${key}${gap}=${gap}${quote}${value}${quote}`);
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      name,
      joined(fc.oneof(attribute, oneOf(' xmlns="urn:b"', ' xmlns:p="urn:c"')), 2),
      space,
      fc.option(tie('content')),
    )
    .map(([tag, attributes, gap, content]) =>
      content === null
        ? `<${tag}${attributes}${gap}/>`
        : `<${tag}${attributes}${gap}>${content}</${tag}${gap}>`,
    ),
  content: joined(
    fc.oneof(
      { depthSize: 'small' },
      characters,
      remark,
      characters.map((raw) => `<![CDATA[${raw}]]>`),
      tie('element'),
    ),
  ),
}));
const document = fc
  .tuple(
    oneOf(
      '',
      '<?xml version="1.0"?>',
      "\n<?xml version='1.0' encoding='utf-8' standalone='no' ?>",
      '<?xml version="1.1"?>',
    ),
    joined(fc.oneof(space, remark)),
    oneOf('', '', '<!DOCTYPE r>', '<!DOCTYPE r PUBLIC "-//a//EN" "r.dtd">', '<!DOCTYPE r [<!ENTITY e "x">]>'),
    joined(element),
    joined(fc.oneof(space, remark)),
  )
  .map(
    ([declaration, before, doctype, content, after]) =>
      `${declaration}${before}${doctype}<r xmlns:p="urn:a">${content}</r>${after}`,
  );

describe('the scanner and saxes give the same tokens, or both refuse', () => {
  const expectSame = (input, rules) =>
    expect(tokensOf(input, rules)).toEqual(withoutShortcuts(() => tokensOf(input, rules)));
  const rules = fc
    .record({ isStrict: fc.boolean(), allowsControlCharacters: fc.boolean() })
    .map((more) => ({ ...RULES, ...more }));

  test('for generated documents, most of which the scanner takes alone', () => {
    fc.assert(fc.property(document, rules, expectSame), SEEDED);
    const alone = fc
      .sample(document, { ...SEEDED, numRuns: 300 })
      .filter((one) => !usesSaxes(() => tokensOf(one)));
    expect(alone.length).toBeGreaterThan(100);
  });

  test('for mutated documents', () => {
    fc.assert(
      fc.property(document, fc.nat(), rules, (valid, seed, rule) =>
        expectSame(String(mutate(valid, randomOf(seed))), rule),
      ),
      { ...SEEDED, numRuns: 6000 },
    );
  });
});

describe('the shortcuts change no value, document or message', () => {
  test('for random contracts', () => {
    fc.assert(
      fc.property(typedValue, fc.constantFrom(xml, json), oneOf(0, 2), ({ type, value }, format, indent) => {
        const write = () => serialize(value, format({ indent }), { type });
        expect(write()).toBe(withoutShortcuts(write));
        checkShortcuts(type, write(), format);
      }),
      { ...SEEDED, numRuns: 400 },
    );
  });

  test('for mutated documents in every dialect', () => {
    for (let seed = 0; seed < 2000; seed++) {
      const { type, document, formatWith } = seeds[seed % seeds.length];
      checkShortcuts(type, mutate(document, randomOf(seed)), formatWith, seed % 3 === 0);
    }
  });

  test.each(dialects)(
    'for rows of any text and number, and across the end of the buffer, in %s',
    (_, format) => {
      const price = fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.integer().map((n) => n / 1000),
      );
      const lines = fc
        .sample(fc.record({ sku: text, lang: text, price }), { ...SEEDED, numRuns: 800 })
        .map((more) => lineOf(1, more));
      const type = t.array(Line);
      for (const indent of [0, 2]) {
        const write = () => serialize(lines, format({ indent }), { type });
        expect(write()).toBe(withoutShortcuts(write));
        expect(deserialize(type, write(), format()).map((line) => line.price)).toEqual(
          lines.map((line) => line.price),
        );
      }
    },
  );

  test.each(dialects)('for all the faults that validate finds in %s', (_, format) => {
    const input = serialize(shop, format({ indent: 2 }))
      .replaceAll('Open', 'Shut')
      .replace(/\b2\b/g, '256');
    const faults = () => validate(Shop, input, format()).map(({ message }) => message);
    expect(faults().length).toBeGreaterThan(4);
    expect(faults()).toEqual(withoutShortcuts(faults));
  });

  test.each([{ maxDepth: 2 }, { maxAttributes: 1 }, { maxDigits: 2 }])('for the limit %j', (limits) => {
    const input = serialize(shop, xml());
    checkShortcuts(Shop, input, (options) => xml({ ...options, limits }));
    expect(failure(() => deserialize(Shop, input, xml({ limits }))).message).toContain(
      Object.keys(limits)[0],
    );
  });
});

test('a number that is written digit by digit has the digits of String', () => {
  const number = fc
    .tuple(fc.integer({ min: -(2 ** 45), max: 2 ** 45 }), fc.nat(12), fc.nat(5))
    .map(([digits, cut, scale]) => Math.trunc(digits / 10 ** cut + 0) / 10 ** scale || 0);
  const type = t.array(t.double);
  const numbers = [...fc.sample(number, { ...SEEDED, numRuns: 20_000 }), 2 ** 31 - 1, 2 ** 31, 0.0001, 1e9];
  expect(serialize(numbers, json(), { type })).toBe(JSON.stringify(numbers));
});

test('a builder gives the pieces that it got', () => {
  const pieces = fc.sample(fc.oneof(text, fc.string({ maxLength: 80 }), oneOf('\ud800', '\ufeff')), {
    ...SEEDED,
    numRuns: 20_000,
  });
  const builder = new TextBuilder();
  for (const piece of pieces) builder.write(piece);
  expect(builder.finish()).toBe(pieces.join(''));
});

test('a converter can serialize while its own document is being written', () => {
  const type = t.array(
    t.surrogate(t.string, {
      to: (line) => serialize(line, json()),
      from: (line) => deserialize(Line, line, json()),
    }),
  );
  const lines = [lineOf(1), lineOf(2)];
  expect(JSON.parse(serialize(lines, json(), { type }))).toEqual(
    lines.map((line) => serialize(line, json())),
  );
});

test.each(dialects.slice(0, 3))(
  'the scanner alone reads a document as people keep it, in %s',
  (_, format) => {
    const input = serialize(
      shop,
      format({ indent: 2, declaration: true, prefixes: { p: 'urn:a' }, defaultNamespace: 'urn:a' }),
    )
      .replace('\n', '\n<!DOCTYPE Shop SYSTEM "shop.dtd">\n<!-- made by hand -->\n')
      .replace('Søren', 'S&#248;<!-- c --><![CDATA[ren]]>')
      .replaceAll('"', "'")
      .replace("'shop.dtd'", '"shop.dtd"')
      .replaceAll('\n', '\r\n');
    expect(
      usesSaxes(() => expect(deserialize(Shop, input, format({ defaultNamespace: 'urn:a' }))).toEqual(shop)),
    ).toBe(false);
  },
);

test('no factory runs twice when saxes takes over', () => {
  const built = [];
  class Item {
    @Factory('n')
    static of(n) {
      built.push(n);
      return make(Item, { n });
    }
  }
  defineContract(Item, { members: { n: t.int32 } });
  const input =
    '<ArrayOfItem><Item><n>1</n></Item><Item><n>2<?é saxes only?>0</n></Item><Item><n>3</n></Item></ArrayOfItem>';
  expect(usesSaxes(() => deserialize(t.array(Item), input, xml()))).toBe(true);
  expect(built).toEqual([1, 20, 3]);
});

test('a converter runs once for each value, also beside an absent member and for empty text', () => {
  const converted = [];
  const word = t.surrogate(t.string, {
    to: (value) => (converted.push(value.text), value.text),
    from: (text) => ({ text }),
  });
  const Pair = defineContract(class {}, {
    name: 'Pair',
    members: { a: word, b: word, c: t.optional(t.int32) },
  });
  const pairOf = (a, b, c) => make(Pair, { a: { text: a }, b: { text: b }, c });
  const pairs = [pairOf('p', 'q', undefined), pairOf('r', '', 1), pairOf('', '', 2)];
  expect(serialize(pairs, xml(), { type: t.array(Pair) })).toBe(
    '<ArrayOfPair><Pair><a>p</a><b>q</b></Pair><Pair><a>r</a><b/><c>1</c></Pair><Pair><a/><b/><c>2</c></Pair></ArrayOfPair>',
  );
  expect(converted).toEqual(['p', 'q', 'r', '', '', '']);
});
