/** Names one kind of a format's own data on a class or a member. The core stores it and never looks inside. */
export class AnnotationKey<T> {
  declare readonly annotation: T;

  /** A subclass's annotation replaces those of the same `group` that its base gave the member. */
  constructor(readonly group: object = {}) {}
}

export class Annotations {
  private readonly entries = new Map<AnnotationKey<unknown>, unknown[]>();

  /** Decorators run from the bottom up, so each goes in front to keep the order of the source. */
  prepend<T>(key: AnnotationKey<T>, annotation: T): void {
    this.entries.set(key, [annotation, ...this.all(key)]);
  }

  /** These annotations on top of those that a base class gave. */
  over(base: Annotations): Annotations {
    const merged = new Annotations();
    const groups = new Set([...this.entries.keys()].map(({ group }) => group));
    for (const [key, all] of base.entries) if (!groups.has(key.group)) merged.entries.set(key, all);
    for (const [key, all] of this.entries) merged.entries.set(key, all);
    return merged;
  }

  all<T>(key: AnnotationKey<T>): readonly T[] {
    return (this.entries.get(key) ?? []) as T[];
  }

  first<T>(key: AnnotationKey<T>): T | undefined {
    return this.all(key)[0];
  }
}
