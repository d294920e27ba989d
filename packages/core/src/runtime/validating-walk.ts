import type { SerializationError } from '../errors';
import { Fault } from '../fault';
import { limitsOf, overLimit } from '../limits';
import type { ContractType, Slot, TypeModel } from '../model/types';
import { isFatal, ReadWalk } from './read-walk';
import type { Shared } from './sharing';

/** Stands for a value that has a fault, or holds one. It never reaches the user's code. */
export const INVALID: object = Object.freeze({});

/** Gathers faults and goes on. */
export class ValidatingWalk extends ReadWalk {
  /** Grows with each invalid value. A reader notes it before a value, which is `INVALID` if it has grown after. */
  damage = 0;
  /** The damage when each open container started. */
  private readonly damageBefore: number[] = [];

  /** Notes the fault of a value that started at the level `depth`. The reader must then move to the value's end. */
  recover(error: unknown, depth: number): void {
    this.fail(error);
    this.depth = depth;
  }

  override enter(): number {
    const level = super.enter();
    this.damageBefore[level] = this.damage;
    return level;
  }

  override fail(error: unknown): void {
    if (!(error instanceof Fault) || isFatal(error)) throw error;
    this.object(error);
    this.damage++;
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
      this.fail(error);
    }
    this.depth = depth - 1;
    // Those that wait for this object would see it half built.
    if (shared) this.deferred.length = 0;
    return shared ? this.finishShared(shared, INVALID, mark) : INVALID;
  }
}
