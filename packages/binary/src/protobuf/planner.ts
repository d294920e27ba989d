import {
  checkRead,
  checkWritten,
  type ClassOf,
  takesPart,
  type TextType,
  type ContractType,
  defaultTestOf,
  describe,
  type Fallback,
  fallbackOf,
  FEW_VARIANTS,
  type ListType,
  type MapType,
  type Member,
  MemberTable,
  type Planning,
  problemsOf,
  type RootModel,
  scalars,
  type Slot,
  type SurrogateType,
  type TypeModel,
} from '@datacontract/core';
import { obstacleOf, withFallback } from '../walk';
import { IGNORE, MEMBER, type ProtoMemberOptions } from './decorators';
import { Hierarchy } from './hierarchy';
import { messagesOf } from './messages';
import type { ProtobufOptions } from './options';
import {
  type DocumentPlan,
  type FieldPlan,
  isMessage,
  type Level,
  type MessagePlan,
  type Messages,
  type ValueCodec,
} from './plan';
import { hasDataFormat, scalarCodec } from './scalars';
import { DELIMITED, headerOf, isFieldNumber } from './wire';

const same = (value: unknown): unknown => value;

/** What a member's absence means, where a scalar has no zero to leave out. Other writers leave these out too. */
function emptyOf(type: TypeModel): Fallback | undefined {
  if (type.kind !== 'text') return undefined;
  if (type.scalar === 'string') return () => checkRead(type, '');
  if (type.scalar === 'dateOnly' || type.scalar === 'timeOnly') return () => type.zero;
  return type.scalar === 'bytes' || type.scalar === 'hexBinary' ? () => new Uint8Array() : undefined;
}

function withProtoRules(type: TextType, codec: ValueCodec): ValueCodec {
  if (!type.restrictions) return codec;
  const { read, write } = codec;
  return {
    ...codec,
    read: (reader) => checkRead(type, read(reader)),
    write(writer, value) {
      write(writer, value);
      checkWritten(type, value);
    },
  };
}

/** The slot that travels in the end, and the surrogates on the way there. */
function unwrap(slot: Slot): { wire: Slot; surrogates: SurrogateType[] } {
  if (slot.type.kind !== 'surrogate') return { wire: slot, surrogates: [] };
  const { wire, surrogates } = unwrap(slot.type.wire);
  return { wire, surrogates: [slot.type, ...surrogates] };
}

/** An inferred type admits null, but an absent number or list cannot stand for both null and its zero. */
function keepsNull(member: Member, { codec, list }: FieldPlan): boolean {
  return member.nullable && !(member.inferred && (codec.zero !== undefined || list));
}

/** Such an enum holds any number. */
function isNumeric(type: TypeModel): boolean {
  return type.kind === 'text' && !!type.enumeration?.entries.every(({ value }) => typeof value === 'number');
}

function isCollection(type: TypeModel): type is ListType | MapType {
  return type.kind === 'list' || type.kind === 'map';
}

function levelOf(
  name: string,
  target?: ClassOf,
  subtypes: Level['subtypes'] = new Map(),
  nextNumber?: number,
  next?: Level,
): Level {
  return {
    name,
    class: target,
    fields: [],
    byNumber: [],
    hidden: new Set(),
    subtypes,
    nextNumber,
    next,
  };
}

class ProtoPlanner {
  private readonly plans = new Map<ContractType, MessagePlan>();
  /** Slots that share a long list of variants share its plans too. */
  private readonly firstWith = new Map<Slot['variants'], { slot: Slot; plans: MessagePlan[] }>();
  private readonly hierarchy: Hierarchy;

  constructor(
    model: RootModel,
    private readonly options: ProtobufOptions,
    private readonly planning: Planning,
  ) {
    this.hierarchy = new Hierarchy(model.tags, planning);
  }

  document(slot: Slot, label: string): DocumentPlan {
    const { type } = slot;
    if (type.kind === 'contract') {
      const messages = this.messages(slot, label);
      return {
        form: messages,
        read: (reader) => messages.read(reader),
        write: (writer, value) => messages.write(writer, value),
      };
    }
    if (type.kind === 'surrogate') {
      this.report(problemsOf(type));
      const { form, read, write } = this.document(type.wire, label);
      return {
        form,
        read: (reader) => type.from(read(reader)),
        write: (writer, value) => write(writer, type.to(value)),
      };
    }
    const level = levelOf(label);
    const field = this.field(slot, label, { member: undefined, index: 0, number: 1 }, {});
    level.fields.push((level.byNumber[1] = field));
    const { zero } = field.codec;
    const absent = slot.nullable
      ? () => null
      : slot.optional
        ? () => undefined
        : field.list
          ? () => field.list?.collection.empty()
          : (emptyOf(type) ?? (zero === undefined ? undefined : () => zero));
    return {
      form: level,
      read: (reader) => reader.lone(level, absent),
      write: (writer, value) => writer.field(field, value),
    };
  }

