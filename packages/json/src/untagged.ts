// When a value of `t.any` reads back as itself with no tag.
import type { Typed } from '@datacontract/core';
import { REFERENCE_KEY, VALUE_KEY, type VariantsPlan } from './plan';

/** An integer beyond 2^53 gets an exponent, or `t.any` would read it back as a bigint. */
export function plainNumber(value: number): string {
  if (Object.is(value, -0)) return '-0';
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : String(value);
}

/** Whether a plain object's own keys would be taken for a type's name or a reference. */
export function looksTagged(
  record: Record<string, unknown>,
  { key, isTagged }: VariantsPlan,
  holdsTyped: boolean,
): boolean {
  const own = (name: string): unknown =>
    Object.hasOwn(record, name)
      ? holdsTyped
        ? (record[name] as Typed | null)?.value
        : record[name]
      : undefined;
  const [reference, tag] = [own(REFERENCE_KEY), own(key)];
  // To Json.NET a null there is metadata too.
  if (tag === null || (typeof reference === 'string' && /^\d+$/.test(reference))) return true;
  return (
    (typeof tag === 'string' || typeof tag === 'number') &&
    isTagged(tag, () => Object.hasOwn(record, VALUE_KEY) && Object.keys(record).length === 2)
  );
}
