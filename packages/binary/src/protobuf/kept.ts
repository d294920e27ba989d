import { Kept } from '@datacontract/core';

interface Fields {
  readonly numbers: Set<number>;
  readonly runs: Uint8Array[];
  /** By number, the fields of enums that held an unknown value. A value that the member gets takes its place. */
  readonly enums: Map<number, Uint8Array>;
}

/** The unknown fields of one message, as they stood. They are written after the known ones, as protobuf-net does. */
export class KeptFields extends Kept<never> {
  /** By the class whose level held them. */
  readonly byClass = new Map<unknown, Fields>();

  keys(): string[] {
    return [...this.byClass.values()].flatMap(({ numbers }) => Array.from(numbers, String));
  }

  override contents(): unknown[] {
    return [...this.byClass.values()];
  }

  of(level: unknown): Fields {
    if (!this.byClass.has(level)) this.byClass.set(level, { numbers: new Set(), runs: [], enums: new Map() });
    return this.byClass.get(level) as Fields;
  }
}