  private report(problems: readonly string[]): void {
    for (const problem of problems) this.planning.report(problem);
  }

  private refuse(label: string, obstacle: string): ValueCodec {
    this.planning.report(`${label} cannot be expressed: protobuf ${obstacle}`);
    return scalarCodec(scalars.string, {}, undefined) as ValueCodec;
  }

  private codec(slot: Slot, label: string, { dataFormat }: ProtoMemberOptions): ValueCodec {
    const { type } = slot;
    this.report(problemsOf(type));
    if (
      dataFormat !== undefined &&
      type.kind !== 'surrogate' &&
      !(type.kind === 'text' && hasDataFormat(type, dataFormat))
    )
      this.planning.report(
        `${label} has the dataFormat ${describe(dataFormat)}, which does not fit ${type.expected}`,
      );
    switch (type.kind) {
      case 'text': {
        const codec = scalarCodec(withFallback(type), this.options, dataFormat);
        return codec
          ? withProtoRules(type, codec)
          : this.refuse(label, `has no ${type.name}; use a surrogate, or @ProtoIgnore`);
      }
      case 'contract': {
        const messages = this.messages(slot, label);
        return {
          wireType: DELIMITED,
          form: messages,
          messages,
          read: (reader) => reader.nested(messages),
          write: (writer, value) => writer.nested(messages, value),
        };
      }
      case 'surrogate': {
        if (type.wire.nullable || type.wire.optional)
          return this.refuse(label, 'has no null for a surrogate to use');
        const { wireType, form, read, write } = this.codec(type.wire, label, { dataFormat });
        return {
          wireType,
          form,
          read: (reader) => type.from(read(reader)),
          write: (writer, value) => write(writer, type.to(value)),
        };
      }
      case 'list':
      case 'map':
        return this.refuse(label, 'has no list directly in a list; put the inner one in a contract');
      default:
        return this.refuse(
          label,
          `has no ${type.kind === 'any' ? (type.alternatives ? 'union' : 't.any') : 'choice'}; use a base class with tagged subtypes, or @ProtoIgnore`,
        );
    }
  }

  private field(
    slot: Slot,
    label: string,
    place: Pick<FieldPlan, 'member' | 'index' | 'number'>,
    options: ProtoMemberOptions,
  ): FieldPlan {
    const { wire, surrogates } = unwrap(slot);
    const collection = isCollection(wire.type) ? wire.type : undefined;
    if (collection) this.report(problemsOf(slot.type));
    const codec = this.codec(collection?.item ?? slot, label, options);
    const list = collection && {
      collection,
      isPacked: !!options.isPacked && codec.wireType !== DELIMITED,
      to:
        surrogates.length === 0
          ? same
          : (value: unknown) => surrogates.reduce((inner, { to }) => to(inner), value),
      from:
        surrogates.length === 0
          ? same
          : (value: unknown) => surrogates.reduceRight((inner, { from }) => from(inner), value),
    };
    const { member, index, number } = place;
    return {
      member,
      key: member?.key,
      index,
      number,
      header: headerOf(number, codec.wireType),
      slot,
      codec,
      list,
      isOmitted: undefined,
      merges: !list && isMessage(codec),
      isOpen: false,
    };
  }

  private messages(slot: Slot, label: string): Messages {
    const { hierarchy } = this;
    const peer = this.firstWith.get(slot.variants);
    const plans = peer?.slot.type === slot.type ? peer.plans : [];
    const messages = messagesOf(slot, plans, (base) => hierarchy.subtypesOf(base));
    if (plans === peer?.plans) return messages;
    if (slot.variants.length > FEW_VARIANTS) this.firstWith.set(slot.variants, { slot, plans });
    for (const plan of this.plansOf(slot, label)) plans.push(plan);
    return messages;
  }

  private plansOf(slot: Slot, label: string): MessagePlan[] {
    const { hierarchy } = this;
    const declared = slot.type as ContractType;
    return [declared, ...slot.variants.map(({ type }) => type)].flatMap((type) => {
      this.report(problemsOf(type));
      if (type.kind !== 'contract')
        this.refuse(label, `has only messages as subtypes, and ${type.name} is none`);
      else if (hierarchy.connects(declared, type)) return [this.message(type)];
      else
        this.planning.report(
          `${label} can hold a ${type.name}, which needs a field number in its base class: @KnownType(() => ${type.name}, { tag })`,
        );
      return [];
    });
  }

