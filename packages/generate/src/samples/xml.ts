// Describes sample documents as a schema. Elements of one name share a type, wherever they stand.
import { SCHEMA_NAMES } from '@datacontract/dotnet';
import {
  ID,
  isReserved,
  isSameName,
  keyOf,
  NIL,
  REFERENCE,
  trimSpace,
  TYPE,
  XML,
  type XmlName,
  XSI,
} from '@datacontract/xml';
import type { Place, Warnings } from '../report';
import {
  type ComplexType,
  type Element,
  type Particle,
  type Schema,
  simple,
  type SimpleType,
} from '../schema/components';
import { isTrue, resolveName, type SourceElement } from '../source';
import { ChildOrder } from './order';
import { Candidates, TEXTUAL } from './scalars';

const BUILT_INS = { ...SCHEMA_NAMES, guid: 'net:guid', dateOnly: 'date' };

function valueOf({ attributes }: SourceElement, name: XmlName): string | undefined {
  return attributes.find((attribute) => isSameName(attribute, name))?.value;
}

function groupBy<T>(items: readonly T[], nameOf: (item: T) => XmlName): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(nameOf(item));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

function nameOf({ name, namespace }: XmlName): XmlName {
  return { name, namespace };
}

function simpleTypeOf(texts: readonly string[]): SimpleType {
  const candidates = new Candidates(['boolean', 'int32', 'int64', 'decimal', ...TEXTUAL]);
  for (const text of texts) candidates.add(text);
  return simple(BUILT_INS[candidates.best()]);
}

function isNil(element: SourceElement): boolean {
  return isTrue(valueOf(element, NIL));
}

/** White space is layout only if it breaks a line. */
function holdsText(element: SourceElement): boolean {
  const { text } = element;
  const isPreserved = valueOf(element, { name: 'space', namespace: XML }) === 'preserve';
  return trimSpace(text) !== '' || (text !== '' && (isPreserved || !/[\r\n]/.test(text)));
}

function hasStructure(element: SourceElement): boolean {
  return element.children.length > 0 || element.attributes.some((attribute) => !isSameName(attribute, NIL));
}

class Inference {
  readonly types: ComplexType[] = [];
  private readonly byName = new Map<string, ComplexType>();
  /** By name, the elements that need a class. */
  private readonly instances = new Map<string, SourceElement[]>();

  constructor(
    roots: readonly SourceElement[],
    all: readonly SourceElement[],
    private readonly warnings: Warnings,
  ) {
    const uses: SourceElement[][] = [];
    // A name is simple or not for each kind of parent, so that <name> can be text here and a class there.
    for (const parents of groupBy(all, nameOf))
      uses.push(
        ...groupBy(
          parents.flatMap(({ children }) => children),
          nameOf,
        ),
      );
    const complex = [...roots, ...uses.filter((use) => use.some(hasStructure)).flat()];
    for (const group of groupBy(complex, nameOf)) this.instances.set(keyOf(group[0]), group);
    for (const [key, [{ name, place }]] of this.instances)
      this.byName.set(key, this.newType([name, `${name} element`], place));
    for (const [key, group] of this.instances) this.describe(this.byName.get(key) as ComplexType, group);
  }

  private newType(hints: readonly string[], place: Place, name?: XmlName): ComplexType {
    const type: ComplexType = { kind: 'complex', name, hints, doc: [], place, attributes: [] };
    this.types.push(type);
    return type;
  }

  elementOf(uses: readonly SourceElement[], isComplex = uses.some(hasStructure)): Element {
    const [first] = uses;
    const texts = uses.filter((use) => !isNil(use)).map(({ text }) => text);
    const type = isComplex ? (this.byName.get(keyOf(first)) as ComplexType) : simpleTypeOf(texts);
    return {
      ...nameOf(first),
      type,
      isNillable: texts.length < uses.length,
      doc: [],
      place: first.place,
      substitutes: [],
    };
  }

