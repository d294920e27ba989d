import {
  checkSize,
  describe,
  FORMAT_OPTIONS,
  type FormatOptions,
  isBytes,
  limitsOf,
  type Place,
  type Reading,
  ReadWalk,
} from '@datacontract/core';
import type { ByteInput } from './input';

/** The options of the text formats that make sense for bytes too. */
export type BinaryOptions = Pick<FormatOptions, 'onUnknown' | 'strict' | 'limits'>;

export const BINARY_OPTIONS = {
  onUnknown: FORMAT_OPTIONS.onUnknown,
  strict: FORMAT_OPTIONS.strict,
  limits: FORMAT_OPTIONS.limits,
};

export function bytesOf(input: unknown): Uint8Array {
  if (isBytes(input)) return input;
  throw new TypeError(`expected a Uint8Array to read, found ${describe(input)}`);
}

/** Gives a fault the offset of its byte, in place of a line. */
export class ByteWalk extends ReadWalk {
  constructor(
    private readonly input: ByteInput,
    private readonly given: BinaryOptions,
    { root, file, observe }: Reading,
    /** Where the input stands in a stream. */
    private readonly origin = 0,
  ) {
    super(input, '', given, { root, file, observe, isUnseen: true });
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