  private message(type: ContractType): MessagePlan {
    const known = this.plans.get(type);
    if (known) return known;
    const { hierarchy } = this;
    const levels = hierarchy
      .pathOf(type)
      .reduceRight<Level[]>(
        (inner, step) => [
          levelOf(step.name, step.class, hierarchy.subtypesOf(step.class), step.nextNumber, inner[0]),
          ...inner,
        ],
        [],
      );
    const plan = { type, table: new MemberTable(type), top: levels[0], lists: [] };
    this.plans.set(type, plan);
    this.planning.soon(() => this.members(plan, levels));
    return plan;
  }

  private members(plan: MessagePlan, levels: readonly Level[]): void {
    const { type } = plan;
    const obstacle = obstacleOf(type);
    if (obstacle) return void this.refuse(type.name, obstacle);
    for (const [index, member] of type.members.entries()) {
      if (member === type.extension || member.annotations.first(IGNORE)) continue;
      const owner = member.owner?.class;
      const level = levels.find(
        (one) => one.class === owner || (owner && one.class?.prototype instanceof owner),
      );
      const own = level ?? levels[levels.length - 1];
      if (takesPart(member, this.options)) this.member(plan, own, member, index);
      else own.hidden.add(member.annotations.first(MEMBER)?.order ?? member.order);
    }
    for (const { fields } of levels) fields.sort((a, b) => a.number - b.number);
  }

  private member(plan: MessagePlan, level: Level, member: Member, index: number): void {
    const { label } = member;
    const { isEntry } = plan.type;
    const options = member.annotations.first(MEMBER) ?? {};
    const number = isEntry ? index + 1 : (options.order ?? member.order);
    this.report(member.problems);
    if (!isFieldNumber(number)) {
      const found = number === undefined ? 'has no order' : `has the order ${describe(number)}`;
      return void this.planning.report(
        `${label} ${found}, and protobuf needs a field number from 1 up; write @DataMember(1, …), or @ProtoIgnore`,
      );
    }
    const rival = level.byNumber[number]?.member?.label ?? level.subtypes.get(number)?.name;
    if (rival) this.planning.report(`${label} and ${rival} share the field number ${number}; change one`);
    // protobuf-net packs the lists that are a map's values.
    const bare = this.field(member, label, { member, index, number }, isEntry ? { isPacked: true } : options);
    const slot = { ...member, nullable: keepsNull(member, bare) };
    const isOpen =
      !bare.list &&
      !isEntry &&
      !!bare.codec.isNamed &&
      (slot.optional || slot.nullable) &&
      !isNumeric(member.type);
    const field = { ...bare, slot, isOpen, isOmitted: this.planAbsence(plan, member, bare) };
    level.fields.push((level.byNumber[number] = field));
    if (field.list) plan.lists.push(field);
  }

  /** Sets what an absent member reads as, and gives the test for the values that are left out. */
  private planAbsence(
    { type, table }: MessagePlan,
    member: Member,
    field: FieldPlan,
  ): FieldPlan['isOmitted'] {
    const { codec, list, index } = field;
    const { zero } = codec;
    const readsAs = (omitted: Fallback | undefined): void =>
      table.setFallback(index, fallbackOf(member, omitted));
    if (keepsNull(member, field) || member.optional || member.isPartial) return void readsAs(() => null);
    if (list) return void readsAs(() => list.from(list.collection.finish(list.collection.empty())));
    if (member.default) {
      readsAs(undefined);
      return defaultTestOf({ ...member, emitDefaultValue: false });
    }
    if (zero === undefined)
      return void table.setFallback(
        index,
        fallbackOf(member) ?? (member.required ? undefined : emptyOf(member.type)),
      );
    readsAs(() => zero);
    // In a map's entry, protobuf-net leaves out only plain numbers and booleans.
    const isPlain = codec.wireType !== DELIMITED && !member.type.identity;
    if (member.required || (type.isEntry && !isPlain)) return undefined;
    const omitted = { ...member, nullable: false, emitDefaultValue: false, default: { value: zero } };
    return typeof zero === 'object' || member.type.restrictions
      ? defaultTestOf(omitted)
      : (value) => Object.is(value, zero);
  }
}

export function planProtobuf(model: RootModel, options: ProtobufOptions, planning: Planning): DocumentPlan {
  return new ProtoPlanner(model, options, planning).document(model.slot, model.label);
}
