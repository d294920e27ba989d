import {
  type ContractType,
  defaultTestOf,
  fallbackOf,
  flat,
  type MapType,
  MemberTable,
  type Naming,
  problemsOf,
  type RootModel,
  type Slot,
  textFormOf,
  type TypeModel,
  wireName,
} from '@datacontract/core';
import { IGNORE, PROPERTY } from './decorators';
import {
  GAPS,
  ID_KEY,
  type MemberPlan,
  type ObjectPlan,
  type PlainKind,
  REFERENCE_KEY,
  type SlotPlan,
  TYPE_KEY,
  type ValuePlan,
  type VariantPlan,
  type VariantsPlan,
  VERSION_KEY,
} from './plan';
import { isBareNumber, quoteString, scalarCodec } from './scalars';

/** The options that shape a plan. */
export interface PlanOptions {
  readonly naming?: Naming;
  readonly preserveReferences?: boolean;
}

const ANY: ValuePlan = { kind: 'any' };

function plainKindOf(type: TypeModel): PlainKind | undefined {
  if (type.kind === 'list')
    return type.name === 'array' && type.item.type.kind === 'any' ? 'array' : undefined;
  if (type.kind === 'map')
    return type.name === 'record' && type.value.type.kind === 'any' ? 'object' : undefined;
  if (type.kind !== 'text') return undefined;
  if (type.scalar === 'string' || type.scalar === 'boolean') return type.scalar;
  return isBareNumber(type) ? 'number' : undefined;
}

class JsonPlanner {
  private readonly slots = new Map<Slot, SlotPlan>();
  private readonly objects = new Map<ContractType, ObjectPlan>();
  /** Checks that need the members of plans which may still be in the making. */
  readonly lastChecks: (() => void)[] = [];

  constructor(
    private readonly options: PlanOptions,
    private readonly problems: Set<string>,
  ) {}

  slot(slot: Slot): SlotPlan {
    let plan = this.slots.get(slot);
    if (plan) return plan;
    plan = { slot, value: ANY, scalar: undefined, variants: undefined };
    this.slots.set(slot, plan);
    plan.value = this.value(slot.type);
    if (slot.variants.length > 0) plan.variants = this.variants(slot, plan.value);
    else if (plan.value.kind === 'scalar') plan.scalar = plan.value.codec;
    return plan;
  }

  private report(problems: readonly string[]): void {
    for (const problem of problems) this.problems.add(problem);
  }

  private value(type: TypeModel): ValuePlan {
    this.report(problemsOf(type));
    switch (type.kind) {
      case 'text':
        return { kind: 'scalar', codec: scalarCodec(type) };
      case 'contract':
        return this.objects.get(type) ?? this.object(type);
      case 'list':
        return { kind: 'list', type, item: this.slot(type.item) };
      case 'map':
        return this.map(type);
      case 'choice':
        return {
          kind: 'choice',
          type,
          options: new Map([...type.options].map(([kind, slot]) => [kind, this.slot(slot)])),
        };
      case 'surrogate':
        return { kind: 'surrogate', type, wire: this.slot(type.wire) };
      case 'any':
        return ANY;
    }
  }

  private map(type: MapType): ValuePlan {
    const pairKey = this.slot(type.key);
    const value = this.slot(type.value);
    const key = type.key.nullable || type.key.optional ? undefined : textFormOf(type.key.type);
    return key ? { kind: 'dictionary', type, key, value } : { kind: 'pairs', type, key: pairKey, value };
  }

  private object(type: ContractType): ObjectPlan {
    const plan: ObjectPlan = {
      kind: 'object',
      type,
      members: [],
      byName: new Map(),
      table: new MemberTable(type),
    };
    this.objects.set(type, plan);
    type.members.forEach((member, index) => {
      if (member.annotations.first(IGNORE)) return;
      this.report(member.problems);
      const name = member.annotations.first(PROPERTY)?.name ?? wireName(member, this.options.naming);
      const planned: MemberPlan = {
        member,
        index,
        position: plan.members.length,
        name,
        prefix: flat(quoteString(name), ':'),
        prefixCodes: `${quoteString(name)}:`.split('').map((character) => character.charCodeAt(0)),
        gaps: GAPS.map((gap) => flat(gap, quoteString(name), ':')),
        stringGaps: GAPS.map((gap) => flat(gap, quoteString(name), ':"')),
        content: this.slot(member),
        isDefault: defaultTestOf(member),
      };
      plan.members.push(planned);
      plan.table.setFallback(index, fallbackOf(member));
      for (const key of new Set([name, ...member.aliases])) {
        this.reserve(plan, key, member.label);
        plan.byName.set(key, planned);
      }
    });
    if (type.version !== undefined) this.reserve(plan, VERSION_KEY, `the version of ${type.name}`);
    if (type.isReference || this.options.preserveReferences) {
      for (const key of [ID_KEY, REFERENCE_KEY]) this.reserve(plan, key, `references to ${type.name}`);
    }
    return plan;
  }

  private reserve(plan: ObjectPlan, key: string, claimant: string): void {
    const holder = plan.byName.get(key)?.member.label;
    if (holder) this.problems.add(`${holder} and ${claimant} share the JSON key "${key}"; rename one`);
  }

  private variants({ type, variants }: Slot, declared: ValuePlan): VariantsPlan {
    const key = (type.kind === 'contract' && type.discriminatorKey) || TYPE_KEY;
    const byDiscriminator = new Map<string | number, ValuePlan>();
    const plain: Partial<Record<PlainKind, ValuePlan>> = {};
    const isOpen = type.kind === 'any' && !type.isClosed;
    const all = variants.map((variant): VariantPlan => {
      const value = this.value(variant.type);
      if (byDiscriminator.has(variant.discriminator)) {
        this.problems.add(
          `Two known types go by "${variant.discriminator}" in JSON; give one a discriminator or another name`,
        );
      }
      byDiscriminator.set(variant.discriminator, value);
      if (value.kind === 'object')
        this.lastChecks.push(() => this.reserve(value, key, 'the name of the subtype'));
      const kind = type.kind === 'any' ? plainKindOf(variant.type) : undefined;
      const isPlain = kind !== undefined && (!plain[kind] || (isOpen && kind === 'number'));
      if (isPlain) plain[kind] ??= value;
      return { value, tag: JSON.stringify(variant.discriminator), plain: isPlain ? kind : undefined };
    });
    const own = type.kind === 'contract' ? (type.discriminator ?? type.name) : undefined;
    if (own !== undefined && !byDiscriminator.has(own)) byDiscriminator.set(own, declared);
    return { key, all, byDiscriminator, plain };
  }
}

export function planJson(model: RootModel, options: PlanOptions, problems: Set<string>): SlotPlan {
  const planner = new JsonPlanner(options, problems);
  const plan = planner.slot(model.slot);
  for (const check of planner.lastChecks) check();
  return plan;
}
