/** Builds a sticky pattern, and numbers its groups. A pattern runs as machine code, in a third of the time of a loop. */
export class Pattern {
  private source = '';
  private groups = 0;

  /** Adds a piece with so many groups, and gives the number of the first. */
  add(source: string, groups = 0): number {
    this.source += source;
    return (this.groups += groups) - groups + 1;
  }

  build(): RegExp {
    return new RegExp(this.source, 'y');
  }
}

/** Two groups: plain text, and all from its first `special` on. Text with more of those would fill the pattern's stack. */
export function textGroups(plain: string, special: string): string {
  return `(${plain}*)((?:(?:${special})${plain}*){0,999})`;
}

/** Where a group of the match at `start` begins. Only a fault needs it. */
export function offsetOfGroup(pattern: RegExp, text: string, start: number, group: number): number {
  const withOffsets = new RegExp(pattern, 'dy');
  withOffsets.lastIndex = start;
  return withOffsets.exec(text)?.indices?.[group]?.[0] ?? start;
}
