/** Why a value could not be written or a document could not be read. Later releases may add codes. */
export type SerializationErrorCode =
  | 'syntax'
  | 'encoding'
  | 'wrong-root'
  | 'invalid-value'
  | 'out-of-range'
  | 'invalid-character'
  | 'missing-member'
  | 'duplicate-member'
  | 'unknown-type'
  | 'newer-version'
  | 'cycle'
  | 'bad-reference'
  | 'too-deep'
  | 'factory-failed'
  | 'converter-failed'
  | 'callback-failed';

export interface SerializationErrorDetails {
  readonly code: SerializationErrorCode;
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
  readonly cause?: unknown;
}

/** A value that does not fit its type, or a document that does not fit its contract. */
export class SerializationError extends Error {
  override readonly name: string = 'SerializationError';
  readonly code: SerializationErrorCode;
  /** The way to the value, by property names: `Song.notes[2].beat`. */
  readonly path: string;
  /** Counts from 1. Set when text was being read. */
  readonly line: number | undefined;
  /** Counts UTF-16 code units from 1. Set when text was being read. */
  readonly column: number | undefined;

  constructor(reason: string, details: SerializationErrorDetails) {
    const place = details.line === undefined ? '' : ` (line ${details.line}, column ${details.column})`;
    super(`${details.path}${place}: ${reason}`, details.cause === undefined ? {} : { cause: details.cause });
    this.code = details.code;
    this.path = details.path;
    this.line = details.line;
    this.column = details.column;
  }
}

/** All that is wrong with the declaration of a class and of the classes that it holds. */
export class ContractError extends Error {
  override readonly name: string = 'ContractError';
  readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    super(
      problems.length === 1
        ? problems[0]
        : `${problems.length} problems:\n${problems.map((problem) => `- ${problem}`).join('\n')}`,
    );
    this.problems = Object.freeze([...problems]);
  }
}
