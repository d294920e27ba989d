/** A member, an item, an attribute or a run of text, with its place in its document. */
export interface Part {
  /** Tells it from its siblings. The items of a list share one. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  /** The same for parts with the same key and content, in any of the three documents. */
  readonly id: number;
  /** No contract describes it, so it is never removed. */
  readonly isUnknown: boolean;
  /** All that it holds. */
  readonly parts: readonly Part[];
}

/** Numbers contents, so that a subtree is compared in one step. */
export class Ids {
  private readonly ids = new Map<string, number>();

  of(key: string, content: string | readonly Part[]): number {
    const text =
      typeof content === 'string' ? `${key}\0=${content}` : `${key}\0(${content.map(({ id }) => id).join()}`;
    let id = this.ids.get(text);
    if (id === undefined) this.ids.set(text, (id = this.ids.size));
    return id;
  }
}

/** The three texts of a patch. Only the `original` is the user's; the writer made the others. */
export interface Documents {
  readonly original: string;
  /** The value that the original holds. Without it, the original is compared with `next` directly. */
  readonly old: string | undefined;
  readonly next: string;
}
