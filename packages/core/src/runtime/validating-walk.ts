import type { SerializationError } from '../errors';
import { Fault } from '../fault';
import { limitsOf, overLimit } from '../limits';
import type { Collection, ContractType, Slot, TypeModel } from '../model/types';
import { INVALID } from './absence';
import { isFatal, ReadWalk } from './read-walk';
import type { Shared } from './sharing';

/** Gathers faults and goes on. */
export class ValidatingWalk extends ReadWalk {
  /** Grows with each invalid value. A reader notes it before a value, which is `INVALID` if it has grown after. */
  damage = 0;
  /** The damage when each open container started. */
  private readonly damageBefore: number[] = [];

  override get stopsAtFault(): boolean {
    return false;
  }

  /** The same as `fail`, for a value that started at the level `depth`. The reader must then move to the value's end. */
  recover(error: unknown, depth: number): unknown {
    const value = this.fail(error);
    this.depth = depth;
    return value;
  }

  /** An invalid item still counts for the rules of its list. */
  override add(type: Collection, collection: unknown, item: unknown): void {
    try {
      if (item !== INVALID || (type.unrestricted && type.container === 'array')) type.add(collection, item);
    } catch (error) {
      this.fail(error);
    }
  }

  override enter(): number {
    const level = super.enter();
    this.damageBefore[level] = this.damage;
    return level;
  }

  override fail(error: unknown): unknown {
    if (!(error instanceof Fault) || isFatal(error)) throw error;
    this.object(error);
    this.damage++;
    return INVALID;
  }

  protected override object(fault: Fault): void {
    const { faults = [] } = this.reading;
    const { maxFaults } = limitsOf(this.options);
    if (faults.length + 1 > maxFaults) throw overLimit('maxFaults', maxFaults);
    faults.push(this.located(fault, this.place()) as SerializationError);
  }

  override resolve(id: string, slot: Slot): unknown {
    if (this.shared?.get(id)?.instance !== INVALID) return super.resolve(id, slot);
    this.damage++;
    return INVALID;
  }

  override typed(slot: Slot, value: unknown, type: TypeModel | undefined): unknown {
    return value === INVALID ? value : super.typed(slot, value, type);
  }

  override finishObject(
    type: ContractType,
    values: readonly unknown[],
    mark: number,
    shared: Shared | undefined,
  ): object {
    const { depth } = this;
    try {
      if (this.damage === this.damageBefore[depth]) return super.finishObject(type, values, mark, shared);
    } catch (error) {
      const standing = this.fail(error);
      this.depth = depth - 1;
      if (standing !== INVALID) return standing as object;
    }
    this.depth = depth - 1;
    // Those that wait for this object would see it half built.
    if (shared) this.deferred.length = 0;
    return shared ? this.finishShared(shared, INVALID, mark) : INVALID;
  }
}
