import { Annotations } from '../declare/annotations';
import { unknownOptions } from '../declare/decorator';
import { TYPE_NAME_OPTIONS } from '../declare/options';
import type { EnumOptions } from '../descriptor';
import { anyOf, describe, mismatch } from '../fault';
import { LIST_CURE } from '../hints';
import { isReal } from '../scalars/numbers';
import type { TextType } from './types';

type Entry = readonly [name: string, value: unknown];

/** Keys and values, without the reverse mappings that a numeric TypeScript enum adds. */
function keysOf(values: object): Entry[] {
  if (Array.isArray(values)) return values.map((name) => [String(name), name]);
  const byKey = values as Record<string, unknown>;
  return Object.entries(byKey).filter(
    ([key, value]) =>
      !(typeof value === 'string' && typeof byKey[value] === 'number' && String(byKey[value]) === key),
  );
}

function problemsOf(
  kind: string,
  keys: readonly Entry[],
  entries: readonly Entry[],
  options: EnumOptions,
): string[] {
  const problems = unknownOptions(`t.${kind}`, options, [...TYPE_NAME_OPTIONS, 'names', 'by', 'fallback']);
  const { by = 'name', fallback, names } = options;
  if (by !== 'name' && by !== 'value')
    problems.push(`t.${kind} needs 'value' or 'name' as by, found ${describe(by)}`);
  if (by === 'value' && names)
    problems.push(`t.${kind} travels by value, so names has no effect; drop one of them`);
  if (fallback !== undefined && !keys.some(([, value]) => value === fallback))
    problems.push(`t.${kind} has the fallback ${describe(fallback)}, which is not one of its values`);
  if (entries.length === 0) problems.push(`t.${kind} needs at least one value`);
  for (const key of Object.keys(options.names ?? {})) {
    if (!keys.some(([known]) => known === key))
      problems.push(`t.${kind} renames "${key}", which is not one of its keys`);
  }
  const seen = new Set<string>();
  for (const [name, value] of entries) {
    if (seen.has(name)) problems.push(`t.${kind} has two values named "${name}"`);
    seen.add(name);
    if (kind === 'flags' && (!Number.isSafeInteger(value) || /[\s,]|^$/.test(name))) {
      problems.push(
        `t.flags needs integers, and names with no space or comma, found "${name}" = ${describe(value)}`,
      );
    }
  }
  return problems;
}

/** The names of the flags that make up `value`, used up in declared order. */
function splitFlags(entries: readonly Entry[], value: unknown): string[] | undefined {
  if (!Number.isSafeInteger(value)) return undefined;
  const all = BigInt(value as number);
  const names: string[] = [];
  let left = all;
  for (const [name, flag] of entries) {
    const bits = BigInt(flag as number);
    if ((all & bits) !== bits || (left & bits) === 0n) continue;
    names.push(name);
    left &= ~bits;
  }
  return left === 0n ? names : undefined;
}

/** What an unnamed enumeration that travels by value is called, as an item of a list. */
function kindNameOf(entries: readonly Entry[]): string {
  const values = entries.map(([, value]) => value);
  if (values.every((value) => typeof value === 'boolean')) return 'boolean';
  if (values.some((value) => typeof value !== 'number')) return 'string';
  return values.every(Number.isInteger) ? 'int' : 'double';
}

export function enumType(
  kind: 'enum' | 'flags',
  values: object,
  options: EnumOptions,
  label: string,
): TextType {
  const keys = keysOf(values ?? []);
  const renamed = new Map(Object.entries(options.names ?? {}));
  const isList = Array.isArray(values);
  const by =
    options.by ?? (isList && keys.some(([, value]) => typeof value !== 'string') ? 'value' : undefined);
  const isAlias = (value: unknown, index: number): boolean =>
    keys.findIndex(([, other]) => other === value) < index;
  const named = by === 'value' ? keys.filter(([, value], index) => !isAlias(value, index)) : keys;
  const entries = named.map(([key, value]): Entry => [
    by === 'value' ? String(value) : (renamed.get(key) ?? key),
    value,
  ]);
  const valueOf = new Map(entries);
  const nameOf = new Map([...entries].reverse().map(([name, value]) => [value, name]));
  const expected = (kind === 'flags' ? 'a combination of ' : '') + anyOf([...valueOf.keys()]);

  const flagsText = (value: unknown): string | undefined => {
    const names = splitFlags(entries, value);
    return names && (by === 'value' ? String(value) : names.join(' '));
  };
  const textOf = (value: unknown): string | undefined =>
    nameOf.get(value) ?? (kind === 'flags' ? flagsText(value) : undefined);
  const parseName = (text: string): unknown => {
    const isNumber =
      by === 'value' &&
      isReal(text) &&
      (valueOf.get(String(Number(text))) === Number(text) ||
        (kind === 'flags' && textOf(Number(text)) !== undefined));
    const value = valueOf.get(text) ?? (isNumber ? Number(text) : undefined);
    if (value === undefined) throw mismatch(expected, text);
    return value;
  };
  const parseFlags = (text: string): number =>
    Number((text.match(/[^\s,]+/g) ?? []).reduce((all, name) => all | BigInt(parseName(name) as number), 0n));

  return {
    kind: 'text',
    scalar: 'enum',
    name: options.name ?? (by === 'value' ? kindNameOf(entries) : 'string'),
    expected,
    identity: { ...options, annotations: new Annotations() },
    enumeration: {
      isFlags: kind === 'flags',
      isList,
      by,
      fallback: options.fallback,
      isLiteral: false,
      entries: entries.map(([name, value], index) => ({ key: named[index][0], name, value })),
    },
    problems: problemsOf(kind, keys, entries, options).map((problem) => `${label}: ${problem}`),
    isFreeText: entries.some(([name]) => name !== name.trim()),
    zero: kind === 'flags' || nameOf.has(0) ? 0 : undefined,
    accepts: (value) => textOf(value) !== undefined,
    parse: kind === 'flags' ? parseFlags : parseName,
    format(value) {
      const text = textOf(value);
      if (text === undefined) throw mismatch(expected, value, Array.isArray(value) ? LIST_CURE : undefined);
      return text;
    },
  };
}

/** An enumeration of one value, or of all those literals in a union that are of one kind. */
export function literalType(values: readonly unknown[], label: string): TextType {
  const type = enumType('enum', values, { by: 'value' }, label);
  const wrong = values.filter(
    (value) => !['string', 'boolean'].includes(typeof value) && !Number.isFinite(value),
  );
  return {
    ...type,
    enumeration: type.enumeration && { ...type.enumeration, isLiteral: true },
    zero: undefined,
    problems: wrong.map(
      (value) =>
        `${label}: t.literal needs a string, a finite number or a boolean, found ${describe(value)}${value === null ? '; use t.nullable' : ''}`,
    ),
  };
}
