import {
  checkSize,
  type ContractType,
  describe,
  FORMAT_OPTIONS,
  type FormatOptions,
  isBytes,
  limitsOf,
  type Place,
  type Reading,
  ReadWalk,
  type TextType,
  tolerant,
} from '@datacontract/core';
import type { ByteInput } from './input';

/** The options of the text formats that make sense for bytes too. */
export type BinaryOptions = Pick<FormatOptions, 'onUnknown' | 'strict' | 'limits' | 'groups'>;

export const BINARY_OPTIONS = {
  onUnknown: FORMAT_OPTIONS.onUnknown,
  strict: FORMAT_OPTIONS.strict,
  limits: FORMAT_OPTIONS.limits,
  groups: FORMAT_OPTIONS.groups,
};

export function bytesOf(input: unknown): Uint8Array {
  if (isBytes(input)) return input;
  throw new TypeError(`expected a Uint8Array to read, found ${describe(input)}`);
}

function openKept(): never {
  throw new TypeError(
    'the unknown fields of protobuf can only be written back; declare a member to read one',
  );
}

/** Why neither binary format can express a contract, if they cannot. */
export function obstacleOf({ own, isFallback }: ContractType): string | undefined {
  if (own?.members.some(({ flatten }) => flatten)) return 'has no flattened members';
  return isFallback ? 'has no fallback for an unknown subtype' : undefined;
}

/** An enumeration that travels as text heeds its fallback too. */
export function withFallback(type: TextType): TextType {
  return type.enumeration?.fallback === undefined
    ? type
    : { ...type, parse: tolerant(type, type.parse, { strict: true }) };
}

/** Gives a fault the offset of its byte, in place of a line. */
export class ByteWalk extends ReadWalk {
  constructor(
    private readonly input: ByteInput,
    private readonly given: BinaryOptions,
    { root, file, observe, isExacting }: Reading,
    /** Where the input stands in a stream. */
    private readonly origin = 0,
  ) {
    super(input, '', given, { root, file, observe, isExacting, isUnseen: true }, openKept);
  }

  protected override place(): Omit<Place, 'path'> {
    return { file: this.reading.file, offset: this.origin + this.input.mark };
  }

  override run<T>(read: () => T): T {
    return super.run(() => {
      checkSize(this.input.bytes, limitsOf(this.given).maxBytes);
      return read();
    });
  }
}
