import { Fault, quote } from '@datacontract/core';

/** Turns text into the bytes of the document that it came from. */
export interface Encoder {
  /** Whether the encoding has every character of the text. */
  readonly fits: (text: string) => boolean;
  readonly encode: (text: string) => Uint8Array;
}

export const NOT_ASCII = /\P{ASCII}/gu;

const tables = new Map<string, ReadonlyMap<string, readonly number[]>>();

/** The platform only decodes legacy encodings, so the way back is found by decoding every byte and pair of bytes. */
function tableOf(encoding: string): ReadonlyMap<string, readonly number[]> {
  const known = tables.get(encoding);
  if (known) return known;
  const table = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  const learn = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isCharacter = /^[^\0-\x9f\ufffd]$/u.test(text);
    if (isCharacter && !table.has(text)) table.set(text, bytes);
    return isCharacter;
  };
  for (let lead = 0x80; lead <= 0xff; lead++)
    if (!learn(lead)) for (let trail = 0x40; trail <= 0xfe; trail++) learn(lead, trail);
  tables.set(encoding, table);
  return table;
}

/** The bytes by which a document spells its characters. Some have two spellings, and some take more than two bytes. */
function spellingsIn(bytes: Uint8Array, encoding: string): Map<string, readonly number[]> {
  const spellings = new Map<string, readonly number[]>();
  const decoder = new TextDecoder(encoding);
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    const isAscii = end - start === 1 && bytes[start] < 0x80;
    const text = isAscii ? ' ' : decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (text === '') continue;
    if (!isAscii && !spellings.has(text)) spellings.set(text, [...bytes.subarray(start, end)]);
    start = end;
  }
  return spellings;
}

function legacyEncoder(original: Uint8Array, encoding: string): Encoder {
  if (encoding === 'iso-2022-jp')
    throw new Fault(
      'encoding',
      `expected an encoding with no shift states, found ${encoding}; save the file as UTF-8`,
    );
  const own = spellingsIn(original, encoding);
  const bytesOf = (character: string): readonly number[] | undefined =>
    own.get(character) ?? tableOf(encoding).get(character);
  return {
    fits: (text) => (text.match(NOT_ASCII) ?? []).every(bytesOf),
    encode(text) {
      const binary = text.replace(NOT_ASCII, (character) => {
        const bytes = bytesOf(character);
        if (bytes) return String.fromCharCode(...bytes);
        throw new Fault('encoding', `expected a character of ${encoding}, found ${quote(character)}`);
      });
      return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
    },
  };
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Keeps the byte order mark of `original`, if it has one. */
export function encoderFor(original: Uint8Array, encoding: string): Encoder {
  if (!encoding.startsWith('utf')) return legacyEncoder(original, encoding);
  const mark = original[0] >= 0xef ? '\ufeff' : '';
  return {
    fits: () => true,
    encode: (text) =>
      encoding === 'utf-8'
        ? new TextEncoder().encode(mark + text)
        : encodeUtf16(mark + text, encoding === 'utf-16le'),
  };
}
