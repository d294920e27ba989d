// Texts that other programs write, and which value they are. `interop/test/golden-readings.test.ts` has .NET's own results.
import {
  DateTime,
  defineContract,
  deserialize,
  fromInvariantString,
  json,
  serialize,
  t,
  TimeSpan,
  xml,
  XmlAttribute,
  XmlElement,
  XmlText,
} from 'datacontract-ts';
import { dialects } from '../../main/test/support';

describe.each(['2024-12-31', '9999-12-31'])('the last nanosecond of %s', (day) => {
  const text = `${day}T23:59:59.999999999Z`;

  test.each(dialects)('is on that day as a Date in %s', (name, format) => {
    const document = serialize(new Date(0), format()).replace(/1970[^<"]*|\\\/Date.*\//, text);
    expect(deserialize(Date, document, format())).toEqual(new Date(text));
  });

  test('is on that day as text, and in System.Text.Json', () => {
    expect(fromInvariantString(Date, text)).toEqual(new Date(text));
    const time = deserialize(DateTime, `"${text}"`, json({ dialect: 'System.Text.Json' }));
    expect(`${time}`).toBe(`${day}T23:59:59.9999999Z`);
    expect(deserialize(t.timeOnly, '"23:59:59.999999999"', json())).toMatch(/^23:59:59.9999999/);
  });
});

test.each([
  ['PT0.999999999S', 9_999_999n],
  ['-PT0.999999999S', -9_999_999n],
  ['00:00:00.999999999', 9_999_999n],
  ['P12M', 365n * 864_000_000_000n],
  ['P18M', 545n * 864_000_000_000n],
  ['PT.5S', 5_000_000n],
])('the duration %s', (text, ticks) => {
  expect(TimeSpan.fromString(text).ticks).toBe(ticks);
  expect(deserialize(TimeSpan, `"${text}"`, json()).ticks).toBe(ticks);
});

describe.each([
  [XmlElement, (text) => `<A><v>${text}</v></A>`],
  [XmlText, (text) => `<A>${text}</A>`],
  [XmlAttribute, (text) => `<A v="${text}"/>`],
])('dataType %#', (decorator, documentOf) => {
  const holder = (type, dataType) =>
    defineContract(class {}, { name: 'A', members: { v: { type, decorators: [decorator({ dataType })] } } });

  test.each(['2024-01-31+02:00', '2024-01-31-11:00', '2024-01-31+14:00', '2024-01-31Z'])(
    'the date %s stays on its day',
    (text) => {
      const again = (type) => serialize(deserialize(holder(type, 'date'), documentOf(text), xml()), xml());
      expect([again(Date), again(DateTime)]).toEqual([documentOf('2024-01-31'), documentOf(text)]);
    },
  );

  test.each([
    ['token', '\n  a \t b\r\n', 'a b'],
    ['anyURI', '\n  urn:a\n', 'urn:a'],
    ['ID', '\n a\n', 'a'],
    ['NMTOKENS', ' a\n\nb ', 'a b'],
    ['token', ' \u00a0a\u3000 ', '\u00a0a\u3000'],
    ['normalizedString', ' a\tb\n', ' a b '],
    ['string', ' a  b ', ' a  b '],
  ])('%s reads %j as %j', (dataType, text, value) => {
    expect(deserialize(holder(t.string, dataType), documentOf(text), xml()).v).toBe(value);
  });
});
