import { duplicateMember, missingMember, quote, type ReadWalk } from '@datacontract/core';
import { CLOSE_BRACE, type JsonScanner } from './scanner';

/**
 * An object of two keys: one that has already told the type, and one that holds the value. The caller reads that value
 * between `open` and `close`, which spares the stack a frame for each level.
 */
export class Envelope {
  private readonly start: number;
  private hasTag = false;
  private hasValue = false;

  constructor(
    private readonly scanner: JsonScanner,
    private readonly walk: ReadWalk,
    private readonly tagKey: string,
    private readonly valueKey: string,
  ) {
    this.start = scanner.position;
  }

  open(): this {
    if (this.findsValue(this.scanner.opens(CLOSE_BRACE))) return this;
    this.scanner.mark = this.start;
    throw missingMember(`the key ${quote(this.valueKey)}`, undefined);
  }

  close(): void {
    this.findsValue(this.scanner.continues(CLOSE_BRACE));
    this.scanner.mark = this.start;
  }

  private findsValue(hasKeys: boolean): boolean {
    const { scanner } = this;
    for (let more = hasKeys; more; more = scanner.continues(CLOSE_BRACE)) {
      const key = scanner.readKey();
      if (key === this.valueKey ? this.hasValue : key === this.tagKey && this.hasTag)
        throw duplicateMember(`the key ${quote(key)}`);
      if (key === this.valueKey) return (this.hasValue = true);
      if (key === this.tagKey) this.hasTag = true;
      else this.walk.unknown('property', key);
      scanner.skipValue();
    }
    return false;
  }
}

/** Whether the object at the position has a value and no key but these two. The caller sets the position back. */
export function holdsOnly(scanner: JsonScanner, tagKey: string, valueKey: string): boolean {
  let hasValue = false;
  for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
    const key = scanner.readKey();
    if (key !== tagKey && key !== valueKey) return false;
    hasValue ||= key === valueKey;
    scanner.skipEnveloped();
  }
  return hasValue;
}
