import { Fault, scalars } from '@datacontract/core';
import { decodeName, encodeName } from '@datacontract/dotnet';
import { isReserved, keyOf, XML, type XmlName } from '@datacontract/xml';
import {
  arrayOf,
  type Decorator,
  declared,
  maybe,
  type Member,
  type Options,
  STRING,
  type TypeRef,
} from '../code/model';
import { plural } from '../code/names';
import { isWord } from '../schema/built-ins';
import {
  ancestorsOf,
  type Attribute,
  type ComplexType,
  type Element,
  leavesOf,
  type SchemaType,
} from '../schema/components';
import { asOneList, isWildcard, type Part, partsOf } from './parts';
import type { XmlClasses } from './xml-classes';

const NODES = arrayOf({ kind: 'xmlNode' });
const REQUIRED: Decorator = { name: 'DataMember', options: { required: true } };

export const ANY_ATTRIBUTES: Member = {
  hints: ['otherAttributes'],
  doc: [],
  type: NODES,
  decorators: [{ name: 'XmlAnyAttribute' }],
};

export function anyElements(withText: boolean): Member {
  const decorators = [...(withText ? [{ name: 'XmlText' }] : []), { name: 'XmlAnyElement' }];
  return { hints: [withText ? 'content' : 'otherElements'], doc: [], type: NODES, decorators };
}

export function textMember(type: TypeRef, hint = 'value', doc: readonly string[] = []): Member {
  return { hints: [hint, 'text content'], doc, type, decorators: [{ name: 'XmlText', type }] };
}

/** The name to give a decorator, which encodes it again. */
export function wireNameOf(name: string): string {
  return encodeName(decodeName(name)) === name ? decodeName(name) : name;
}

function facetsOf(type: SchemaType): string[] {
  const facets = Object.entries((type.kind === 'simple' && type.facets) || {});
  return facets.length > 0 ? [`Not checked: ${facets.map((facet) => facet.join(' ')).join(', ')}.`] : [];
}

/** The members that one type adds to its base. */
export class MemberBuilder {
  private readonly ancestors: ComplexType[];

  constructor(
    private readonly classes: XmlClasses,
    private readonly type: ComplexType,
    /** That of the class, which an element has unless it says otherwise. */
    private readonly namespace: string,
  ) {
    this.ancestors = ancestorsOf(type);
  }

  members(): Member[] {
    const { type, ancestors } = this;
    const inherited = new Set(ancestors.flatMap(({ attributes }) => attributes.map(keyOf)));
    const content = this.content();
    const attributes = type.attributes.filter((one) => !inherited.has(keyOf(one)) && !isReserved(one));
    const hasAnyAttribute = type.hasAnyAttribute && !ancestors.some((base) => base.hasAnyAttribute);
    return [
      ...attributes.map((one) => this.attribute(one)),
      ...(hasAnyAttribute ? [ANY_ATTRIBUTES] : []),
      ...content,
    ];
  }

  private content(): Member[] {
    const { type, ancestors, classes } = this;
    if (type.text)
      return [
        textMember(
          maybe(classes.simpleType(type.text), { isOptional: type.isTextOptional }),
          'value',
          facetsOf(type.text),
        ),
      ];
    const all = partsOf(type.particle, classes.warnings);
    const hasWildcard = ancestors.some(({ particle }) =>
      leavesOf(particle).some(({ kind }) => kind === 'any'),
    );
    const wildcard = hasWildcard ? undefined : all.find(isWildcard);
    for (const part of all.filter((one) => isWildcard(one) && one !== wildcard))
      classes.warnings.add(
        part.place,
        'the elements that match this wildcard are kept and written with those of the first',
      );
    const parts = all.filter((part) => !isWildcard(part) || part === wildcard);
    const isBaseMixed = ancestors.some(({ isMixed }) => isMixed);
    if (isBaseMixed && parts.length > 0)
      classes.warnings.add(
        type.place,
        "the elements that this type adds are written after its base's mixed content",
      );
    if (!type.isMixed || isBaseMixed) return parts.flatMap((part) => this.part(part));
    if (parts.length === 0) return [textMember(maybe(STRING, { isOptional: true }), 'text')];
    if (parts.every(isWildcard)) return [anyElements(true)];
    if (wildcard)
      classes.warnings.add(
        wildcard.place,
        'the elements that match this wildcard are written after the mixed content',
      );
    const [list] = asOneList(parts, true);
    return [this.byClass(list, true), ...(wildcard ? [anyElements(false)] : [])];
  }

