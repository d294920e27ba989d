import type { SerializationError } from '../errors';
import { Fault } from '../fault';
import type { FormatOptions } from '../format';
import type { Collection, ContractType } from '../model/types';
import { INVALID } from './absence';
import { isFatal, ReadWalk } from './read-walk';
import type { Reading } from './reading';
import type { Shared } from './sharing';
import { synchronous } from './user-code';
import { ValidatingWalk } from './validating-walk';

function orUndefined(value: unknown): unknown {
  return value === INVALID ? undefined : value;
}

/** Tells `onInvalid` of each fault, and builds the value without what had one. */
class TolerantWalk extends ValidatingWalk {
  private lastFault: SerializationError | undefined;

  override fail(error: unknown): unknown {
    if (!(error instanceof Fault) || isFatal(error)) throw error;
    this.object(error);
    return error.standing ?? INVALID;
  }

  protected override object(fault: Fault): void {
    this.lastFault = this.located(fault, this.place()) as SerializationError;
    synchronous(this.options.onInvalid?.(this.lastFault), 'callback-failed', 'onInvalid');
  }

  /** An array keeps the place of an invalid item, and a map the key of an invalid value. */
  override add(type: Collection, collection: unknown, item: unknown): void {
    const isPair = (type.container === 'map' || type.container === 'record') && item !== INVALID;
    if (
      isPair &&
      orUndefined((item as unknown[])[0]) === undefined &&
      !(type.item.type as ContractType).members[0].optional
    )
      return;
    super.add(
      type,
      collection,
      isPair ? (item as unknown[]).map(orUndefined) : type.container === 'array' ? orUndefined(item) : item,
    );
  }

  override finishObject(
    type: ContractType,
    values: readonly unknown[],
    mark: number,
    shared: Shared | undefined,
  ): object {
    return super.finishObject(type, values.map(orUndefined), mark, shared);
  }

  /** Nothing could take the place of the root. */
  override run<T>(read: () => T): T {
    const value = super.run(read);
    if (value === INVALID) throw this.lastFault as SerializationError;
    return value;
  }
}

/** The kind of walk for one call of a text format's reader. */
export function walkClassFor({ onInvalid }: FormatOptions, { faults, isExacting }: Reading): typeof ReadWalk {
  return onInvalid && !isExacting ? TolerantWalk : faults ? ValidatingWalk : ReadWalk;
}
