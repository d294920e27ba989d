import {
  type ContractType,
  MemberTable,
  type Naming,
  problemsOf,
  type RootModel,
  type Slot,
  type TypeModel,
} from '@datacontract/core';
import { OWN_XML, ROOT, type XmlTextOptions } from '../decorators';
import { encodeName, keyOf, type XmlName } from '../names';
import { XmlNode } from '../node';
import { elementPlan, elementSetOf, narrow } from './elements';
import { planMembers } from './members';
import type { Content, DocumentPlan, ElementSet, ObjectContent, ValuePlan } from './plan';
import { textContentOf } from './text';
import { namespaceOf, rootNameOf, typeNameOf } from './type-names';

/** The options that shape a plan. */
export interface PlanOptions {
  readonly naming?: Naming;
  readonly rootName?: string;
  readonly defaultNamespace?: string;
}

/** Where a value stands. */
export interface Place {
  /** The namespace that a type with none of its own takes. */
  readonly context: string;
  /** The member, for messages. */
  readonly label: string;
  readonly text?: XmlTextOptions;
  /** The items of a list, where a decorator names them. */
  readonly items?: ElementSet;
}

export function isNodeType(type: TypeModel): boolean {
  return type.identity?.class === XmlNode;
}

/** What was made for a key, for each namespace that it was used in. */
class ByContext<Key, Value> {
  private readonly made = new Map<Key, Map<string, Value>>();

  in(key: Key): Map<string, Value> {
    if (!this.made.has(key)) this.made.set(key, new Map());
    return this.made.get(key) as Map<string, Value>;
  }
}

export class XmlPlanner {
  private readonly values = new ByContext<Slot, ValuePlan>();
  private readonly objects = new ByContext<ContractType, ObjectContent>();

  constructor(
    readonly options: PlanOptions,
    private readonly problems: Set<string>,
  ) {}

  report(...problems: readonly string[]): void {
    for (const problem of problems) this.problems.add(problem);
  }

  value(slot: Slot, place: Place): ValuePlan {
    const made = this.values.in(slot);
    const key = `${place.text?.dataType} ${place.text?.cdata} ${place.context}`;
    let plan = place.items ? undefined : made.get(key);
    if (plan) return plan;
    plan = { slot, content: { kind: 'any' }, variants: [], byTypeName: new Map() };
    made.set(key, plan);
    plan.content = this.content(slot.type, place);
    plan.byTypeName.set(keyOf(typeNameOf(slot.type, place.context)), plan.content);
    // A subtype with no namespace of its own is in that of its base.
    const context = namespaceOf(slot.type.identity) ?? place.context;
    for (const { type } of slot.variants) {
      const content = this.content(type, { context, label: place.label });
      const typeName = this.freeTypeName(type, context, plan);
      plan.variants.push({ typeName, content });
      plan.byTypeName.set(keyOf(typeName), content);
    }
    return plan;
  }

  /** Two built-in types can share a name, as `Date` and `DateTime` do. The second then goes by ours. */
  private freeTypeName(type: TypeModel, context: string, { byTypeName }: ValuePlan): XmlName {
    const typeName = typeNameOf(type, context);
    if (!byTypeName.has(keyOf(typeName))) return typeName;
    const ownName = { name: encodeName(type.name), namespace: context };
    if (type.identity || byTypeName.has(keyOf(ownName))) {
      this.report(`Two known types go by "${typeName.name}" in XML; give one another name or namespace`);
    }
    return ownName;
  }

  private content(type: TypeModel, place: Place): Content {
    const own = type.identity?.annotations.first(OWN_XML);
    if (own && type.identity?.class) {
      this.report(...own.problemsOf(type.identity.class));
      return { kind: 'own', type, own };
    }
    if (isNodeType(type)) return { kind: 'node' };
    this.report(...problemsOf(type));
    const text = textContentOf(type, place.text ?? {}, (problem) => this.report(`${place.label} ${problem}`));
    if (text) return text;
    switch (type.kind) {
      case 'contract':
        return this.object(type, namespaceOf(type.identity) ?? place.context);
      case 'list':
      case 'map':
        return { kind: 'list', type, items: place.items ?? this.defaultItems(type.item, place) };
      case 'choice':
        return {
          kind: 'choice',
          options: this.defaultItems({ type, optional: false, nullable: false, variants: [] }, place),
        };
      case 'surrogate':
        return { kind: 'surrogate', type, wire: this.value(type.wire, place) };
      default:
        return { kind: 'any' };
    }
  }

  private defaultItems(item: Slot, { context, label, text }: Place): ElementSet {
    const name = { name: typeNameOf(item.type, context).name, namespace: context };
    return elementSetOf(this, item, name, [], { context, label, text });
  }

  private object(type: ContractType, namespace: string): ObjectContent {
    const made = this.objects.in(type);
    let plan = made.get(namespace);
    if (plan) return plan;
    plan = {
      kind: 'object',
      type,
      table: new MemberTable(type),
      attributes: [],
      children: [],
      bindings: [],
      attributeByName: new Map(),
      bindingByName: new Map(),
      anyAttribute: undefined,
      anyElement: undefined,
      textTaker: undefined,
    };
    made.set(namespace, plan);
    planMembers(this, plan, namespace);
    return plan;
  }
}

export function planXml(
  { slot, label }: RootModel,
  options: PlanOptions,
  problems: Set<string>,
): DocumentPlan {
  if (isNodeType(slot.type)) return { root: undefined, readable: [] };
  const planner = new XmlPlanner(options, problems);
  const defaultNamespace = options.defaultNamespace ?? '';
  const own = rootNameOf(slot.type, defaultNamespace);
  const name = options.rootName === undefined ? own : { ...own, name: encodeName(options.rootName) };
  const nullable = slot.nullable || slot.type.identity?.annotations.first(ROOT)?.isNullable === true;
  const root = elementSetOf(planner, { ...slot, nullable }, name, [], { context: name.namespace, label });

  const subtypes = slot.type.kind === 'contract' ? slot.variants : [];
  const subtypeRoots = subtypes.map(({ type }) => {
    const subtypeName = rootNameOf(type, defaultNamespace);
    const narrowed = narrow(slot, type);
    return elementPlan(subtypeName, planner.value(narrowed, { context: subtypeName.namespace, label }));
  });
  return { root, readable: [...root.elements, ...subtypeRoots] };
}
