import { Fault, quote } from '../fault';

/** Enough bytes for a format to find the label of its encoding. */
export const HEAD_LENGTH = 1024;
const CODE_PAGES = new Map([
  ['874', 'windows-874'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['1200', 'utf-16le'],
  ['1201', 'utf-16be'],
  ['65001', 'utf-8'],
]);
const STREAM = { stream: true };

/** The platform's name for an encoding, if it can decode it. */
export function encodingNamed(label: string): string | undefined {
  const page = /^(?:cp|windows|ms)[-_]?(\d+)$/i.exec(label)?.[1];
  try {
    return new TextDecoder(page ? (CODE_PAGES.get(page) ?? `cp${page}`) : label).encoding;
  } catch {
    return undefined;
  }
}

export function isAsciiLabel(label: string): boolean {
  return /^\s*(?:(?:us-)?ascii|ansi_x3\.4-1968)\s*$/i.test(label);
}

/** What a byte order mark says, or else the zero byte in a first character of ASCII. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0 && (b === 0 || b === 0xfe)))
    throw new Fault('encoding', 'expected text, found UTF-32 or binary data; save the file as UTF-8');
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return (a === 0xff && b === 0xfe) || b === 0 ? 'utf-16le' : undefined;
}

/** Finds the label that a document gives its own encoding, in its start read as ASCII. */
export type LabelFinder = (head: string) => string | undefined;

/** The encodings to try in turn: the mark's; else the document's label, then the one that the user has `given`. */
export function encodingsOf(bytes: Uint8Array, given: string | undefined, findLabel?: LabelFinder): string[] {
  const marked = markedEncoding(bytes);
  if (marked) return [marked];
  const label = findLabel?.(String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH)));
  const labelled = label === undefined ? undefined : encodingNamed(label);
  const fallback = given === undefined ? undefined : encodingNamed(given);
  // The platform takes ASCII for windows-1252. What goes beyond ASCII under that label is mostly UTF-8.
  if (isAsciiLabel((labelled ? label : given) ?? '')) return ['utf-8', fallback ?? 'windows-1252'];
  if (label !== undefined && !labelled && !fallback)
    throw new Fault('encoding', `expected a known encoding, found ${quote(label)}; set the option encoding`);
  if (!labelled) return [fallback ?? 'utf-8'];
  // A label that could be read as ASCII is not in UTF-16. .NET's StringWriter leaves such a one.
  const own = labelled.startsWith('utf-16') ? 'utf-8' : labelled;
  return fallback ? [own, fallback] : [own];
}

/** Decodes chunks, and stops at the first bytes that are not valid. */
export class Decoder {
  /** Set once the text has stopped short. */
  fault: Fault | undefined;
  private readonly decoder: TextDecoder;
  /** Stays a chunk behind, so that it can go through a bad chunk byte by byte. */
  private readonly follower: TextDecoder;
  private last: Uint8Array | undefined;

  constructor(readonly encoding: string) {
    this.decoder = new TextDecoder(encoding, { fatal: true });
    this.follower = new TextDecoder(encoding, { fatal: true });
  }

  /** With no `bytes`, ends the text. */
  decode(bytes?: Uint8Array): string {
    if (this.fault) return '';
    if (this.last) this.follower.decode(this.last, STREAM);
    // The source may reuse its buffer.
    this.last = bytes && new Uint8Array(bytes);
    let text = '';
    try {
      // Only with `stream` does Node 20 tell windows-1252 from ISO-8859-1.
      text = bytes ? this.decoder.decode(bytes, STREAM) : this.decoder.decode();
    } catch (cause) {
      this.fail(cause);
      if (bytes) text = this.validStart(bytes);
    }
    // A legacy decoder gives C1 controls for bytes that its encoding lacks.
    const gap = this.encoding.startsWith('utf') ? -1 : text.search(/[\x80-\x9f]/);
    if (gap >= 0) this.fail();
    return gap < 0 ? text : text.slice(0, gap);
  }

  private validStart(bytes: Uint8Array): string {
    let text = '';
    try {
      for (let at = 0; at < bytes.length; at++)
        text += this.follower.decode(bytes.subarray(at, at + 1), STREAM);
    } catch {
      // This is the failure that the whole chunk had.
    }
    return text;
  }

  private fail(cause?: unknown): void {
    const name = this.encoding.replace('utf', 'UTF');
    const cure = "set the option encoding to the file's own, such as 'windows-1252'";
    this.fault = new Fault('encoding', `expected ${name}, found other bytes; ${cure}`, cause);
  }
}

export interface Decoded {
  /** Without a byte order mark. Where there is a fault, the text before it. */
  readonly text: string;
  readonly encoding: string;
  readonly fault?: Fault;
}

/** Few enough bytes to go through one by one. */
export const CHUNK_LENGTH = 65_536;

function decodeAs(bytes: Uint8Array, encoding: string): Decoded {
  try {
    if (encoding === 'utf-8')
      return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    // The slower way finds the place.
  }
  const decoder = new Decoder(encoding);
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH)
    text += decoder.decode(bytes.subarray(at, at + CHUNK_LENGTH));
  text += decoder.decode();
  return { text, encoding, fault: decoder.fault };
}

/** Decodes with the first of `encodings` in which all is valid, or else the last. */
export function decode(bytes: Uint8Array, [first, ...others]: readonly string[]): Decoded {
  const decoded = decodeAs(bytes, first);
  return decoded.fault && others.length > 0 ? decode(bytes, others) : decoded;
}
