// When a value reads back as itself with no tag.
import { Fault, isTyped, type Typed } from '@datacontract/core';
import { REFERENCE_KEY, type SlotPlan, type TagPlan, VALUE_KEY, type VariantsPlan } from './plan';

/** An integer beyond 2^53 gets an exponent, or `t.any` would read it back as a bigint. */
export function plainNumber(value: number): string {
  if (Object.is(value, -0)) return '-0';
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : String(value);
}

/** Whether a plain object's own keys would be taken for a type's name or a reference. */
function looksTagged(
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

export function reservedKey(found: string): Fault {
  return new Fault('invalid-value', `expected keys that the dialect does not reserve, found ${found}`);
}

/** The tag of a variant, unless the value is plain JSON that needs none. */
export function tagFor({ slot, variants }: SlotPlan, index: number, value: unknown): TagPlan | undefined {
  const { all, key } = variants as VariantsPlan;
  const { tag, plain } = all[index];
  if (tag?.isMember) return undefined;
  if (plain !== 'object') return !plain || plain === 'number' ? tag : undefined;
  if (!looksTagged(Object(value) as Record<string, unknown>, variants as VariantsPlan, isTyped(slot)))
    return undefined;
  if (!tag) throw reservedKey(`"${key}" or "${REFERENCE_KEY}"`);
  return tag;
}
