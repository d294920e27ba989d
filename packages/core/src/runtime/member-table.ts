import { Fault } from '../fault';
import type { ContractType } from '../model/types';
import { ABSENT, type Fallback, ignoredFallbackOf } from './absence';

/** Gathers the values of one contract's members, in any order, and supplies those that are absent. */
export class MemberTable {
  private readonly blank: unknown[];
  private readonly fallbacks: (Fallback | undefined)[];

  /** Each member starts as one that the format ignores. */
  constructor(type: ContractType) {
    this.blank = type.members.map(() => ABSENT);
    this.fallbacks = type.members.map(ignoredFallbackOf);
  }

  setFallback(index: number, fallback: Fallback | undefined): void {
    this.fallbacks[index] = fallback;
  }

  fallbackAt(index: number): Fallback | undefined {
    return this.fallbacks[index];
  }

  mayBeAbsent(index: number): boolean {
    return this.fallbacks[index] !== undefined;
  }

  start(): unknown[] {
    return this.blank.slice();
  }

  /** Fills in the absent members. Returns the index of the next that had to be present, or whose zero breaks a rule, or -1. */
  complete(values: unknown[], from = 0): number {
    for (let index = from; index < values.length; index++) {
      if (values[index] !== ABSENT) continue;
      const fallback = this.fallbacks[index];
      if (!fallback) return index;
      try {
        values[index] = fallback();
      } catch (error) {
        if (error instanceof Fault && error.isRule) return index;
        throw error;
      }
    }
    return -1;
  }
}

/** `expected` and `similar` are spelt as in the format: `the element <Beat>`. */
export function missingMember(expected: string, similar: string | undefined): Fault {
  const found = similar ? `found only ${similar}; is it meant?` : 'found none';
  return new Fault('missing-member', `expected ${expected}, ${found}`);
}

export function duplicateMember(name: string, cure = ''): Fault {
  return new Fault('duplicate-member', `expected ${name} once, found it again${cure && `; ${cure}`}`);
}
