import type {
  ClassOf,
  Collection,
  ContractType,
  Member,
  MemberTable,
  Slot,
  TextType,
} from '@datacontract/core';
import type { ByteInput } from '../input';
import type { ByteOutput } from '../output';
import type { ProtoReader } from './reader';
import { DELIMITED } from './wire';
import type { ProtoWriter } from './writer';

/** How one value stands after a field's header. */
export interface ValueCodec<Input = ProtoReader, Output = ProtoWriter> {
  readonly wireType: number;
  readonly read: (input: Input) => unknown;
  readonly write: (output: Output, value: unknown) => void;
  /** For the `.proto` file: the name of a built-in type, an enum, or the messages that can stand here. */
  readonly form: string | TextType | Messages;
  /** Set where the value is one of these and nothing more. */
  readonly messages?: Messages;
  /** What a member leaves out, and an absent one reads as. */
  readonly zero?: unknown;
  /** Of an enum: passes a value, and tells whether the type has it. */
  readonly isNamed?: (input: ByteInput) => boolean;
}

export function isMessage({ wireType, form }: ValueCodec): boolean {
  return wireType === DELIMITED && form !== 'string' && form !== 'bytes';
}

export type ScalarCodec = ValueCodec<ByteInput, ByteOutput>;

export interface FieldPlan {
  /** Absent for a root that is no message, which travels as field 1 of one. */
  readonly member: Member | undefined;
  readonly key: string | undefined;
  /** Among the contract's members. */
  readonly index: number;
  readonly number: number;
  readonly header: number;
  readonly slot: Slot;
  readonly codec: ValueCodec;
  /** Set for a repeated field, whose items the codec takes. */
  readonly list: ListPlan | undefined;
  readonly isOmitted: ((value: unknown) => boolean) | undefined;
  /** It is one message, so that all its occurrences are one value. */
  readonly merges: boolean;
  /** It is an enum that may be absent, so that a number which it lacks is an unknown field. */
  readonly isOpen: boolean;
}

export interface ListPlan {
  readonly collection: Collection;
  readonly isPacked: boolean;
  /** Between the member's value and the collection, where a surrogate stands between them. */
  readonly to: (value: unknown) => unknown;
  readonly from: (collection: unknown) => unknown;
}

/** The fields that one class adds. A subtype's level is a field of its base's. */
export interface Level {
  readonly name: string;
  readonly class: ClassOf | undefined;
  /** By their numbers, in which order they are written. */
  readonly fields: FieldPlan[];
  readonly byNumber: FieldPlan[];
  /** The numbers of members that the format's groups leave out. Extension data never keeps those. */
  readonly hidden: Set<number | undefined>;
  /** The classes that its fields can stand for. */
  readonly subtypes: ReadonlyMap<number, ClassOf>;
  /** The field that holds `next`. */
  readonly nextNumber: number | undefined;
  readonly next: Level | undefined;
}

export interface MessagePlan {
  readonly type: ContractType;
  readonly table: MemberTable;
  readonly top: Level;
  /** The repeated fields of all levels. */
  readonly lists: FieldPlan[];
}

/** The contracts that a slot can hold: the declared one, then its variants. */
export interface Messages {
  readonly slot: Slot;
  readonly plans: MessagePlan[];
  /** Both take a message with no length in front. Each is replaced once it has been used enough. */
  read: (reader: ProtoReader) => unknown;
  write: (writer: ProtoWriter, instance: unknown) => void;
  /** By class, the numbers of its subtypes. */
  readonly subtypesOf: (base: ClassOf | undefined) => ReadonlyMap<number, ClassOf>;
}

export interface DocumentPlan {
  /** The root as a message's content, with no length in front. */
  readonly read: (reader: ProtoReader) => unknown;
  readonly write: (writer: ProtoWriter, value: unknown) => void;
  readonly form: Messages | Level;
}
