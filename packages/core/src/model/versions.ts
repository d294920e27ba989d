import { describe, Fault, userFault } from '../fault';
import { synchronous } from '../runtime/user-code';
import type { ContractType } from './types';

/** The contract `old`, but what it builds is upgraded to `next`. */
function upgrading(old: ContractType, next: ContractType, upgrade: (old: unknown) => unknown): ContractType {
  const subject = `the @Upgrade of ${next.name} to version ${next.version}`;
  return {
    ...old,
    // A class with no version is the first.
    version: old.version ?? Math.min(1, (next.version as number) - 1),
    older: [],
    allocate: undefined,
    afterRead: next.afterRead,
    create(values) {
      const instance = old.create(values);
      old.afterRead?.(instance);
      let upgraded: unknown;
      try {
        upgraded = upgrade(instance);
      } catch (cause) {
        throw userFault('factory-failed', `${subject} threw`, cause);
      }
      if (next.accepts(synchronous(upgraded, 'factory-failed', subject))) return upgraded as object;
      throw new Fault(
        'factory-failed',
        `expected ${subject} to return ${next.expected}, found ${describe(upgraded)}`,
      );
    },
  };
}

function chainOf(type: ContractType, problems: string[]): ContractType[] {
  const chains = type.upgrades.map(({ from, upgrade }) => {
    if (from.kind !== 'contract') {
      const own = from.problems ?? [];
      problems.push(...(own.length > 0 ? own : [`${type.name} has an @Upgrade from what is not a contract`]));
      return [];
    }
    if ((from.version ?? 0) >= (type.version ?? 0)) {
      problems.push(
        `${type.name} has an @Upgrade from ${from.name}, so it needs a higher version than that class`,
      );
      return [];
    }
    return [from, ...chainOf(from, problems)].map((old) => upgrading(old, type, upgrade));
  });
  return [...chains.flatMap((chain) => chain.slice(0, 1)), ...chains.flatMap((chain) => chain.slice(1))];
}

/** Follows the type's chains of `@Upgrade`. Of two ways from one version, the direct one comes first. */
export function olderVersionsOf(type: ContractType, problems: string[]): ContractType[] {
  if (type.upgrades.length === 0) return [];
  const all = chainOf(type, problems).sort((a, b) => (a.version as number) - (b.version as number));
  for (const [index, old] of all.entries()) {
    if (index > 0 && old.version === all[index - 1].version && old.identity !== all[index - 1].identity)
      problems.push(`${type.name} has upgrades from two classes of version ${old.version}; keep one`);
  }
  return all;
}
