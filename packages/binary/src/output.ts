import { type Bytes, Fault } from '@datacontract/core';
import { scratch, scratchBytes } from './input';

const FIRST_SIZE = 4096;
/** A larger buffer is not kept for the next call. */
const KEPT_SIZE = 4_194_304;
/** Up to this length, ASCII is copied faster than an encoder is called. */
const SHORT_TEXT = 64;

let encoder: InstanceType<typeof TextEncoder> | undefined;
let spare: Uint8Array | undefined;

/** Writes numbers and text as bytes. */
export class ByteOutput {
  length = 0;
  private bytes = spare ?? new Uint8Array(FIRST_SIZE);

  constructor() {
    spare = undefined;
  }

  /** What was written. The output must not be used after this. */
  finish(): Bytes {
    if (this.bytes.length <= KEPT_SIZE) spare = this.bytes;
    return this.bytes.slice(0, this.length);
  }

  private room(count: number): Uint8Array {
    return this.length + count <= this.bytes.length ? this.bytes : this.grow(count);
  }

  private grow(count: number): Uint8Array {
    const larger = new Uint8Array(Math.max(2 * this.bytes.length, this.length + count));
    larger.set(this.bytes.subarray(0, this.length));
    return (this.bytes = larger);
  }

  byte(value: number): void {
    this.room(1)[this.length++] = value;
  }

  raw(bytes: Uint8Array): void {
    this.room(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  int32(value: number): void {
    const bytes = this.room(4);
    const at = this.length;
    bytes[at] = value;
    bytes[at + 1] = value >> 8;
    bytes[at + 2] = value >> 16;
    bytes[at + 3] = value >> 24;
    this.length = at + 4;
  }

  int64(value: bigint): void {
    scratch.setBigInt64(0, value, true);
    this.eight();
  }

  /** .NET's NaN has its sign bit set. */
  double(value: number): void {
    scratch.setFloat64(0, value, true);
    if (value !== value) scratch.setBigUint64(0, 0xfff8n << 48n, true);
    this.eight();
  }

  float(value: number): void {
    scratch.setFloat32(0, value, true);
    this.int32(value === value ? scratch.getInt32(0, true) : 0xffc00000);
  }

  private eight(): void {
    this.int32(scratch.getInt32(0, true));
    this.int32(scratch.getInt32(4, true));
  }

  /** Takes the lower and the upper 32 bits. */
  varint(low: number, high = 0): void {
    const bytes = this.room(10);
    let at = this.length;
    for (; high !== 0 || (low & ~0x7f) !== 0; low = (low >>> 7) | (high << 25), high >>>= 7)
      bytes[at++] = low | 0x80;
    bytes[at] = low;
    this.length = at + 1;
  }

  bigVarint(value: bigint): void {
    scratch.setBigInt64(0, value, true);
    this.varint(scratch.getInt32(0, true), scratch.getInt32(4, true));
  }

  /** Starts content that follows its length. Most lengths take the one byte that is left for it. */
  open(): number {
    this.byte(0);
    return this.length;
  }

  close(start: number): void {
    const size = this.length - start;
    if (size < 0x80) this.bytes[start - 1] = size;
    else this.widen(start, size);
  }

  private widen(start: number, size: number): void {
    let count = 0;
    for (let rest = size; rest > 0; rest >>>= 7) scratchBytes[count++] = rest < 0x80 ? rest : rest | 0x80;
    const bytes = this.room(count).copyWithin(start + count - 1, start, this.length);
    for (let index = 0; index < count; index++) bytes[start - 1 + index] = scratchBytes[index];
    this.length += count - 1;
  }

  utf8(text: string): void {
    const count = text.length;
    const bytes = this.room(3 * count);
    const start = this.length;
    let all = count > SHORT_TEXT ? 0x80 : 0;
    for (let index = 0; index < count && all < 0x80; index++)
      all |= bytes[start + index] = text.charCodeAt(index);
    this.length += all < 0x80 ? count : encoded(text, bytes.subarray(start));
  }

  /** Text after its length. */
  string(text: string): void {
    const start = this.open();
    this.utf8(text);
    this.close(start);
  }
}

/** An encoder would put U+FFFD in place of half a character. */
export function checkWhole(text: string): string {
  const lone = /\p{Surrogate}/u.exec(text);
  if (!lone) return text;
  throw new Fault(
    'invalid-character',
    `expected text that UTF-8 can hold, found half a character at index ${lone.index}`,
  );
}

function encoded(text: string, into: Uint8Array): number {
  return (encoder ??= new TextEncoder()).encodeInto(checkWhole(text), into).written;
}
