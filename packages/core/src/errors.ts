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
  | 'unknown-member'
  | 'unknown-type'
  | 'newer-version'
  | 'cycle'
  | 'bad-reference'
  | 'too-deep'
  | 'too-large'
  | 'not-patchable'
  | 'factory-failed'
  | 'converter-failed'
  | 'callback-failed';

export interface SerializationErrorDetails {
  readonly code: SerializationErrorCode;
  readonly path: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly frame?: string;
  readonly offset?: number;
  readonly cause?: unknown;
}

/** A value that does not fit its type, or a document that does not fit its contract. */
export class SerializationError extends Error {
  override readonly name: string = 'SerializationError';
  /** The kind of fault, for a program to act on. */
  readonly code: SerializationErrorCode;
  /** The way to the value, by property names: `Song.notes[2].beat`. */
  readonly path: string;
  /** Set when a file was being read. */
  readonly file: string | undefined;
  /** Counts from 1. Set when text was being read. */
  readonly line: number | undefined;
  /** Counts UTF-16 code units from 1. Set when text was being read. */
  readonly column: number | undefined;
  /** The document's line, and under it a caret at the column. */
  readonly frame: string | undefined;
  /** Counts bytes from 0. Set when a binary format was being read. */
  readonly offset: number | undefined;

  constructor(reason: string, details: SerializationErrorDetails) {
    const { path, file, line, column, offset, cause } = details;
    const place = [file, line && `line ${line}, column ${column}`, offset !== undefined && `byte ${offset}`]
      .filter(Boolean)
      .join(', ');
    super(`${path}${place && ` (${place})`}: ${reason}`, cause === undefined ? {} : { cause });
    this.code = details.code;
    this.path = path;
    this.file = file;
    this.line = line;
    this.column = column;
    this.frame = details.frame;
    this.offset = offset;
  }
}

/** All that is wrong with the declaration of a class and of the classes that it holds. */
export class ContractError extends Error {
  override readonly name: string = 'ContractError';
  /** Each is one sentence, with its cure. */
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

/** An error's message without its path and place. */
export function reasonOf({ message, path, file = '' }: SerializationError): string {
  return message.slice(message.indexOf(': ', path.length + (file && ` (${file}`).length) + 2);
}