  /** The default, if the type has such a value. */
  private defaultOf(
    { default: given, isFixed, place }: Attribute | Element,
    type: TypeRef,
  ): string | undefined {
    if (given === undefined) return undefined;
    const text = type.kind === 'scalar' && type.name === 'string' ? given : given.trim();
    const values =
      type.kind === 'declared' && type.declaration.kind === 'enum' ? type.declaration.values : [];
    let fits = type.kind === 'literals' || values.some((value) => value.text === text);
    try {
      fits ||= type.kind === 'scalar' && scalars[type.name].parse(text) !== undefined;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    if (!fits)
      this.classes.warnings.add(place, `the ${isFixed ? 'fixed' : 'default'} value "${given}" is left out`);
    else if (isFixed && type.kind !== 'literals')
      this.classes.warnings.add(place, 'not checked: the fixed value');
    return fits ? (type.kind === 'literals' ? given : text) : undefined;
  }

  private typeOf(node: Attribute | Element, listKind?: 'array'): TypeRef {
    const { type, isFixed, place, name } = node;
    if (encodeName(wireNameOf(name)) !== name)
      this.classes.warnings.add(
        place,
        `"${name}" looks encoded and is not, so its member has the name "${encodeName(name)}"`,
      );
    if (type.kind !== 'simple') return type.kind === 'any' ? type : declared(this.classes.classOf(type));
    return isFixed && isWord(type)
      ? { kind: 'literals', values: [node.default as string] }
      : this.classes.simpleType(type, listKind);
  }

  private attribute(attribute: Attribute): Member {
    const { name, namespace, isRequired, doc } = attribute;
    const own = this.typeOf(attribute, 'array');
    const defaultText = this.defaultOf(attribute, own);
    const type = maybe(own, { isOptional: !isRequired && defaultText === undefined });
    const isOwn = namespace !== '' && namespace === this.namespace;
    const options = isOwn
      ? { form: 'qualified' }
      : { namespace: namespace === XML ? undefined : namespace || undefined };
    const wireName = (namespace === XML ? 'xml:' : '') + wireNameOf(name);
    const decorators = [{ name: 'XmlAttribute', wireName, type, options }];
    const isTaken = leavesOf(this.type.particle).some(
      (leaf) => leaf.kind === 'element' && leaf.element.name === name,
    );
    return {
      hints: [...(isTaken ? [] : [name]), `${name} attribute`],
      doc: [...doc, ...facetsOf(attribute.type)],
      type,
      decorators,
      defaultText,
    };
  }

  private placeOf({ namespace }: XmlName, outer = this.namespace): Options {
    if (namespace === outer) return {};
    return namespace === '' ? { form: 'unqualified' } : { namespace };
  }

  /** An element's default is the value of an empty one. */
  private slotOf(element: Element): TypeRef {
    const type = this.typeOf(element);
    const lineage = element.type.kind === 'complex' ? [element.type, ...ancestorsOf(element.type)] : [];
    if (element.isNillable && lineage.some((one) => one.attributes.length > 0 || one.hasAnyAttribute))
      this.classes.warnings.add(element.place, `where <${element.name}> is nil, its attributes are not kept`);
    if (type.kind === 'any') this.classes.warnOfAny(element);
    const text = this.defaultOf(element, type);
    return maybe(text ? { kind: 'orDefault', of: type, text } : type, { isNullable: element.isNillable });
  }

  private part(part: Part): Member[] {
    const { elements, isList, place } = part;
    if (isWildcard(part)) return [anyElements(false)];
    if (elements.length === 1) return [this.element(elements[0], part)];
    if (elements.every(({ namespace }) => namespace === elements[0].namespace)) return [this.choice(part)];
    if (isList) return [this.byClass(part, false)];
    this.classes.warnings.add(place, 'not checked: that exactly one of these elements is present');
    return elements.map((element) => this.element(element, { ...part, isOptional: true }));
  }

  /** With the decorator that makes a list need an item. */
  private decorated(part: Part, ...decorators: Decorator[]): Decorator[] {
    return part.isList && !part.isOptional ? [REQUIRED, ...decorators] : decorators;
  }

  private element(element: Element, part: Part): Member {
    const { name, isNillable } = element;
    const { isList, isOptional } = part;
    const item =
      !isList && element.type.kind === 'complex' ? this.classes.itemOfWrapper(element.type) : undefined;
    const value = item ? maybe(arrayOf(this.slotOf(item)), { isNullable: isNillable }) : this.slotOf(element);
    const type = isList ? arrayOf(value) : maybe(value, { isOptional });
    const options = { ...this.placeOf(element), isNullable: (isNillable && !isList) || undefined };
    const decorators = this.decorated(part, {
      name: item ? 'XmlArray' : 'XmlElement',
      wireName: wireNameOf(name),
      type,
      options,
    });
    if (item) {
      const inner = this.placeOf(item, element.namespace || this.namespace);
      decorators.push({ name: 'XmlArrayItem', wireName: wireNameOf(item.name), options: inner });
    }
    return {
      hints: [...(isList ? [plural(name)] : []), name, `${name} element`],
      doc: [...element.doc, ...facetsOf(element.type)],
      type,
      decorators,
      defaultText: type.kind === 'orDefault' ? type.text : undefined,
    };
  }

  private choice(part: Part): Member {
    const { elements, isList, isOptional } = part;
    const names = elements.map(({ name }) => name);
    const hint = isList ? 'item' : names.length === 2 ? names.join(' or ') : 'choice';
    const alias = this.classes.declare({
      kind: 'alias',
      hints: [`${this.type.hints[0]} ${hint}`],
      doc: elements.filter(({ doc }) => doc.length > 0).map(({ name, doc }) => `- ${name}: ${doc.join(' ')}`),
      type: {
        kind: 'choice',
        options: elements.map((element) => [wireNameOf(element.name), this.slotOf(element)]),
      },
    });
    const type = isList ? arrayOf(declared(alias)) : maybe(declared(alias), { isOptional });
    const decorators = this.decorated(part, { name: 'XmlElement', type, options: this.placeOf(elements[0]) });
    return { hints: [isList ? 'items' : hint], doc: [], type, decorators };
  }

  /** A list in which the class of an item tells its element, so each element gets a class of its own. */
  private byClass(part: Part, isMixed: boolean): Member {
    const used = new Set<SchemaType>();
    const decorators: Decorator[] = part.elements.map((element) => {
      const { type, name, isNillable } = element;
      const isFree = type.kind === 'complex' && used.size < used.add(type).size;
      const own = declared(isFree ? this.classes.classOf(type) : this.classes.wrapperOf(element));
      if (
        this.classes.hasSubtypes(type) &&
        (!isFree ||
          part.elements.some(
            (other) => other.type.kind === 'complex' && ancestorsOf(other.type).includes(type),
          ))
      )
        this.classes.warnings.add(
          element.place,
          `in this list a class names its element, so <${name}> with an xsi:type is refused or renamed`,
        );
      if (isNillable) this.classes.warnings.add(element.place, 'a nil element cannot be read in this list');
      return { name: 'XmlElement', wireName: wireNameOf(name), type: own, options: this.placeOf(element) };
    });
    if (isMixed) decorators.unshift({ name: 'XmlText', type: STRING });
    const type = arrayOf({ kind: 'union', options: decorators.flatMap((decorator) => decorator.type ?? []) });
    return {
      hints: [isMixed ? 'content' : 'items'],
      doc: [],
      type,
      decorators: this.decorated(part, ...decorators),
    };
  }
}
