import { anyOf, describe, Fault, mismatch, namesakeCure, quote } from '../fault';
import { LIST_CURE, minifierHint } from '../hints';
import { withRules } from '../rules/checking';
import { didYouMean } from '../runtime/look-alike';
import { scalars } from '../scalars';
import { descriptors } from '../t';
import type { Slot, TextCodec, TextType, TypeBase, TypeModel } from './types';

export function slotOf(type: TypeModel): Slot {
  return { type, optional: false, nullable: false, variants: [] };
}

/** Stands in for a type that is wrongly declared, so that planning goes on and finds the other problems. */
export function brokenType(...problems: string[]): TypeModel {
  return { ...scalars.string, problems };
}

/** Whether `type` is a class that extends the contract `base`. */
export function extendsType(type: TypeModel, base: TypeModel): boolean {
  const baseClass = base.identity?.class;
  return base.kind === 'contract' && !!baseClass && type.identity?.class?.prototype instanceof baseClass;
}

/** Whether the slot is a `t.typed`. */
export function isTyped({ type }: Slot): boolean {
  return type.kind === 'any' && type.remembers === true;
}

export function slotAccepts(slot: Slot, value: unknown): boolean {
  if (value === null) return slot.nullable;
  if (value === undefined) return slot.optional;
  return slot.type.accepts(value) || slot.variants.some((variant) => variant.type.accepts(value));
}

/** Work that is done for each of more variants than this is worth remembering. */
export const FEW_VARIANTS = 32;

/** Why `value`, which no variant took, is not of `type`. */
export function misfit(type: TypeModel, value: unknown): Fault {
  const base = type.identity?.class;
  if (base ? value instanceof base : type.kind === 'any' && !type.alternatives && typeof value === 'object') {
    const name = (value as object).constructor?.name;
    return new Fault(
      'unknown-type',
      `expected ${base ? `${base.name} or a known subtype` : type.expected}, found ${describe(value)}; ` +
        `add @KnownType(() => ${name}) to ${base?.name ?? 'the class that holds it'}`,
    );
  }
  return wrongClass(type, value);
}

/** The fault for a value that is no instance of the type's class, nor of a subclass. */
export function wrongClass({ expected, identity }: TypeBase, value: unknown): Fault {
  const cure = Array.isArray(value) ? LIST_CURE : namesakeCure(identity?.class?.name ?? expected, value);
  return mismatch(expected, value, cure);
}

/** `where` tells the type that was found from a known one of the same name. */
export function unknownType(found: string, known: readonly string[], where = ''): Fault {
  const cure = (where === '' && didYouMean(found, known)) || '@KnownType admits others';
  const expected = known.length > 0 ? `the type ${anyOf(known)}` : 'a known type';
  return new Fault(
    'unknown-type',
    `expected ${expected}, found ${quote(found)}${where}; ${cure}${minifierHint([found, ...known])}`,
  );
}

/** The fault for an object that names no subtype, but holds `member` of those that `tags` would name. */
export function missingTag(base: TypeModel, tags: readonly string[], member: string): Fault {
  return new Fault(
    'unknown-type',
    `expected ${anyOf(tags)}, found no type but ${member}, which only a subtype of ${base.name} has; name the subtype, or set onUnknown to read the base`,
  );
}

/** Whether a null in the document belongs to a surrogate's wire type, and so stands for a value. */
export function travelsAsNull(type: TypeModel): boolean {
  return (
    type.kind === 'surrogate' &&
    type.wire.type.kind !== 'any' &&
    (type.wire.nullable || type.wire.optional || travelsAsNull(type.wire.type))
  );
}

/** Throws unless the slot can hold `null` or `undefined` as a null in the document, and get it back. */
export function checkNothing(slot: Slot, value: null | undefined): void {
  if (travelsAsNull(slot.type))
    throw mismatch(slot.type.expected, value, 'its surrogate has a use of its own for null');
  if (value === null ? slot.nullable : slot.optional && !slot.nullable) return;
  const cure = value === null ? 'declare the type with t.nullable' : 'declare the type with t.optional';
  throw mismatch(slot.type.expected, value, value === undefined && slot.nullable ? 'use null' : cure);
}

/** What a null in the document reads as. */
export function readNothing(slot: Slot): unknown {
  if (slot.nullable) return null;
  if (isTyped(slot)) return { type: descriptors.any, value: null };
  if (slot.optional) return undefined;
  throw mismatch(slot.type.expected, null, 'declare the type with t.nullable');
}

export interface TextForm extends TextCodec {
  /** The type that makes the text in the end. */
  readonly wire: TextType;
  /** Without the rules, where no surrogate stands between. */
  readonly bare?: TextCodec;
}

/** The text form of a type that has one, also through surrogates. A format passes its own spelling of scalars. */
export function textFormOf(
  type: TypeModel,
  spell: (type: TextType) => TextCodec = (own) => own,
): TextForm | undefined {
  if (type.kind === 'text') {
    const bare = spell(type);
    const { format, parse } = withRules(type, bare);
    return { wire: type, format, parse, bare };
  }
  const inner =
    type.kind === 'surrogate' && !travelsAsNull(type) ? textFormOf(type.wire.type, spell) : undefined;
  if (type.kind !== 'surrogate' || !inner) return undefined;
  return {
    wire: inner.wire,
    format: (value) => inner.format(type.to(value)),
    parse: (text) => type.from(inner.parse(text)),
  };
}

/** The problems of a type and of the surrogates that it travels as. */
export function problemsOf(type: TypeModel): readonly string[] {
  return [...(type.problems ?? []), ...(type.kind === 'surrogate' ? problemsOf(type.wire.type) : [])];
}
