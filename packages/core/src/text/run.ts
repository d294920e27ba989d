/** A longer pattern takes long to compile, and to fail. */
export const MAX_RUN_LENGTH = 24;

/** From index 1 on, the text of each value that is present. */
export type Match = readonly (string | undefined)[];

/** Text as a part of a pattern. */
export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * Takes the markup and the values of several members in one match, with a group for each value. A pattern runs as
 * machine code, in a third of the time of a loop over the characters.
 */
export class Run {
  private readonly pattern: RegExp;
  private withOffsets: RegExp | undefined;

  constructor(source: string) {
    this.pattern = new RegExp(source, 'y');
  }

  /** Where the last match ended. It holds only until user code runs. */
  get end(): number {
    return this.pattern.lastIndex;
  }

  match(text: string, start: number): Match | null {
    this.pattern.lastIndex = start;
    return this.pattern.exec(text);
  }

  /** Where a group of the match at `start` begins. Only a fault needs it. */
  offsetOf(text: string, start: number, group: number): number {
    const pattern = (this.withOffsets ??= new RegExp(this.pattern, 'dy'));
    pattern.lastIndex = start;
    return pattern.exec(text)?.indices?.[group]?.[0] ?? start;
  }
}
