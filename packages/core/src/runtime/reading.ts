import type { SerializationError } from '../errors';
import type { Position } from '../text/lines';

/** Something in a document that the contract has no member for. */
export interface UnknownMember {
  readonly kind: 'element' | 'attribute' | 'text' | 'property';
  /** Without a prefix. For text it is `#text`. */
  readonly name: string;
  readonly namespace: string | undefined;
  /** The path of the object that holds it. */
  readonly path: string;
  readonly line: number | undefined;
  readonly column: number | undefined;
}

/** The text that is being read. */
export interface Source {
  /** The offset of what is being looked at, which is where a fault is reported. */
  mark: number;
  /** Reads on to the end, and throws if the text is malformed. */
  checkRest(): void;
}

/** Where a document is not as the writer would have it, by offset. */
export class Departures {
  readonly unknown = new Set<number>();
  /** The own names of members that go by an alias or in another letter case. */
  readonly names = new Map<number, string>();
  /** Objects of an older version. */
  readonly upgraded = new Set<number>();
}

/** What one call of a reader knows besides its options. */
export interface Reading {
  /** The start of every path. */
  readonly root: string;
  readonly file?: string;
  /** Where the text stands in a stream. */
  readonly origin?: Position;
  /** The user never saw the text, so errors have no line and column. */
  readonly isUnseen?: boolean;
  /** Takes the faults after which reading can go on. Without it, the first is thrown. */
  readonly faults?: SerializationError[];
  readonly departures?: Departures;
}
