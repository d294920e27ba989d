import { ABSENT } from '../runtime/absence';
import { generate } from '../runtime/generate';

// `object[key]` in code that all classes share is a slow, general lookup. A function of its own for each key or class
// is a direct access.

export function propertyGetter(key: string): (source: object) => unknown {
  return (
    generate({}, `return (source) => source[${JSON.stringify(key)}];`) ??
    ((source) => (source as Record<string, unknown>)[key])
  );
}

export interface Target {
  /** Of the value. */
  readonly index: number;
  readonly key: string;
  /** For a member that no key can reach. */
  readonly set: ((instance: object, value: unknown) => void) | undefined;
}

export type Assign = (instance: object, values: readonly unknown[]) => void;

/** Assigns each value that is not absent. */
export function propertySetter(targets: readonly Target[]): Assign {
  const statements = targets.map(({ index, key, set }, position) => {
    const value = `values[${index}]`;
    const assignment = set
      ? `targets[${position}].set(instance, ${value})`
      : `instance[${JSON.stringify(key)}] = ${value}`;
    return `if (${value} !== ABSENT) ${assignment};`;
  });
  return (
    generate({ ABSENT, targets }, `return (instance, values) => { ${statements.join(' ')} };`) ??
    ((instance, values) => {
      for (const { index, key, set } of targets) {
        const value = values[index];
        if (value === ABSENT) continue;
        if (set) set(instance, value);
        else (instance as Record<string, unknown>)[key] = value;
      }
    })
  );
}

/** Tells the instances of exactly one class. Once it has read a property, V8 knows the prototype with no call. */
export function instanceTest(prototype: unknown): (value: unknown) => boolean {
  const test =
    "typeof value === 'object' && value !== null && (value.constructor, Object.getPrototypeOf(value))";
  return (
    generate({ prototype }, `return (value) => (${test}) === prototype;`) ??
    ((value) => typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === prototype)
  );
}
