export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Warning extends Place {
  readonly message: string;
}

/** A source from which no classes can be made. */
export class SourceError extends Error {
  constructor(
    readonly place: Place,
    message: string,
  ) {
    super(message);
  }
}

/** Gathers what the classes cannot say, each thing once. */
export class Warnings {
  private readonly byKey = new Map<string, Warning>();

  add({ file, line, column }: Place, message: string): void {
    this.byKey.set(JSON.stringify([file, line, column, message]), { file, line, column, message });
  }

  /** In the order of the text. */
  all(): Warning[] {
    const files = [...new Set([...this.byKey.values()].map(({ file }) => file))];
    return [...this.byKey.values()].sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}
