import type {
  ChoiceType,
  ContractType,
  ListType,
  MapType,
  Member,
  MemberTable,
  Slot,
  SurrogateType,
  TextForm,
} from '@datacontract/core';
import type { ScalarCodec } from './scalars';

export const ID_KEY = '$id';
export const REFERENCE_KEY = '$ref';
export const TYPE_KEY = '$type';
export const VALUE_KEY = '$value';
export const VERSION_KEY = '$version';

/** How one type is spelt in JSON. The reader and the writer follow it and decide nothing themselves. */
export type ValuePlan =
  | { readonly kind: 'scalar'; readonly codec: ScalarCodec }
  | ObjectPlan
  | ListPlan
  | DictionaryPlan
  | PairsPlan
  | ChoicePlan
  | SurrogatePlan
  | { readonly kind: 'any' };

export interface SlotPlan {
  readonly slot: Slot;
  value: ValuePlan;
  /** Set where the slot is a scalar and nothing else, which most are. */
  scalar: ScalarCodec | undefined;
  variants: VariantsPlan | undefined;
}

export interface VariantsPlan {
  /** The key that names the type. */
  readonly key: string;
  /** In the order of the slot's variants. */
  readonly all: readonly VariantPlan[];
  /** Also holds the declared type. */
  readonly byDiscriminator: ReadonlyMap<string | number, ValuePlan>;
  /** In `t.any`, what a value that names no type is read as. */
  readonly plain: Readonly<Partial<Record<PlainKind, ValuePlan>>>;
}

export type PlainKind = 'string' | 'number' | 'boolean' | 'array' | 'object';

export interface VariantPlan {
  readonly value: ValuePlan;
  /** The discriminator as JSON text. */
  readonly tag: string;
  /** Set if the value can be written as plain JSON of that kind, which needs no tag. */
  readonly plain: PlainKind | undefined;
}

export interface ObjectPlan {
  readonly kind: 'object';
  readonly type: ContractType;
  readonly members: MemberPlan[];
  /** Also by alias. */
  readonly byName: Map<string, MemberPlan>;
  readonly table: MemberTable;
}

/**
 * What a member follows: the object's start, a value, or a string whose closing quote is not yet written.
 * Joining the output costs by the piece, so a plan has the text between two values ready as one.
 */
export const GAPS = ['{', ',', '",'] as const;
export type Gap = 0 | 1 | 2;

export interface MemberPlan {
  readonly member: Member;
  /** Among the contract's members. */
  readonly index: number;
  /** Among the plan's members. */
  readonly position: number;
  readonly name: string;
  /** `"name":` */
  readonly prefix: string;
  readonly prefixCodes: readonly number[];
  /** All that stands between the last value and this one in one-line output, by `Gap`. */
  readonly gaps: readonly string[];
  /** The same, with the opening quote of a string. */
  readonly stringGaps: readonly string[];
  readonly content: SlotPlan;
  readonly isDefault: ((value: unknown) => boolean) | undefined;
}

export interface ListPlan {
  readonly kind: 'list';
  readonly type: ListType;
  readonly item: SlotPlan;
}

/** `{"a":1}` */
export interface DictionaryPlan {
  readonly kind: 'dictionary';
  readonly type: MapType;
  readonly key: TextForm;
  readonly value: SlotPlan;
}

/** `[[key, value]]` */
export interface PairsPlan {
  readonly kind: 'pairs';
  readonly type: MapType;
  readonly key: SlotPlan;
  readonly value: SlotPlan;
}

export interface ChoicePlan {
  readonly kind: 'choice';
  readonly type: ChoiceType;
  readonly options: ReadonlyMap<string, SlotPlan>;
}

export interface SurrogatePlan {
  readonly kind: 'surrogate';
  readonly type: SurrogateType;
  readonly wire: SlotPlan;
}
