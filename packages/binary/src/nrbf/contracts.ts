import {
  ABSENT,
  CaseIndex,
  checkUndefined,
  type ContractType,
  fallbackOf,
  Fault,
  lookAlike,
  type Member,
  MemberTable,
  misfit,
  missingMember,
  quote,
  slotOf,
} from '@datacontract/core';
import type { Binder } from './binder';
import { withAssembly } from './builder';
import { type ClassName, type Instance, type Layout, NULL, type Target, shortNamesOf } from './graph';
import { barePrimitiveOf, type Form, show, type SlotPlan } from './plan';

export interface Field {
  readonly member: Member;
  /** Among the contract's members. */
  readonly index: number;
  readonly name: string;
  readonly isAutoProperty: boolean;
  readonly plan: SlotPlan;
}

/** `Base+<Name>k__BackingField` */
const FIELD_NAME = /^(?:([^+<]+)\+)?(?:<(.*)>k__BackingField|(.*))$/s;

function partsOf(name: string): { owner: string | undefined; bare: string } {
  const [, owner, property, field] = FIELD_NAME.exec(name) as (string | undefined)[];
  return { owner, bare: property ?? (field as string) };
}

/** The class whose name .NET puts before the private fields that `type` inherits from it. */
function baseNameOf(type: ContractType, { owner }: Member): string | undefined {
  if (!owner?.class || !type.bases.some((base) => base.class === owner.class)) return undefined;
  const name = (owner.clrName ?? owner.name ?? owner.class.name).replace(/.*\./, '');
  return owner.genericTypeArguments ? `${name}\`${owner.genericTypeArguments.length}` : name;
}

/** An inherited field goes by one name if it is public and by another if it is private. .NET passes over the wrong one. */
function writtenNames(type: ContractType, field: Field, all: readonly Field[]): string[] {
  const { name, member } = field;
  if (type.identity?.isISerializable || partsOf(name).owner) return [name];
  const own = field.isAutoProperty && partsOf(name).bare === name ? `<${name}>k__BackingField` : name;
  const base = baseNameOf(type, member);
  if (!base) return [own];
  const isHidden = own.startsWith('<') || all.some((other) => other !== field && other.name === name);
  return [...(isHidden ? [] : [own]), `${base}+${own}`];
}

/** For each of a layout's members, the field that it stands for. A protected field stands twice, and counts once. */
function matchFields(
  type: ContractType,
  fields: readonly Field[],
  { members }: Layout,
  isStrict: boolean,
): (Field | undefined)[] {
  const byName = new Map<string, Field>();
  const inAnyCase = new CaseIndex<Field>();
  for (const field of fields) {
    for (const name of [field.name, ...field.member.aliases]) {
      const { owner = baseNameOf(type, field.member), bare } = partsOf(name);
      byName.set(name, field).set(bare, field).set(`${owner}+${bare}`, field);
      inAnyCase.add(bare, field);
    }
  }
  return members.map(({ name }) => {
    const { owner, bare } = partsOf(name);
    return (
      byName.get(`${owner}+${bare}`) ??
      byName.get(name) ??
      byName.get(bare) ??
      (isStrict ? undefined : inAnyCase.get(bare))
    );
  });
}

/** `fields` is filled later, since a contract may hold itself. */
export function contractForm(type: ContractType, name: ClassName, fields: readonly Field[]): Form {
  const bareName = shortNamesOf(name).bare;
  let table: MemberTable | undefined;
  let writing: { layout: Layout; counts: number[] } | undefined;

  function tableOf(): MemberTable {
    const made = new MemberTable(type);
    for (const { index, member } of fields) made.setFallback(index, fallbackOf(member));
    return made;
  }

  function readValues(binder: Binder, record: Instance): unknown[] {
    const { walk } = binder;
    const { layout } = record;
    const level = walk.enter();
    const values = (table ??= tableOf()).start();
    binder
      .remember(layout, form, () => matchFields(type, fields, layout, walk.isStrict))
      .forEach((field, position) => {
        walk.keys[level] = field?.member.key;
        binder.at(record.values[position]);
        if (!field)
          walk.unknown('property', layout.members[position].name, undefined, () =>
            fields.map((one) => one.name),
          );
        else if (values[field.index] === ABSENT)
          values[field.index] = binder.slot(field.plan, record.values[position]);
      });
    binder.at(record);
    const index = table.complete(values);
    const missing = fields.find((field) => field.index === index);
    if (!missing) return values;
    const similar = lookAlike(
      missing.name,
      layout.members.slice(0, 100).map((member) => partsOf(member.name).bare),
    );
    walk.keys[level] = missing.member.key;
    throw missingMember(`the field ${quote(missing.name)}`, similar && quote(similar));
  }

  const form: Form = {
    type,
    matches: (record) => record.kind === 'instance' && shortNamesOf(record.layout).bare === bareName,
    read(binder, record) {
      const { walk } = binder;
      if (record.kind !== 'instance' || shortNamesOf(record.layout).generic !== shortNamesOf(name).generic)
        throw otherClass(bareName, record);
      const id = binder.idOf(form, record);
      if (walk.knows(id)) return walk.resolve(id, slotOf(type));
      walk.checkConcrete(type);
      const mark = walk.references.pending.length;
      const shared = walk.share(id, type);
      return walk.finishObject(type, readValues(binder, record), mark, shared);
    },
    write(builder, instance) {
      const { walk } = builder;
      if (!type.accepts(instance)) throw misfit(type, instance);
      const earlier = builder.earlier(form, instance);
      if (earlier) return earlier;
      const { layout, counts } = (writing ??= layoutOf(type, withAssembly(name), fields));
      const record: Instance = { kind: 'instance', layout, values: [] };
      const mark = walk.references.pending.length;
      const shared = builder.share(form, instance, record);
      const source = walk.enterObject(type, instance as object);
      const { level } = walk;
      fields.forEach(({ member, plan }, position) => {
        walk.keys[level] = member.key;
        const value = member.get(source);
        if (value === undefined) checkUndefined(member);
        const written = value === undefined ? NULL : builder.slot(plan, value);
        for (let count = counts[position]; count > 0; count--) record.values.push(written);
      });
      walk.leaveObject(type, source, mark, shared);
      return record;
    },
  };
  return form;
}

function layoutOf(
  type: ContractType,
  name: ClassName,
  fields: readonly Field[],
): { layout: Layout; counts: number[] } {
  const members = fields.map((field) =>
    writtenNames(type, field, fields).map((one) => ({ name: one, primitive: barePrimitiveOf(field.plan) })),
  );
  return { layout: { ...name, members: members.flat() }, counts: members.map(({ length }) => length) };
}

function otherClass(expected: string, record: Target): Fault {
  const cure =
    record.kind === 'instance'
      ? '; only declared contracts are built, so set clrNamespace and clrName, or add @KnownType'
      : '';
  return new Fault(
    record.kind === 'instance' ? 'unknown-type' : 'invalid-value',
    `expected the class "${expected}", found ${show(record)}${cure}`,
  );
}
