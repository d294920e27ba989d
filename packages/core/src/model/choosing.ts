// Which of a slot's types a value has.
import { quote, unlessRefused } from '../fault';
import { isPlainObject } from '../guards';
import { withoutHash } from '../naming';
import { withRules } from '../rules/checking';
import { isAlwaysPresent } from '../runtime/absence';
import { type Suspect, Telling, traitOf } from '../runtime/telling';
import { itemsIn } from './collections';
import { FEW_VARIANTS, misfit, slotAccepts } from './slots';
import type { Slot, TypeModel, Variant } from './types';

/** For a long list of variants: by prototype, the contracts that have been found in it. */
const foundBefore = new WeakMap<readonly Variant[], Map<unknown, number>>();
const tellings = new WeakMap<readonly Variant[], Telling<number>>();

/** The index of the variant that takes `value`, or -1 for the declared type. */
export function variantIndex(slot: Slot, value: unknown): number {
  const { type, variants } = slot;
  if (type.accepts(value)) return -1;
  if (type.kind === 'any' && type.alternatives) return alternativeIndex(slot, value);
  if (type.kind === 'contract' && isPlainObject(value)) return taggedIndex(slot, value);
  const prototype: unknown = variants.length > FEW_VARIANTS && Object.getPrototypeOf(value ?? 0);
  const found = prototype ? foundBefore.get(variants)?.get(prototype) : undefined;
  if (found !== undefined) return found;
  const index = variants.findIndex((variant) => variant.type.accepts(value));
  if (index < 0) throw misfit(type, value);
  if (
    prototype &&
    prototype === variants[index].type.identity?.class?.prototype &&
    variants[index].type.kind === 'contract'
  )
    foundBefore.set(
      variants,
      (foundBefore.get(variants) ?? new Map<unknown, number>()).set(prototype, index),
    );
  return index;
}

/** A literal is of the declared type, unless it has a subtype's tag. */
function taggedIndex({ variants }: Slot, literal: Record<string, unknown>): number {
  return variants.findIndex(
    ({ type }) =>
      type.kind === 'contract' && !type.isFallback && type.tag?.type.accepts(literal[type.tag.key]),
  );
}

/** A closer look than `accepts`, for a value that several alternatives could take. */
function fits(type: TypeModel, value: unknown): boolean {
  if (type.kind === 'text')
    return (
      type.scalar === 'converted' || unlessRefused(() => withRules(type, type).format(value)) !== undefined
    );
  if (type.kind === 'list')
    return itemsIn(type, value).every((item) => isPlainObject(item) || slotAccepts(type.item, item));
  return (
    type.kind !== 'contract' ||
    type.plain !== 'tuple' ||
    type.members.every((one) => slotAccepts(one, one.get(value as object)))
  );
}

function alternativeIndex({ type, variants }: Slot, value: unknown): number {
  const telling = isPlainObject(value) ? tellingOf(variants) : undefined;
  const takers = [...variants.keys()].filter((index) => variants[index].type.accepts(value));
  if (telling?.suspects.length) {
    const keys = Object.entries(value as object)
      .filter(([, one]) => one !== undefined)
      .map(
        ([key, one]) =>
          [
            withoutHash(key).toLowerCase(),
            Object(one) === one || one === null ? undefined : String(one),
          ] as const,
      );
    const record = takers.find((index) => variants[index].type.kind === 'map');
    const told = (): number => telling.choose(new Map(keys));
    return record === undefined ? told() : (unlessRefused(told) ?? record);
  }
  if (takers.length === 0) throw misfit(type, value);
  return takers.length === 1
    ? takers[0]
    : (takers.find((index) => fits(variants[index].type, value)) ?? takers[0]);
}

/** Tells the contracts among the variants by the keys of a literal. */
function tellingOf(variants: readonly Variant[]): Telling<number> {
  let telling = tellings.get(variants);
  if (telling) return telling;
  const suspects = variants.flatMap(({ type }, choice): Suspect<number>[] => {
    if (type.kind !== 'contract' || !type.own || type.abstractBecause) return [];
    const traits = type.own.members.map((member) => {
      const key = withoutHash(member.key);
      const isAlways = isAlwaysPresent(member) && member.only !== 'write';
      return [key.toLowerCase(), traitOf(member, `the property ${quote(key)}`, isAlways)] as const;
    });
    return [{ choice, name: type.name, traits: new Map(traits) }];
  });
  tellings.set(variants, (telling = new Telling(suspects)));
  return telling;
}
