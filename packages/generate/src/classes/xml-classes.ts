import { keyOf, type XmlName } from '@datacontract/xml';
import {
  type ClassDeclaration,
  classOf,
  type Decorator,
  declared,
  type EnumDeclaration,
  type TypeRef,
} from '../code/model';
import { scalarOf } from '../schema/built-ins';
import {
  ancestorsOf,
  type ComplexType,
  type Element,
  type Enumeration,
  leavesOf,
  type SimpleType,
} from '../schema/components';
import { Builder } from './builder';
import { ANY_ATTRIBUTES, anyElements, MemberBuilder, textMember, wireNameOf } from './xml-members';

function elementKeysOf({ particle }: ComplexType): string[] {
  return leavesOf(particle).flatMap((leaf) => (leaf.kind === 'element' ? [keyOf(leaf.element)] : []));
}

/** Classes with XML decorators, for the default dialect and XmlSerializer's. */
export class XmlClasses extends Builder {
  private readonly enums = new Map<Enumeration, EnumDeclaration>();
  private readonly wrappers = new Map<Element, ClassDeclaration>();
  private readonly rooted = new Map<ClassDeclaration, Element>();
  /** Where no schema has a namespace, no class needs to say so. */
  private readonly hasNamespaces = [...this.schema.namespaces].some(Boolean);

  protected declareTypes(): void {
    for (const type of this.schema.types) if (type.name && !this.itemOfWrapper(type)) this.classOf(type);
    for (const type of this.schema.enumerations) this.simpleType(type);
  }

  protected knownTypes(): TypeRef[] {
    const { types, enumerations } = this.schema;
    const named = enumerations.filter(({ name, enumeration }) => name && enumeration?.name === name);
    return [
      ...types.filter((type) => type.name && !type.base).map((type) => declared(this.classOf(type))),
      ...named.map((type) => this.simpleType(type)),
    ];
  }

  /** The item of a type such as `ArrayOfLine`, which .NET makes for a list. */
  itemOfWrapper(type: ComplexType): Element | undefined {
    const [leaf, other] = leavesOf(type.particle);
    const isBare = !type.base && !type.isMixed && !type.hasAnyAttribute && type.attributes.length === 0;
    const isWrapper = isBare && !other && type.name?.name.startsWith('ArrayOf') && leaf?.max === Infinity;
    const item =
      isWrapper && leaf.kind === 'element' && leaf.element.substitutes.length === 0
        ? leaf.element
        : undefined;
    return item && !this.schema.types.some(({ base }) => base === type) ? item : undefined;
  }

  simpleType(type: SimpleType, listKind: 'array' | 'spaced' = 'spaced'): TypeRef {
    const { item, enumeration } = type;
    if (item) return { kind: listKind, of: this.simpleType(item) };
    // .NET writes a character as its number, which only one of the two dialects does.
    if (!enumeration)
      return { kind: 'scalar', name: type.builtIn === 'net:char' ? 'uint16' : scalarOf(type) };
    const { name, hints, doc } = enumeration;
    const values = enumeration.values.map((value) => ({ ...value, number: undefined }));
    const options = { name: name?.name, namespace: name?.namespace || undefined };
    if (!this.enums.has(enumeration))
      this.enums.set(
        enumeration,
        this.declare({ kind: 'enum', hints, doc, values, isFlags: false, options }),
      );
    return declared(this.enums.get(enumeration) as EnumDeclaration);
  }

  /** A class that stands for this element alone. */
  wrapperOf(element: Element): ClassDeclaration {
    const { name, type, doc } = element;
    let wrapper = this.wrappers.get(element);
    if (wrapper) return wrapper;
    this.wrappers.set(element, (wrapper = this.declare(classOf([name, `${name} element`], doc))));
    if (type.kind === 'simple') wrapper.members.push(textMember(this.simpleType(type)));
    else if (type.kind === 'complex') wrapper.base = this.classOf(type);
    else {
      wrapper.members.push(ANY_ATTRIBUTES, anyElements(true));
      this.warnings.add(element.place, `<${name}> has any content here, but cannot be read with an xsi:type`);
    }
    return wrapper;
  }

  private naming(name: 'XmlRoot' | 'XmlType', own: Partial<XmlName>, isNullable?: true): Decorator {
    const namespace = name === 'XmlType' && this.hasNamespaces ? own.namespace : own.namespace || undefined;
    return { name, wireName: own.name && wireNameOf(own.name), options: { namespace, isNullable } };
  }

  protected rootOf(element: Element, isNeeded: boolean): TypeRef | undefined {
    const own = element.type.kind === 'complex' ? this.classOf(element.type) : undefined;
    const root = own && !this.rooted.has(own) ? own : isNeeded ? this.wrapperOf(element) : undefined;
    if (!root) return undefined;
    if (own && root !== own && this.hasSubtypes(element.type)) {
      const cure = "read it as its type's class, with xml({ rootName })";
      this.warnings.add(
        element.place,
        `<${element.name}> is a second root of its type, so it cannot have an xsi:type; ${cure}`,
      );
    }
    this.rooted.set(root, element);
    root.decorators.push(this.naming('XmlRoot', element, element.isNillable || undefined));
    return declared(root);
  }

  protected fillAnyContent(declaration: ClassDeclaration, name: XmlName): void {
    declaration.decorators.push({
      name: 'XmlType',
      wireName: name.name,
      options: { namespace: name.namespace },
    });
    declaration.members.push(ANY_ATTRIBUTES, anyElements(true));
  }

  protected fill(declaration: ClassDeclaration, given: ComplexType): void {
    const type = this.withUsableBase(given);
    const first = leavesOf(type.particle).find((leaf) => leaf.kind === 'element');
    const root = this.rooted.get(declaration);
    const namespace = type.name?.namespace ?? root?.namespace ?? first?.element.namespace ?? '';
    if (type.name || (first && !root?.namespace && this.hasNamespaces))
      declaration.decorators.push(this.naming('XmlType', { name: type.name?.name, namespace }));
    if (type.base) this.extend(declaration, type, type.base);
    declaration.isAbstract = type.isAbstract;
    if (type.isReference)
      declaration.decorators.push({ name: 'DataContract', options: { isReference: true } });
    declaration.members.push(...new MemberBuilder(this, type, namespace).members());
  }

  /** An element can be only one member, so a type that repeats one of its base stands alone. */
  private withUsableBase(type: ComplexType): ComplexType {
    const lineage = [type, ...ancestorsOf(type)].reverse();
    const keys = lineage.flatMap((one) => [...new Set(elementKeysOf(one))]);
    if (new Set(keys).size === keys.length) return type;
    this.warnings.add(
      type.place,
      "this type repeats an element of its base, so its class does not extend the base's",
    );
    const items = lineage.flatMap(({ particle }) => particle ?? []);
    return {
      ...type,
      base: undefined,
      attributes: lineage.flatMap(({ attributes }) => attributes),
      hasAnyAttribute: lineage.some(({ hasAnyAttribute }) => hasAnyAttribute),
      particle: { kind: 'sequence', items, min: 1, max: 1, place: type.place },
    };
  }
}
