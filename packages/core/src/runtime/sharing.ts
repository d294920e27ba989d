import { Fault } from '../fault';
import type { TypeModel } from '../model/types';

/** A value that has an id in the document. */
export interface Shared {
  readonly id: string;
  readonly type: TypeModel;
  /** Undefined until there is one. */
  instance: unknown;
  /** Its members are still being read or written. */
  isOpen: boolean;
  /** The open objects that it refers to, however indirectly. */
  awaits: readonly Shared[];
}

export function cycleThroughFactory(type: TypeModel): Fault {
  return new Fault(
    'cycle',
    `the cycle cannot be rebuilt, because ${type.name} is built in one step from finished values; ` +
      'leave the reference back out of the contract, or let the class be built by assignment',
  );
}

/** Tracks references to objects that are not yet complete, so that none reaches a factory. */
export class OpenReferences {
  /** One entry for each such reference. An object notes the length at its start as its `mark`. */
  readonly pending: Shared[] = [];

  refer(target: Shared): void {
    if (target.isOpen) this.pending.push(target);
    else for (const awaited of target.awaits) this.refer(awaited);
  }

  /** Throws if a value that is built in one step holds an incomplete object. */
  checkComplete(type: TypeModel, mark: number): void {
    if (this.pending.length > mark) throw cycleThroughFactory(type);
  }

  close(shared: Shared, mark: number): void {
    shared.isOpen = false;
    if (this.pending.length === mark) return;
    shared.awaits = [...new Set(this.pending.splice(mark))].filter((target) => target !== shared);
    this.pending.push(...shared.awaits);
  }
}
