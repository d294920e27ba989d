import { deserialize, json, t, xml } from 'datacontract-ts';
import { bytes, failure } from '../../main/test/support';

const utf16le = (text) => Uint8Array.from(Buffer.from(text, 'utf16le'));
const utf16be = (text) => Uint8Array.from(Buffer.from(text, 'utf16le').swap16());
const labelled = (label, content) =>
  bytes(`<?xml version="1.0" encoding="${label}"?><string>`, content, '</string>');

describe.each([
  ['xml', xml, '<string>é€😀</string>'],
  ['json', json, '"é€😀"'],
])('%s', (_, format, text) => {
  test.each([
    ['UTF-8', bytes(text)],
    ['UTF-8 with a mark', bytes(`\ufeff${text}`)],
    ['UTF-16LE', utf16le(`\ufeff${text}`)],
    ['UTF-16BE', utf16be(`\ufeff${text}`)],
    ['UTF-16LE with no mark', utf16le(text)],
    ['UTF-16BE with no mark', utf16be(text)],
    ['a string with a mark', `\ufeff${text}`],
  ])('in %s', (_, input) => {
    expect(deserialize(t.string, input, format())).toBe('é€😀');
  });

  test('a mark wins over the option', () => {
    expect(deserialize(t.string, bytes(`\ufeff${text}`), format({ encoding: 'windows-1252' }))).toBe('é€😀');
  });

  test('bytes that are not valid are refused at their place, and the option reads them', () => {
    const [open, close] = text.split('é€😀');
    const input = bytes(`\n${open}caf`, [0xe9, 0x20, 0x80], close);
    expect(failure(() => deserialize(t.string, input, format()))).toMatchObject({
      code: 'encoding',
      line: 2,
      column: open.length + 4,
      message: expect.stringContaining('expected UTF-8, found other bytes; set the option encoding'),
    });
    expect(deserialize(t.string, input, format({ encoding: 'cp1252' }))).toBe('café €');
  });

  test.each([
    ['half a character at the end', bytes(text, [0xe2, 0x82])],
    ['a lone surrogate', utf16le(`\ufeff${text.replace('😀', '\ud83d')}`)],
    ['an odd number of bytes', bytes(utf16le(`\ufeff${text}`), [0x20])],
    ['UTF-32', bytes([0xff, 0xfe, 0, 0, 0x22, 0, 0, 0])],
  ])('%s is refused', (_, input) => {
    expect(failure(() => deserialize(t.string, input, format())).code).toBe('encoding');
  });
});

test.each([
  ['windows-1252', [0x80, 0x93, 0x61, 0x94, 0xe9], '€“a”é'],
  ['cp1252', [0x80], '€'],
  ['ISO-8859-1', [0xe9], 'é'],
  ['windows-1251', [0xcf, 0xf0, 0xe8], 'При'],
  ['CP1251', [0xcf], 'П'],
  ['GBK', [0xd6, 0xd0, 0xce, 0xc4], '中文'],
  ['cp936', [0xd6, 0xd0], '中'],
  ['Shift_JIS', [0x93, 0xfa, 0x95, 0x5c], '日表'],
  ['cp932', [0x93, 0xfa], '日'],
  ['EUC-KR', [0xc7, 0xd1], '한'],
  ['cp949', [0xc7, 0xd1], '한'],
  ['utf-16', 'é', 'é'],
])('the label %s', (label, content, expected) => {
  expect(deserialize(t.string, labelled(label, content), xml())).toBe(expected);
});

test('the label of a string does not count', () => {
  expect(deserialize(t.string, '<?xml version="1.0" encoding="utf-16"?><string>é</string>', xml())).toBe('é');
});

test('a label wins over the option, unless the bytes are not valid in it', () => {
  const format = xml({ encoding: 'windows-1252' });
  expect(deserialize(t.string, labelled('windows-1251', [0xcf]), format)).toBe('П');
  expect(deserialize(t.string, labelled('utf-8', 'é'), format)).toBe('é');
  expect(deserialize(t.string, labelled('utf-8', [0xe9]), format)).toBe('é');
});

test.each([
  ['windows-1252', [0x81], 'expected windows-1252, found other bytes'],
  ['Shift_JIS', [0x93], 'expected shift_jis, found other bytes'],
  ['klingon', 'a', 'expected a known encoding, found "klingon"; set the option encoding'],
])('bytes that %s lacks are refused', (label, content, message) => {
  expect(failure(() => deserialize(t.string, labelled(label, content), xml())).message).toContain(message);
});

test('the place of a bad byte is exact far into a file, after a real U+FFFD', () => {
  const input = bytes(`"\ufffd${'é'.repeat(70_000)}`, [0xff], '"');
  expect(failure(() => deserialize(t.string, input, json())).column).toBe(70_003);
});

test('an unknown encoding is a wrong option', () => {
  expect(() => json({ encoding: 'klingon' })).toThrow(/^json\(\) needs the name of an encoding/);
});
