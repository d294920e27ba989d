/** Names one kind of a format's own data on a class or a member. The core stores it and never looks inside. */
export class AnnotationKey<T> {
  declare readonly annotation: T;
}

export class Annotations {
  private readonly entries = new Map<AnnotationKey<unknown>, unknown[]>();

  /** Decorators run from the bottom up, so each goes in front to keep the order of the source. */
  prepend<T>(key: AnnotationKey<T>, annotation: T): void {
    this.entries.set(key, [annotation, ...this.all(key)]);
  }

  all<T>(key: AnnotationKey<T>): readonly T[] {
    return (this.entries.get(key) ?? []) as T[];
  }

  first<T>(key: AnnotationKey<T>): T | undefined {
    return this.all(key)[0];
  }
}
