import type { ClassOf } from '../descriptor';
import type { Tagged, TypeModel, Variant } from './types';

/** What one `@KnownType` says. */
export interface KnownEntry {
  /** The class that it stands on. */
  readonly base: ClassOf;
  readonly type: TypeModel;
  /** The class or the descriptor. */
  readonly spec: unknown;
  readonly discriminator: string | number | undefined;
  readonly tag: number | undefined;
  readonly fallback: boolean | undefined;
}

/** The same for one type in any model. A class and a descriptor can stand for one scalar. */
export function keyOfKnown({ type, spec }: Pick<Variant, 'type' | 'spec'>): unknown {
  return type.kind === 'text' ? type : spec;
}

/** By `keyOfKnown`. Of a type's discriminators all are read. The first that a class gives is written, and a base class outranks those below it. */
export function variantsOfKnown(entries: readonly KnownEntry[]): Map<unknown, Variant> {
  const known = new Map<unknown, Variant>();
  const namers = new Map<unknown, Set<ClassOf>>();
  for (const entry of entries) {
    const { base, type, spec, discriminator } = entry;
    const key = keyOfKnown(entry);
    const found = known.get(key) ?? { type, spec, discriminator: type.name, aliases: [] };
    const variant = entry.fallback ? { ...found, isFallback: true } : found;
    known.set(key, variant);
    if (discriminator === undefined) continue;
    const others = namers.get(key) ?? new Set();
    known.set(key, {
      ...variant,
      aliases: [...(variant.aliases ?? []), discriminator],
      discriminator: others.has(base) ? variant.discriminator : discriminator,
    });
    namers.set(key, others.add(base));
  }
  return known;
}

export function tagsOfKnown(entries: readonly KnownEntry[]): Tagged[] {
  return entries.flatMap(({ tag, base, type }) => (tag === undefined ? [] : [{ tag, base, type }]));
}
