import { ABSENT } from '../runtime/absence';

export interface Target {
  /** Of the value. */
  readonly index: number;
  readonly key: string;
  /** For a member that no key can reach. */
  readonly set: ((instance: object, value: unknown) => void) | undefined;
}

/** Assigns each value that is not absent. */
export function assign(targets: readonly Target[], instance: object, values: readonly unknown[]): void {
  for (let position = 0; position < targets.length; position++) {
    const { index, key, set } = targets[position];
    const value = values[index];
    if (value === ABSENT) continue;
    if (set) set(instance, value);
    else (instance as Record<string, unknown>)[key] = value;
  }
}

/** Tells the instances of exactly one class. */
export function instanceTest(prototype: unknown): (value: unknown) => boolean {
  return (value) => typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === prototype;
}
