import { type Bytes, type Framing, limitsOf, located, overLimit, WriteWalk } from '@datacontract/core';
import { ByteInput, malformed, scratch } from '../input';
import type { ProtobufOptions } from './options';
import type { DocumentPlan } from './plan';
import { ProtoReader } from './reader';
import { DELIMITED, headerOf, readHeader, wrongWireType } from './wire';
import { ProtoWriter } from './writer';

/** Two varints. */
const LONGEST_PREFIX = 20;

/** Items that each follow their length. */
export class Frames implements Framing {
  private index = 0;
  /** The bytes that are not yet read, and where they stand in the stream. */
  private chunks: Uint8Array[] = [];
  private size = 0;
  private origin = 0;
  /** Nothing can be read until there are this many. */
  private needed = 1;
  private readonly isFixed: boolean;

  constructor(
    private readonly plan: DocumentPlan,
    private readonly label: string,
    private readonly options: ProtobufOptions,
  ) {
    this.isFixed = (options.prefixStyle ?? 'Base128') !== 'Base128';
  }

  private get root(): string {
    return `${this.label}[${this.index}]`;
  }

  write(item: unknown): Bytes {
    const { fieldNumber, prefixStyle } = this.options;
    const writer = new ProtoWriter(new WriteWalk(this.root, this.options));
    this.index++;
    if (this.isFixed) writer.int32(0);
    else if (fieldNumber) writer.varint(headerOf(fieldNumber, DELIMITED));
    const start = this.isFixed ? writer.length : writer.open();
    writer.walk.run(() => this.plan.write(writer, item));
    if (!this.isFixed) writer.close(start);
    const bytes = writer.finish();
    if (this.isFixed)
      new DataView(bytes.buffer).setUint32(0, bytes.length - start, prefixStyle === 'Fixed32');
    return bytes;
  }

  *read(chunk: Uint8Array | undefined): Iterable<unknown> {
    if (chunk) {
      // A source may fill the same buffer again.
      this.chunks.push(new Uint8Array(chunk));
      this.size += chunk.length;
    }
    if (chunk ? this.size < this.needed : this.size === 0) return;
    const input = new ByteInput(this.joined());
    let done = 0;
    for (let length; (length = this.lengthAt(input, !chunk)) !== undefined; this.index++) {
      const start = input.take(length);
      const reader = new ProtoReader(
        input.bytes.subarray(start, (done = input.position)),
        this.options,
        { root: this.root },
        this.origin + start,
      );
      yield reader.walk.run(() => this.plan.read(reader));
    }
    this.chunks = [input.bytes.subarray(done)];
    this.size -= done;
    this.origin += done;
  }

  private joined(): Uint8Array {
    const all = new Uint8Array(this.size);
    this.chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
    return all;
  }

  /** Passes the prefix of the next item and gives its length, if all of it is here. */
  private lengthAt(input: ByteInput, isLast: boolean): number | undefined {
    const start = input.position;
    const left = input.end - start;
    try {
      const length = this.hasPrefix(input.bytes.subarray(start, start + LONGEST_PREFIX))
        ? this.prefix(input)
        : undefined;
      const { maxBytes } = limitsOf(this.options);
      if (length !== undefined && length > maxBytes) throw overLimit('maxBytes', maxBytes);
      this.needed = length === undefined ? left + 1 : input.position - start + length;
      if (this.needed <= left) return length;
      if (isLast && left > 0) throw malformed('expected the rest of an item, found the end of the stream');
      return undefined;
    } catch (error) {
      throw located(error, { path: this.root, offset: this.origin + start });
    }
  }

  private hasPrefix(head: Uint8Array): boolean {
    if (this.isFixed) return head.length >= 4;
    return (
      head.length === LONGEST_PREFIX ||
      head.filter((byte) => byte < 0x80).length >= (this.options.fieldNumber ? 2 : 1)
    );
  }

  private prefix(input: ByteInput): number {
    const { fieldNumber, prefixStyle } = this.options;
    if (this.isFixed) {
      scratch.setInt32(0, input.int32(), true);
      return scratch.getUint32(0, prefixStyle === 'Fixed32');
    }
    const header = fieldNumber ? readHeader(input) : DELIMITED;
    if (fieldNumber && header >>> 3 !== fieldNumber)
      throw malformed(`expected field ${fieldNumber}, found field ${header >>> 3}`);
    if ((header & 7) !== DELIMITED) throw wrongWireType(DELIMITED, header);
    return input.count();
  }
}
