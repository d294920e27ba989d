import { unknownOptions } from './declare/decorator';
import type { Bytes } from './descriptor';
import type { SerializationError } from './errors';
import { anyOf, describe } from './fault';
import { isNameList, isPlainObject } from './guards';
import { LOADED_TWICE } from './hints';
import { DEFAULT_LIMITS, type Limits } from './limits';
import type { RootModel } from './model/types';
import { type Naming, namings } from './naming';
import type { Reading, UnknownMember } from './runtime/reading';
import type { Writing } from './runtime/write-walk';
import { encodingNamed } from './text/encoding';

/** A format with its options, as `xml()` and `json()` return it. */
export interface Format<Output = string> {
  /** For the compiler only. */
  readonly '~output': () => Output;
}

/** The options that every text format has. */
export interface FormatOptions {
  /** A number of spaces, or a string of spaces and tabs. By default the output is one line. */
  readonly indent?: number | string;
  /** The style of the names of members that have no explicit one. */
  readonly naming?: Naming;
  /** Gives every object an id, so that shared objects and cycles come back as they were. */
  readonly preserveReferences?: boolean;
  /** Called for each thing in a document that the contract has no member for. It may throw to refuse it. */
  readonly onUnknown?: (unknown: UnknownMember) => void;
  /**
   * Reading goes on past a missing member or a value that does not fit, and this gets each fault. The member is then
   * `undefined`, but an unknown enum name and a value that only breaks a rule stay as they stand. It may throw.
   */
  readonly onInvalid?: (fault: SerializationError) => void;
  /** A member that has `groups` takes part only if one of them is named here. */
  readonly groups?: readonly string[];
  /** Empty text reads as `null` or `undefined`, for a type that admits that and has no empty value. */
  readonly emptyAsNull?: boolean;
  /** Refuses unknown members, and the spellings that are tolerated for the sake of hand-edited files. */
  readonly strict?: boolean;
  readonly limits?: Limits;
  /** The encoding of bytes that do not state theirs, or state one in which they are not valid. By default UTF-8. */
  readonly encoding?: string;
  /** For documents that have a decimal comma. */
  readonly numberFormat?: { readonly decimal: '.' | ',' };
}

export interface Codec<Output> {
  readonly write: (value: unknown, writing?: Writing) => Output;
  readonly read: (input: string | Uint8Array, reading?: Partial<Reading>) => unknown;
  /** The plans that it follows, where they may be unfinished. */
  readonly plans?: readonly object[];
}

/** What a `Format` is at run time. */
export class CodecFormat<Output, Options> implements Format<Output> {
  declare readonly '~output': () => Output;
  private readonly codecs = new WeakMap<RootModel, Codec<Output>>();

  constructor(
    readonly options: Options,
    private readonly makeCodec: (model: RootModel, options: Options) => Codec<Output>,
  ) {}

  codecFor(model: RootModel, overrides?: Partial<Options>): Codec<Output> {
    if (overrides) return this.makeCodec(model, { ...this.options, ...overrides });
    let codec = this.codecs.get(model);
    if (!codec) this.codecs.set(model, (codec = this.makeCodec(model, this.options)));
    return codec;
  }
}

/** A format of bytes, which finds the items of a stream itself. */
export abstract class BinaryFormat<Options> extends CodecFormat<Bytes, Options> {
  abstract framingFor(model: RootModel): Framing;
}

/** One stream, in either direction. */
export interface Framing {
  write(item: unknown): Bytes;
  /** The items that a chunk completes. It is called with none at the end. */
  read(chunk: Uint8Array | undefined): Iterable<unknown>;
}

export function asCodecFormat<Output>(format: Format<Output>): CodecFormat<Output, FormatOptions> {
  if (format instanceof CodecFormat) return format as CodecFormat<Output, FormatOptions>;
  const cure =
    typeof format === 'object' && format !== null && 'codecFor' in format ? `; ${LOADED_TWICE}` : '';
  throw new TypeError(`expected a format such as xml() or json(), found ${describe(format)}${cure}`);
}

/** What an option must be, in words and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const BOOLEAN_OPTION: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const STRING_OPTION: OptionRule = ['a string', (value) => typeof value === 'string'];

export const FUNCTION_OPTION: OptionRule = ['a function', (value) => typeof value === 'function'];

export function oneOfOption(values: readonly string[]): OptionRule {
  return [anyOf(values.map((value) => `'${value}'`)), (value) => values.includes(value as string)];
}

export const FORMAT_OPTIONS: Readonly<Record<keyof FormatOptions, OptionRule>> = {
  indent: [
    'a number of spaces, or a string of spaces and tabs',
    (value) =>
      typeof value === 'string' ? /^[ \t]*$/.test(value) : Number.isInteger(value) && (value as number) >= 0,
  ],
  naming: oneOfOption(Object.keys(namings)),
  preserveReferences: BOOLEAN_OPTION,
  onUnknown: FUNCTION_OPTION,
  onInvalid: FUNCTION_OPTION,
  groups: ["an array of names, such as ['admin'],", isNameList],
  emptyAsNull: BOOLEAN_OPTION,
  strict: BOOLEAN_OPTION,
  limits: [
    `positive numbers for ${anyOf(Object.keys(DEFAULT_LIMITS))}`,
    (value) =>
      isPlainObject(value) &&
      Object.entries(value).every(
        ([name, limit = 1]) => Object.hasOwn(DEFAULT_LIMITS, name) && typeof limit === 'number' && limit > 0,
      ),
  ],
  encoding: [
    "the name of an encoding, such as 'windows-1252',",
    (value) => typeof value === 'string' && encodingNamed(value) !== undefined,
  ],
  numberFormat: [
    "{ decimal: ',' } or { decimal: '.' }",
    (value) => /^\{"decimal":"[.,]"\}$/.test(JSON.stringify(value)),
  ],
};

/** Throws a `TypeError` for an option that is unknown or of the wrong kind. `subject` is the function that takes them. */
export function checkOptions(
  subject: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  if (!isPlainObject(options))
    throw new TypeError(`${subject} takes an options object, found ${describe(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name))
      throw new TypeError(unknownOptions(subject, { [name]: value }, Object.keys(rules))[0]);
    const [expected, accepts] = rules[name];
    if (!accepts(value))
      throw new TypeError(`${subject} needs ${expected} as ${name}, found ${describe(value)}`);
  }
}

export function indentOf({ indent }: FormatOptions): string {
  return typeof indent === 'number' ? ' '.repeat(indent) : (indent ?? '');
}
