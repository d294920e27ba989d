/** Learns in which order children stand, over all the elements of one kind. */
export class ChildOrder<Child> {
  /** For each child, those that were seen right after it. */
  private readonly next = new Map<Child, Set<Child>>();

  add(children: readonly Child[]): void {
    children.forEach((child, index) => {
      if (!this.next.has(child)) this.next.set(child, new Set());
      if (index > 0) this.next.get(children[index - 1])?.add(child);
    });
  }

  /** The children in an order that every sample has. Those that have no such order are one group (Kosaraju). */
  groups(): Child[][] {
    const all = [...this.next.keys()];
    const previous = new Map(all.map((child) => [child, [] as Child[]]));
    for (const [child, followers] of this.next)
      for (const follower of followers) previous.get(follower)?.push(child);
    const seen = new Set<Child>();
    const finished: Child[] = [];
    const visit = (child: Child): void => {
      if (seen.size === seen.add(child).size) return;
      this.next.get(child)?.forEach(visit);
      finished.push(child);
    };
    all.toReversed().forEach(visit);
    return finished.toReversed().flatMap((first) => {
      if (!seen.delete(first)) return [];
      const group = new Set([first]);
      for (const child of group)
        for (const other of previous.get(child) ?? []) if (seen.delete(other)) group.add(other);
      return [group.size === 1 ? [first] : all.filter((child) => group.has(child))];
    });
  }
}
