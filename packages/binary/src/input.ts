import { Fault, type Source } from '@datacontract/core';

/** Up to this length, ASCII is put together faster than a decoder is called. */
const SHORT_TEXT = 40;
let decoder: InstanceType<typeof TextDecoder> | undefined;
/** For each short length, an array to pass its codes in. */
const codesByLength = Array.from({ length: SHORT_TEXT + 1 }, (_, length) =>
  new Array<number>(length).fill(0),
);

export const scratch: DataView = new DataView(new ArrayBuffer(16));
export const scratchBytes: Uint8Array = new Uint8Array(scratch.buffer);

export function malformed(reason: string): Fault {
  return new Fault('syntax', reason);
}

/**
 * Reads numbers and text from bytes, and never beyond `end`. The varints are our own: on the benchmark's orders
 * protobufjs takes longer with its own, with no checks, than the whole reader or writer does with these.
 */
export class ByteInput implements Source {
  position = 0;
  end: number;
  mark = 0;
  /** The upper half of the last varint. */
  high = 0;

  constructor(public bytes: Uint8Array) {
    this.end = bytes.length;
  }

  /** What follows a fault cannot be told from damage. */
  checkRest(): void {}

  /** Passes `count` bytes, and gives where they start. A length is always checked here before it is used. */
  take(count: number): number {
    const start = this.position;
    if (count > this.end - start)
      throw malformed(
        `expected ${count === 1 ? 'another byte' : `${count} more bytes`}, found ${this.end - start}`,
      );
    this.position = start + count;
    return start;
  }

  byte(): number {
    return this.bytes[this.take(1)];
  }

  int32(): number {
    const { bytes } = this;
    const at = this.take(4);
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  }

  /** The next eight bytes, valid until the next read. */
  eight(): DataView {
    scratch.setInt32(0, this.int32(), true);
    scratch.setInt32(4, this.int32(), true);
    return scratch;
  }

  float(): number {
    scratch.setInt32(0, this.int32(), true);
    return scratch.getFloat32(0, true);
  }

  /** The lower 32 bits of a varint, signed. The others are then in `high`. */
  varint(): number {
    const { position } = this;
    const first = this.bytes[position];
    this.high = 0;
    if (!(first < 0x80 && position < this.end)) return this.longVarint();
    this.position = position + 1;
    return first;
  }

  private longVarint(): number {
    let low = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const byte = this.byte();
      if (shift < 32) low |= (byte & 0x7f) << shift;
      if (shift >= 28) this.high |= shift === 28 ? (byte & 0x7f) >> 4 : (byte & 0x7f) << (shift - 32);
      if (byte < (shift === 63 ? 2 : 0x80)) return low;
    }
    throw malformed('expected a number of at most 64 bits, found more');
  }

  /** A varint that is known to have no sign. Beyond 2^53 it is rounded, and so only good for a check. */
  count(): number {
    const low = this.varint() >>> 0;
    return this.high === 0 ? low : (this.high >>> 0) * 2 ** 32 + low;
  }

  /** A varint's 64 bits, without a sign. */
  bigVarint(): bigint {
    scratch.setInt32(0, this.varint(), true);
    scratch.setInt32(4, this.high, true);
    return scratch.getBigUint64(0, true);
  }

  /** A copy, so that no value keeps the input alive or changes with it. */
  copy(count: number): Uint8Array {
    const start = this.take(count);
    return new Uint8Array(this.bytes.subarray(start, this.position));
  }

  utf8(count: number): string {
    const { bytes } = this;
    const start = this.take(count);
    if (count <= SHORT_TEXT) {
      const codes = codesByLength[count];
      let all = 0;
      for (let index = 0; index < count; index++) all |= codes[index] = bytes[start + index];
      if (all < 0x80) return String.fromCharCode.apply(undefined, codes);
    }
    try {
      return (decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(
        bytes.subarray(start, this.position),
      );
    } catch {
      throw new Fault('encoding', 'expected text in UTF-8, found other bytes');
    }
  }

  /** Text after its length as a varint, as both formats have it. */
  string(): string {
    return this.utf8(this.count());
  }
}
