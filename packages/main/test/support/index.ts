import {
  ContractError,
  createSerializer,
  deserialize,
  type Format,
  json,
  SerializationError,
  serialize,
  StringConverter,
  xml,
} from 'datacontract-ts';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
export const XSD = 'xmlns:xsd="http://www.w3.org/2001/XMLSchema"';
export const Z = 'xmlns:z="http://schemas.microsoft.com/2003/10/Serialization/"';
export const NIL = `${XSI} xsi:nil="true"`;

export const formats = [
  ['xml', xml],
  ['json', json],
] as const;

@StringConverter()
export class Fraction {
  private constructor(
    readonly numer: bigint,
    readonly denom: bigint,
  ) {
    Object.freeze(this);
  }

  static fromString(text: string) {
    const match = /^(-?\d+)\/([1-9]\d*)$/.exec(text);
    if (!match) throw new RangeError('not a fraction');
    return new Fraction(BigInt(match[1]), BigInt(match[2]));
  }

  toString() {
    return `${this.numer}/${this.denom}`;
  }
}

const xmlDialects = [undefined, 'XmlSerializer', 'DataContractSerializer'];
const jsonDialects = [undefined, 'DataContractJsonSerializer', 'System.Text.Json', 'Newtonsoft.Json'];

/** Every dialect, by name, as a function of the other options. */
export const dialects = [
  ...xmlDialects.map((dialect) => [dialect ?? 'xml', (options = {}) => xml({ dialect, ...options })]),
  ...jsonDialects.map((dialect) => [dialect ?? 'json', (options = {}) => json({ dialect, ...options })]),
] as [string, (options?: object) => Format][];

/** The parts one after another: text as UTF-8, and arrays as the bytes in them. */
export function bytes(...parts: (string | Iterable<number>)[]) {
  return Uint8Array.from(parts.flatMap((part) => [...(typeof part === 'string' ? Buffer.from(part) : part)]));
}

export function make<T extends object>(Class: new () => T, values: object): T {
  return Object.assign(new Class(), values);
}

/** The value is written as exactly this document, which reads as an equal value of the same classes. */
export function expectDocument(value, format, document: string, type = value.constructor) {
  expect(serialize(value, format, { type })).toBe(document);
  const read = deserialize(type, document, format);
  expect(read).toEqual(value);
  expect(classesOf(read)).toEqual(classesOf(value));
  return read;
}

export function expectDocuments(value, xmlDocument: string, jsonDocument: string, type = value.constructor) {
  return [expectDocument(value, xml(), xmlDocument, type), expectDocument(value, json(), jsonDocument, type)];
}

/** `toEqual` ignores classes, and `toStrictEqual` tells an absent property from an undefined one. */
export function classesOf(value, ancestors = []) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || ancestors.includes(value))
    return [];
  const children =
    Symbol.iterator in value
      ? [...value]
      : Object.keys(value)
          .sort()
          .map((key) => value[key]);
  return [
    Object.getPrototypeOf(value).constructor.name,
    ...children.flatMap((child) => classesOf(child, [...ancestors, value])),
  ];
}

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export function failure(work: () => unknown): SerializationError {
  const error = thrownBy(work);
  if (!(error instanceof SerializationError)) throw error;
  return error;
}

export function problems(type, format = xml()): readonly string[] {
  const error = thrownBy(() => createSerializer(type, format));
  if (!(error instanceof ContractError)) throw error;
  return error.problems;
}
