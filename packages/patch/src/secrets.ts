// A member that is only read is in no text that the writer makes, so aligning those texts cannot see it change hands.
import {
  asInstance,
  equals,
  Fault,
  isTyped,
  type RootModel,
  type Slot,
  variantIndex,
} from '@datacontract/core';

type Part = readonly [slot: Slot & { readonly only?: string }, value: unknown, isItem?: boolean];

function partsOf(slot: Slot, given: unknown): Part[] {
  const value = isTyped(slot) ? (given as { value: unknown } | undefined)?.value : given;
  if (typeof value !== 'object' || value === null) return [];
  const { type } = slot.variants[slot.variants.length > 0 ? variantIndex(slot, value) : -1] ?? slot;
  if (type.kind === 'surrogate') return [[type.wire, type.to(value)]];
  if (type.kind === 'list' || type.kind === 'map')
    return type.itemsOf(value).map((item) => [type.item, item, type.kind === 'list']);
  if (type.kind === 'choice') {
    const { kind, value: chosen } = value as { kind: string; value: unknown };
    return [[type.options.get(kind) as Slot, chosen]];
  }
  if (type.kind !== 'contract') return [];
  const instance = asInstance(type, value);
  return (type.own ?? type).members.flatMap((member): Part[] =>
    member.only === 'write' || member.isExtension ? [] : [[member, member.get(instance)]],
  );
}

/**
 * Throws if a list item of the patched document has such a member, and its item in `value` has another value there.
 * `read` gives what the patched document holds, and what one without such members would, if that can be read.
 */
export function checkSecrets(
  model: RootModel,
  value: unknown,
  read: () => [held: unknown, bare: unknown],
): void {
  if (!model.contracts.some(({ members }) => members.some(({ only }) => only === 'read'))) return;
  const seen = new Set<unknown>();
  const pending: [Part[0], boolean, ...unknown[]][] = [[model.slot, false, value, ...read()]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [slot, isInList, wanted, held, bare] = next;
    if (slot.only === 'read') {
      if (isInList && held !== undefined && !equals(held, wanted) && !equals(held, bare))
        throw new Fault(
          'not-patchable',
          "expected each list item to keep its own members with only: 'read', found one that the document has another value for; write it anew",
        );
    } else if (typeof held === 'object' && !seen.has(held)) {
      if (slot.type.kind !== 'surrogate') seen.add(held);
      const [ofWanted, ofBare] = [partsOf(slot, wanted), partsOf(slot, bare)];
      for (const [index, [inner, part, isItem]] of partsOf(slot, held).entries())
        pending.push([inner, isInList || !!isItem, ofWanted[index]?.[1], part, ofBare[index]?.[1]]);
    }
  }
}