  /** Each `xsi:type` is a subclass. It has its own members only where no element is of the base class. */
  private describe(type: ComplexType, all: readonly SourceElement[]): void {
    for (const element of all) {
      if (valueOf(element, REFERENCE) !== undefined)
        this.warnings.add(
          element.place,
          'a reference can be read only if it has the name of its target; generate from the schema',
        );
      else if (isNil(element) && element.attributes.length > 1)
        this.warnings.add(element.place, "a nil element's attributes are not kept");
    }
    const instances = all.filter((element) => !isNil(element) && valueOf(element, REFERENCE) === undefined);
    const typeNameOf = (element: SourceElement): XmlName =>
      resolveName(element, valueOf(element, TYPE) as string);
    const typed = instances.filter((element) => valueOf(element, TYPE) !== undefined);
    const isAbstract = typed.length === instances.length;
    type.isReference = instances.some((element) => valueOf(element, ID) !== undefined);
    if (!isAbstract) this.fill(type, instances);
    for (const group of groupBy(typed, typeNameOf)) {
      const name = typeNameOf(group[0]);
      const subtype = this.newType([name.name, `${name.name} ${type.hints[0]}`], group[0].place, name);
      subtype.base = type;
      if (isAbstract) this.fill(subtype, group);
    }
  }

  private fill(type: ComplexType, instances: readonly SourceElement[]): void {
    const attributes = instances
      .flatMap((element) => element.attributes)
      .filter((one) => !isReserved(one) && one.namespace !== XSI);
    type.attributes = groupBy(attributes, nameOf).map((uses) => ({
      ...nameOf(uses[0]),
      type: simpleTypeOf(uses.map(({ value }) => value)),
      isRequired: uses.length === instances.length,
      doc: [],
      place: type.place,
    }));
    const hasText = instances.some(holdsText);
    if (instances.some(({ children }) => children.length > 0)) {
      type.isMixed = hasText;
      type.particle = this.particleOf(instances, type.place);
    } else if (hasText) {
      const texts = instances.map(({ text }) => text).filter(Boolean);
      type.text = simpleTypeOf(texts);
      type.isTextOptional = texts.length < instances.length;
    }
  }

  private particleOf(instances: readonly SourceElement[], place: Place): Particle {
    const order = new ChildOrder<string>();
    const counts = new Map<string, number[]>();
    for (const { children } of instances) {
      order.add(children.map(keyOf));
      for (const run of groupBy(children, nameOf)) {
        if (!counts.has(keyOf(run[0]))) counts.set(keyOf(run[0]), []);
        counts.get(keyOf(run[0]))?.push(run.length);
      }
    }
    const uses = groupBy(
      instances.flatMap(({ children }) => children),
      nameOf,
    );
    const elements = new Map(uses.map((group) => [keyOf(group[0]), this.elementOf(group)]));
    const one = (key: string): Particle => ({
      kind: 'element',
      element: elements.get(key) as Element,
      min: 1,
      max: 1,
      place,
    });
    const items = order.groups().map((keys): Particle => {
      if (keys.length > 1) return { kind: 'choice', items: keys.map(one), min: 0, max: Infinity, place };
      const seen = counts.get(keys[0]) ?? [];
      if (seen.some((count) => count > 1)) return { ...one(keys[0]), min: 0, max: Infinity };
      return { ...one(keys[0]), min: seen.length === instances.length ? 1 : 0 };
    });
    return { kind: 'sequence', items, min: 1, max: 1, place };
  }
}

export function schemaOfSamples(roots: readonly SourceElement[], warnings: Warnings): Schema {
  const all = [...roots];
  for (const element of all) for (const child of element.children) all.push(child);
  const inference = new Inference(roots, all, warnings);
  const { types } = inference;
  const elements = groupBy(roots, nameOf).map((group) => inference.elementOf(group, true));
  const namespaces = new Set(
    [...all, ...types.flatMap(({ name }) => name ?? [])].map(({ namespace }) => namespace),
  );
  return { elements, types, enumerations: [], services: [], namespaces };
}
