import {
  CHUNK_LENGTH,
  Decoder,
  describe,
  encodingsOf,
  HEAD_LENGTH,
  isBytes,
  type LabelFinder,
} from '@datacontract/core';

/** Turns a source's chunks into text in pieces of a moderate size, none of which ends inside a character. */
export class TextChunks {
  private decoder: Decoder | undefined;
  /** The first bytes, until they tell the encoding. */
  private head = new Uint8Array();
  private halfCharacter = '';
  private isAtStart = true;

  constructor(
    private readonly encoding: string | undefined,
    private readonly findLabel?: LabelFinder,
  ) {}

  *of(chunk: unknown): Generator<string> {
    if (typeof chunk !== 'string' && !isBytes(chunk))
      throw new TypeError(`expected strings or Uint8Arrays to read, found ${describe(chunk)}`);
    for (let at = 0; at < chunk.length; at += CHUNK_LENGTH) {
      if (typeof chunk === 'string') yield this.whole(chunk.slice(at, at + CHUNK_LENGTH));
      else yield* this.decoded(chunk.subarray(at, at + CHUNK_LENGTH), false);
    }
  }

  *rest(): Generator<string> {
    if (this.decoder || this.head.length > 0) yield* this.decoded(new Uint8Array(), true);
    yield this.halfCharacter;
  }

  private whole(piece: string): string {
    const text = this.halfCharacter + (this.isAtStart && piece[0] === '\ufeff' ? piece.slice(1) : piece);
    this.isAtStart = false;
    const isSplit = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.halfCharacter = isSplit ? text.slice(-1) : '';
    return isSplit ? text.slice(0, -1) : text;
  }

  private *decoded(given: Uint8Array, isLast: boolean): Generator<string> {
    let bytes = given;
    if (!this.decoder) {
      bytes = this.head = Uint8Array.from([...this.head, ...given]);
      const hasLabel = !this.findLabel || bytes.length >= HEAD_LENGTH || bytes.includes(0x3e);
      if (!isLast && !(bytes.length >= 4 && hasLabel)) return;
      // What was read cannot be read again, so there is no second try.
      this.decoder = new Decoder(encodingsOf(bytes, this.encoding, this.findLabel)[0]);
    }
    yield this.decoder.decode(bytes) + (isLast ? this.decoder.decode() : '');
    if (this.decoder.fault) throw this.decoder.fault;
  }
}
