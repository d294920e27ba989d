import type { SerializationError } from '../errors';
import { Fault } from '../fault';
import type { ContractType, Slot } from '../model/types';
import { isFatal, ReadWalk } from './read-walk';
import type { Shared } from './sharing';

/** Stands for a value that has a fault, or holds one. It never reaches the user's code. */
export const INVALID: object = Object.freeze({});

/** Gathers faults and goes on. */
export class ValidatingWalk extends ReadWalk {
  /** Grows with each invalid value. */
  private damage = 0;
  /** The damage when each open container started. */
  private readonly damageBefore: number[] = [];

  /** Reads one value. After a fault in it, `skip` must move to its end. */
  attempt(read: () => unknown, skip: () => void): unknown {
    const { depth, damage } = this;
    try {
      const value = read();
      return this.damage > damage ? INVALID : value;
    } catch (error) {
      this.fail(error);
      this.depth = depth;
      skip();
      return INVALID;
    }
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
    this.reading.faults?.push(this.located(fault, this.place()) as SerializationError);
  }

  override resolve(id: string, slot: Slot): unknown {
    if (this.shared?.get(id)?.instance !== INVALID) return super.resolve(id, slot);
    this.damage++;
    return INVALID;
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
